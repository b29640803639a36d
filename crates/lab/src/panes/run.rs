//! A run, as far as it has been explored. That goes ten million steps at a time.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::RangeInclusive;

use derive_where::derive_where;
use whilelab_core::budget::Pausable;
use whilelab_core::limits::STEPS;
use whilelab_core::semantics::{Machine, Run};

/// A longer run is exported from the current step on.
const MOST_EXPORTED_STEPS: u64 = 200;
const REMEMBERED_CONFIGURATIONS: usize = 64;

#[derive_where(Clone)]
pub struct RunSoFar<M: Machine> {
    pub run: Run<M>,
    /// The student stopped it short of the limit.
    pub is_stopped: bool,
    /// The configurations last read, by step. Drawing reads the same few often, and a step can be slow.
    recent: RefCell<VecDeque<(u64, M::Configuration)>>,
}

impl<M: Machine> Pausable for RunSoFar<M> {
    fn is_over(&self) -> bool {
        self.is_stopped || self.run.is_over()
    }

    fn do_piece(&mut self) {
        self.run.do_piece();
    }

    fn spent(&self) -> u64 {
        self.run.spent()
    }
}

impl<M: Machine> RunSoFar<M> {
    /// Explores at least as far as `step`, since a link may name one past the usual limit.
    pub fn new(mut run: Run<M>, step: u64) -> Self {
        run.limit = step.div_ceil(STEPS).max(1).saturating_mul(STEPS);
        Self { run, is_stopped: false, recent: RefCell::default() }
    }

    /// The steps that go into an export, when the pane is at `current`.
    pub fn exported_steps(&self, current: u64) -> RangeInclusive<u64> {
        match self.run.extent().steps {
            steps @ ..=MOST_EXPORTED_STEPS => 0..=steps,
            _ => self.nearest(current)..=self.nearest(current.saturating_add(MOST_EXPORTED_STEPS)),
        }
    }

    pub fn stop(&mut self) {
        self.is_stopped = true;
    }

    /// Allows another ten million steps.
    pub fn go_on(&mut self) {
        self.run.limit = self.run.extent().steps + STEPS;
        self.is_stopped = false;
    }

    /// The known step that is nearest to `wanted`.
    pub fn nearest(&self, wanted: u64) -> u64 {
        wanted.min(self.run.extent().last_step())
    }

    /// The configuration at the known step that is nearest to `wanted`.
    pub fn at(&self, wanted: u64) -> M::Configuration {
        let step = self.nearest(wanted);
        if let Some(configuration) = self.remembered(step) {
            return configuration;
        }
        let configuration = self.by_one_step(step).unwrap_or_else(|| self.run.at(step));
        let mut recent = self.recent.borrow_mut();
        if recent.len() == REMEMBERED_CONFIGURATIONS {
            recent.pop_front();
        }
        recent.push_back((step, configuration.clone()));
        configuration
    }

    fn remembered(&self, step: u64) -> Option<M::Configuration> {
        let recent = self.recent.borrow();
        recent.iter().find(|(known, _)| *known == step).map(|(_, found)| found.clone())
    }

    /// Reaches `step` from the one before it, which is quicker than starting from a checkpoint.
    fn by_one_step(&self, step: u64) -> Option<M::Configuration> {
        let mut configuration = self.remembered(step.checked_sub(1)?)?;
        self.run.machine.step(&mut configuration).ok()?;
        Some(configuration)
    }
}
