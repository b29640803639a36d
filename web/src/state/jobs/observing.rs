//! Holds a table against the run in the trace, at the step on screen.

use whilelab_core::budget::Pausable;
use whilelab_core::correctness::claims::{Observations, Observer};
use whilelab_core::presentation::AnyTable;
use whilelab_core::semantics::Semantics;
use whilelab_lab::panes::{Computed, Missing, RunSoFar, Shared};

use super::job::{Findings, WORK_PER_TURN};

pub struct Observing {
    observer: Observer,
    table: Shared<AnyTable>,
    /// The step that was last asked about, and what is seen there.
    seen: (u64, Computed<Observations>),
}

impl Observing {
    pub fn new(observer: Observer, table: Shared<AnyTable>) -> Self {
        Self { observer, table, seen: (0, Err(Missing::Pending)) }
    }

    /// Takes a turn at recording `run` and judging it at `step`, and says whether it had anything to do.
    pub fn work(&mut self, run: &RunSoFar<Semantics>, step: u64) -> bool {
        let (step, is_recording) = (run.nearest(step), !self.observer.is_over());
        self.observer.advance(WORK_PER_TURN);
        if self.seen.0 == step && self.seen.1 != Err(Missing::Pending) {
            return is_recording;
        }
        let seen = self.observer.observe(&self.table, &run.run, step);
        let seen =
            (step, seen.map_or(Err(Missing::Pending), |seen| seen.map_err(Missing::Refused)));
        let has_changed = self.seen != seen;
        self.seen = seen;
        is_recording || has_changed
    }
}

impl Findings for Observing {
    type Found = Computed<Observations>;

    fn found(&self) -> Self::Found {
        self.seen.1.clone()
    }
}
