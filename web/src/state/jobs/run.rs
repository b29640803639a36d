//! A run that is explored in the background, ten million steps at a time.

use std::cell::RefCell;
use std::collections::VecDeque;

use whilelab_core::limits::STEPS;
use whilelab_core::semantics::{Machine, Run};

use super::job::WORK_PER_TURN;

const REMEMBERED_CONFIGURATIONS: usize = 64;

pub struct BackgroundRun<M: Machine> {
    pub run: Run<M>,
    /// The step at which exploring pauses.
    limit: u64,
    /// The student stopped it short of the limit.
    pub is_stopped: bool,
    /// The configurations last read, by step. Drawing reads the same few often, and a step can be slow.
    recent: RefCell<VecDeque<(u64, M::Configuration)>>,
}

impl<M: Machine> BackgroundRun<M> {
    /// Explores at least as far as `step`, since a link may name one past the usual limit.
    pub fn new(run: Run<M>, step: u64) -> Self {
        let limit = step.div_ceil(STEPS).max(1).saturating_mul(STEPS);
        Self { run, limit, is_stopped: false, recent: RefCell::default() }
    }

    pub fn is_busy(&self) -> bool {
        let extent = self.run.extent();
        extent.ending.is_none() && extent.steps < self.limit && !self.is_stopped
    }

    /// Takes a turn, and says whether it had anything to do.
    pub fn work(&mut self) -> bool {
        let is_busy = self.is_busy();
        if is_busy {
            self.run.explore(self.limit, WORK_PER_TURN);
        }
        is_busy
    }

    pub fn stop(&mut self) {
        self.is_stopped = true;
    }

    /// Allows another ten million steps.
    pub fn go_on(&mut self) {
        self.limit = self.run.extent().steps + STEPS;
        self.is_stopped = false;
    }

    /// The known step that is nearest to `wanted`.
    pub fn clamp(&self, wanted: u64) -> u64 {
        wanted.min(self.run.extent().last_step())
    }

    /// The configuration at the known step that is nearest to `wanted`.
    pub fn at(&self, wanted: u64) -> M::Configuration {
        let step = self.clamp(wanted);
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
        self.run.machine.step(&mut configuration, &mut 0).ok()?;
        Some(configuration)
    }
}
