//! A run that is explored a slice at a time, and can be read at any step in bounded memory.

use std::rc::Rc;

use derive_where::derive_where;

use crate::budget::{Budget, Pausable};
use crate::integer::Undefined;
use crate::limits::STEPS;

/// The memory that a run's checkpoints may take.
const CHECKPOINT_BYTES: u64 = 12 << 20;
/// The work between checkpoints, until memory runs short.
const CHECKPOINT_WORK: u64 = 4096;

/// Why a configuration has no successor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    /// It is a terminal state.
    Terminated,
    /// It divides by zero.
    Stuck,
    /// It would pass the limit on integers.
    TooLarge,
    /// Its arithmetic would take too long for one step in a page.
    TooCostly,
}

impl Halt {
    /// Whether it is one of our limits, and so no part of the semantics.
    pub fn is_limit(self) -> bool {
        matches!(self, Self::TooLarge | Self::TooCostly)
    }
}

impl From<Undefined> for Halt {
    fn from(cause: Undefined) -> Self {
        match cause {
            Undefined::DivisionByZero => Self::Stuck,
            Undefined::TooLarge => Self::TooLarge,
            Undefined::TooCostly => Self::TooCostly,
        }
    }
}

/// A deterministic transition system.
pub trait Machine {
    /// All that decides the rest of a run.
    type Configuration: Clone + PartialEq;

    /// Takes one step and charges for it, or leaves the configuration as it is.
    fn counted_step(
        &self,
        configuration: &mut Self::Configuration,
        budget: &mut Budget,
    ) -> Result<(), Halt>;

    /// The same, where the work is not counted.
    fn step(&self, configuration: &mut Self::Configuration) -> Result<(), Halt> {
        self.counted_step(configuration, &mut Budget::unlimited())
    }

    /// The memory that keeping a copy takes.
    fn bytes(configuration: &Self::Configuration) -> u64;
}

/// The configuration at step `start` comes round again every `length` steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Cycle {
    /// The first step that is part of the cycle.
    pub start: u64,
    /// The steps of one turn.
    pub length: u64,
}

/// What a run comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It reaches a configuration with no successor.
    Halts(Halt),
    /// It repeats a configuration, and so goes on for ever.
    Diverges(Cycle),
}

/// How much of a run is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    /// Transitions made. A diverging run counts up to its first repeated configuration.
    pub steps: u64,
    /// `None` while there is more to explore.
    pub ending: Option<Ending>,
}

impl Extent {
    /// The last step that can be read, which a diverging run does not have.
    pub fn last_step(self) -> u64 {
        if matches!(self.ending, Some(Ending::Diverges(_))) { u64::MAX / 2 } else { self.steps }
    }
}

/// A run of the machine `M`, as far as it has been explored. A copy shares its checkpoints.
#[derive_where(Clone)]
pub struct Run<M: Machine> {
    /// The transition system.
    pub machine: Rc<M>,
    /// The step at which exploring stops.
    pub limit: u64,
    extent: Extent,
    frontier: M::Configuration,
    /// Brent's method: the configuration at the last power of two, which later ones are held against.
    landmark: (u64, M::Configuration),
    checkpoints: Vec<Rc<(u64, M::Configuration)>>,
    checkpoint_bytes: u64,
    /// It runs out when the next checkpoint is due.
    since_checkpoint: Budget,
    /// The work up to the last checkpoint.
    work: u64,
}

impl<M: Machine> Pausable for Run<M> {
    fn is_over(&self) -> bool {
        self.extent.ending.is_some() || self.extent.steps >= self.limit
    }

    fn do_piece(&mut self) {
        let next_landmark = 2 * self.landmark.0 + 1;
        let work = self.sprint(self.limit.min(next_landmark));
        self.since_checkpoint.spend(work);
        if self.extent.steps == next_landmark {
            self.landmark = (next_landmark, self.frontier.clone());
        }
        if self.since_checkpoint.is_exhausted() && self.extent.ending.is_none() {
            self.add_checkpoint();
        }
        // A run that ends on the last step allowed has not met the limit.
        if self.extent == (Extent { steps: self.limit, ending: None })
            && self.machine.step(&mut self.frontier.clone()) == Err(Halt::Terminated)
        {
            self.extent.ending = Some(Ending::Halts(Halt::Terminated));
        }
    }

    fn spent(&self) -> u64 {
        self.work + self.since_checkpoint.spent()
    }
}

impl<M: Machine> Run<M> {
    /// A run that has taken no step yet, with the usual limit on [steps](STEPS).
    pub fn new(machine: Rc<M>, start: M::Configuration) -> Self {
        Self {
            machine,
            limit: STEPS,
            extent: Extent::default(),
            frontier: start.clone(),
            landmark: (0, start.clone()),
            checkpoints: vec![Rc::new((0, start))],
            checkpoint_bytes: 0,
            since_checkpoint: Budget::of(CHECKPOINT_WORK),
            work: 0,
        }
    }

    /// How much of it is known.
    pub fn extent(&self) -> Extent {
        self.extent
    }

