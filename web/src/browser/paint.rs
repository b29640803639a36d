//! Lets the page say that it is busy before work that will hold it up.

use gloo_timers::callback::Timeout;

/// The bytes of a program past which opening or exporting it can hold the page up noticeably.
pub const LONG_PROGRAM_BYTES: usize = 20_000;
/// The milliseconds that the browser is given to paint what was just drawn.
const PAINT_DELAY: u32 = 50;

/// Dropping the timer calls the work off.
pub fn after_paint(work: impl FnOnce() + 'static) -> Timeout {
    Timeout::new(PAINT_DELAY, work)
}
