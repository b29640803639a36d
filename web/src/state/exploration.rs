//! A run that is explored in the background, ten million steps at a time.

use std::cell::RefCell;
use std::rc::Rc;

use whilelab_core::limits::STEPS;
use whilelab_core::semantics::{Machine, Run};

/// The work of one turn of any background job: well under a millisecond.
pub const TURN: u64 = 10_000;

const REMEMBERED: usize = 64;

pub type Shared<T> = Rc<RefCell<T>>;

pub fn shared<T>(value: T) -> Shared<T> {
    Rc::new(RefCell::new(value))
}

pub struct Exploration<M: Machine> {
    pub run: Run<M>,
    limit: u64,
    /// The student stopped it short of the limit.
    pub stopped: bool,
    /// The configurations last read. Drawing reads the same few again and again, and a step can be slow.
    recent: RefCell<Vec<(u64, M::Configuration)>>,
}

impl<M: Machine> Exploration<M> {
    /// A link may name a `step` past the first limit.
    pub fn new(run: Run<M>, step: u64) -> Shared<Self> {
        shared(Self {
            run,
            limit: step.div_ceil(STEPS).max(1).saturating_mul(STEPS),
            stopped: false,
            recent: RefCell::default(),
        })
    }

    pub fn is_busy(&self) -> bool {
        let extent = self.run.extent();
        extent.ending.is_none() && extent.steps < self.limit && !self.stopped
    }

    /// Takes a turn, and says whether it had anything to do.
    pub fn work(&mut self) -> bool {
        let busy = self.is_busy();
        if busy {
            self.run.explore(self.limit, TURN);
        }
        busy
    }

    pub fn go_on(&mut self) {
        (self.limit, self.stopped) = (self.run.extent().steps + STEPS, false);
    }

    /// The configuration at the nearest step to `wanted` that is known.
    pub fn at(&self, wanted: u64) -> M::Configuration {
        let (step, mut recent) = (self.clamp(wanted), self.recent.borrow_mut());
        let find = |step| recent.iter().find(|known| known.0 == step).map(|known| known.1.clone());
        if let Some(configuration) = find(step) {
            return configuration;
        }
        let next = find(step.wrapping_sub(1)).and_then(|mut configuration| {
            self.run.machine.step(&mut configuration, &mut 0).ok().map(|()| configuration)
        });
        let configuration = next.unwrap_or_else(|| self.run.at(step));
        if recent.len() == REMEMBERED {
            recent.remove(0);
        }
        recent.push((step, configuration.clone()));
        configuration
    }

    /// The nearest step to `wanted` that is known.
    pub fn clamp(&self, wanted: u64) -> u64 {
        wanted.min(self.run.extent().last_step())
    }
}
