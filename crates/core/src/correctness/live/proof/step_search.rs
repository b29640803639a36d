//! Looks along run 1 for a step whose proof is worth seeing.

use std::rc::Rc;

use crate::budget::{Budget, Pausable};
use crate::correctness::live::constraint::Constraint;
use crate::correctness::live::twins::Twins;
use crate::semantics::{Configuration, Ending, Machine, Rule, Run};

/// The work after which one stretch of the run is given up.
const MOST_WORK: u64 = 20_000_000;

enum Wanted {
    Break,
    Rule(Rule),
}

/// The steps from `step` up to, but without, `end`.
struct Stretch {
    step: u64,
    end: u64,
    configuration: Configuration,
    budget: Budget,
}

/// What a [`StepSearch`] has come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SoughtStep {
    /// It is under way.
    Searching,
    /// The transition starts from this step.
    At(u64),
    /// It found no such step.
    None {
        /// The run was too long to search to its end, so that proves nothing.
        gave_up: bool,
    },
}

/// A bounded search for a step, which can pause. The run need not have been explored.
pub struct StepSearch {
    twins: Rc<Twins>,
    wanted: Wanted,
    /// The last is searched first.
    stretches: Vec<Stretch>,
    found: Option<u64>,
    gave_up: bool,
    /// The work of the stretches that are done with.
    work: u64,
}

impl StepSearch {
    /// For the first step that rests on a broken constraint, where the proof of Theorem 2 gives way.
    pub fn first_break(run: &Run<Twins>) -> Self {
        Self::new(run, Wanted::Break, 0)
    }

    /// For the first step from `from` on whose derivation uses `rule`, or else the first before it.
    pub fn next_use(run: &Run<Twins>, rule: Rule, from: u64) -> Self {
        Self::new(run, Wanted::Rule(rule), from)
    }

    fn new(run: &Run<Twins>, wanted: Wanted, from: u64) -> Self {
        let extent = run.extent();
        let stretch = |step: u64, end| {
            let [configuration, _] = run.at(step).runs;
            Stretch { step, end, configuration, budget: Budget::of(MOST_WORK) }
        };
        // One more turn of a cycle shows all that is still to come.
        let end = match extent.ending {
            Some(Ending::Diverges(cycle)) => from.max(cycle.start).saturating_add(cycle.length),
            _ => u64::MAX,
        };
        let mut stretches = vec![stretch(0, from.min(extent.steps))];
        let mut onward = stretch(from.min(extent.last_step()), end);
        // The run may be explored only to the step before `from`, which must not be found first.
        if onward.step < from {
            stretches[0].end = from;
            let has_moved = run.machine.semantics.step(&mut onward.configuration).is_ok();
            onward.step += 1;
            onward.end = if has_moved { onward.end } else { 0 };
        }
        stretches.push(onward);
        Self { twins: run.machine.clone(), wanted, stretches, found: None, gave_up: false, work: 0 }
    }

    /// What it has come to.
    pub fn verdict(&self) -> SoughtStep {
        match self.found {
            Some(step) => SoughtStep::At(step),
            None if self.is_over() => SoughtStep::None { gave_up: self.gave_up },
            None => SoughtStep::Searching,
        }
    }
}

impl Pausable for StepSearch {
    fn is_over(&self) -> bool {
        self.found.is_some() || self.stretches.is_empty()
    }

    fn do_piece(&mut self) {
        let Twins { semantics, table, .. } = &*self.twins;
        let Some(Stretch { step, end, configuration, budget }) = self.stretches.last_mut() else {
            return;
        };
        let label = semantics.label(configuration);
        let rules = match self.wanted {
            Wanted::Rule(_) => semantics.rules(configuration).unwrap_or_default(),
            Wanted::Break => Vec::new(),
        };
        self.gave_up |= budget.is_exhausted();
        let goes_on = step < end
            && !budget.is_exhausted()
            && semantics.counted_step(configuration, budget).is_ok();
        let Some(label) = label.filter(|_| goes_on) else {
            self.work += budget.spent();
            self.stretches.pop();
            return;
        };
        let is_wanted = match self.wanted {
            Wanted::Rule(rule) => rules.contains(&rule),
            Wanted::Break => {
                let next = semantics.label(configuration);
                let constraints = Constraint::of_step(&semantics.program, table, label, next);
                !constraints.iter().all(Constraint::holds)
            }
        };
        self.found = is_wanted.then_some(*step);
        *step += 1;
        // Naming the rules or the constraints costs more than the step itself.
        budget.spend(16 + rules.len() as u64);
    }

    fn spent(&self) -> u64 {
        self.work + self.stretches.last().map_or(0, |stretch| stretch.budget.spent())
    }
}