    /// Explores up to step `limit` without a pause.
    pub fn explore(&mut self, limit: u64) {
        self.limit = limit;
        self.run_to_end();
    }

    /// Steps for a while with no bookkeeping but the search for a repeat, and gives the work done.
    fn sprint(&mut self, limit: u64) -> u64 {
        let (machine, mut steps) = (&*self.machine, self.extent.steps);
        let mut budget = Budget::of(CHECKPOINT_WORK);
        while steps < limit && !budget.is_exhausted() {
            if let Err(halt) = machine.counted_step(&mut self.frontier, &mut budget) {
                self.extent.ending = Some(Ending::Halts(halt));
                break;
            }
            steps += 1;
            if self.frontier == self.landmark.1 {
                self.extent.steps = steps;
                self.close_cycle(steps - self.landmark.0);
                return budget.spent();
            }
        }
        self.extent.steps = steps;
        budget.spent()
    }

    /// Explores up to step `limit`, and finds any repeat within it, even one that Brent's method has not met yet.
    pub fn complete(&mut self, limit: u64) {
        self.explore(limit);
        if self.extent.ending.is_some() {
            return;
        }
        let (mut configuration, mut latest) = (self.checkpoints[0].1.clone(), None);
        for step in 0..self.extent.steps {
            if configuration == self.frontier {
                latest = Some(step);
            }
            let _ = self.machine.step(&mut configuration);
        }
        if let Some(step) = latest {
            self.close_cycle(self.extent.steps - step);
        }
    }

    /// The frontier repeats the configuration `length` steps before it.
    fn close_cycle(&mut self, length: u64) {
        let repeats = |step| self.at(step) == self.at(step + length);
        let start = first_where(self.extent.steps - length, repeats);
        let ending = Some(Ending::Diverges(Cycle { start, length }));
        self.extent = Extent { steps: start + length, ending };
    }

    fn add_checkpoint(&mut self) {
        let size = |checkpoint: &Rc<(u64, M::Configuration)>| {
            size_of_val(&**checkpoint) as u64 + M::bytes(&checkpoint.1)
        };
        let checkpoint = Rc::new((self.extent.steps, self.frontier.clone()));
        self.checkpoint_bytes += size(&checkpoint);
        self.checkpoints.push(checkpoint);
        self.work += self.since_checkpoint.renew(self.since_checkpoint.limit());
        if self.checkpoint_bytes > CHECKPOINT_BYTES {
            let mut keep = false;
            self.checkpoints.retain(|_| {
                keep = !keep;
                keep
            });
            self.checkpoint_bytes = self.checkpoints.iter().map(size).sum();
            // New checkpoints come as far apart as the old ones now are, however heavy a step is.
            self.since_checkpoint.renew(self.work / self.checkpoints.len() as u64);
        }
    }

    /// The configuration after `step` steps, or the last one known if the run is shorter.
    pub fn at(&self, step: u64) -> M::Configuration {
        let step = match self.extent.ending {
            Some(Ending::Diverges(Cycle { start, length })) if step >= start => {
                start + (step - start) % length
            }
            _ if step >= self.extent.steps => return self.frontier.clone(),
            _ => step,
        };
        let (from, checkpoint) = &*self.checkpoints
            [self.checkpoints.partition_point(|checkpoint| checkpoint.0 <= step) - 1];
        let mut configuration = checkpoint.clone();
        for _ in *from..step {
            let _ = self.machine.step(&mut configuration);
        }
        configuration
    }

    /// The configurations from `step` on, as far as they are known.
    pub fn from(&self, step: u64) -> impl Iterator<Item = (u64, M::Configuration)> {
        let mut configuration = self.at(step);
        (step..=self.extent.last_step()).map(move |index| {
            // Where steps are heavy each has a checkpoint, which is quicker to copy than to work out again.
            match self.checkpoints.binary_search_by_key(&index, |checkpoint| checkpoint.0) {
                _ if index == step => {}
                Ok(found) => configuration.clone_from(&self.checkpoints[found].1),
                Err(_) => _ = self.machine.step(&mut configuration),
            }
            (index, configuration.clone())
        })
    }

    /// Walks on from `step` until `found` holds, the known run ends, or `budget` is exhausted.
    /// Gives the step reached, and whether it was found.
    pub fn find(
        &self,
        mut step: u64,
        mut budget: Budget,
        found: impl Fn(&M::Configuration) -> bool,
    ) -> (u64, bool) {
        let mut configuration = self.at(step);
        while step < self.extent.last_step()
            && !budget.is_exhausted()
            && self.machine.counted_step(&mut configuration, &mut budget).is_ok()
        {
            step += 1;
            if found(&configuration) {
                return (step, true);
            }
        }
        (step, false)
    }
}

/// The first step that satisfies `holds`, given that all later ones up to `last` do too.
pub fn first_where(last: u64, mut holds: impl FnMut(u64) -> bool) -> u64 {
    let (mut low, mut high) = (0, last);
    while low < high {
        let middle = low + (high - low) / 2;
        if holds(middle) { high = middle } else { low = middle + 1 }
    }
    low
}
