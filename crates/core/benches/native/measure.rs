//! Medians of time, and the peak of the heap.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Instant;

static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

struct Counting;

#[allow(
    unsafe_code,
    reason = "an allocator cannot be written without it; this one only passes calls on"
)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(HELD.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

pub struct Cost {
    pub milliseconds: f64,
    pub megabytes: f64,
}

pub fn cost<T>(times: usize, mut work: impl FnMut() -> T) -> Cost {
    let before = HELD.load(Relaxed);
    PEAK.store(before, Relaxed);
    let mut time = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed()
    };
    let mut samples: Vec<_> = (0..times).map(&mut time).collect();
    samples.sort();
    Cost {
        milliseconds: samples[times / 2].as_secs_f64() * 1e3,
        megabytes: (PEAK.load(Relaxed) - before) as f64 / 1e6,
    }
}

/// `budget` is the most that `figure` may be.
pub fn report(what: &str, figure: f64, unit: &str, budget: Option<f64>) {
    let verdict =
        budget.map(|most| format!("budget {most}{}", if figure > most { "  OVER" } else { "" }));
    println!("{what:<66}{figure:>9.1} {unit:<6}{}", verdict.unwrap_or_default());
}
