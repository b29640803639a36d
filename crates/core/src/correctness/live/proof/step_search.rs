//! Looks along run 1 for a step whose proof is worth seeing.

use std::rc::Rc;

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
    work: u64,
}

/// A bounded search for a step, which can pause. The run need not have been explored.
pub struct StepSearch {
    twins: Rc<Twins>,
    wanted: Wanted,
    /// The last is searched first.
    stretches: Vec<Stretch>,
    found: Option<u64>,
    gave_up: bool,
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
            Stretch { step, end, configuration, work: 0 }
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
            let has_moved = run.machine.semantics.step(&mut onward.configuration, &mut 0).is_ok();
            onward.step += 1;
            onward.end = if has_moved { onward.end } else { 0 };
        }
        stretches.push(onward);
        Self { twins: run.machine.clone(), wanted, stretches, found: None, gave_up: false }
    }

    /// The step that the transition starts from, once it is found.
    pub fn found(&self) -> Option<u64> {
        self.found
    }

    /// Whether the run was too long to search to its end, so that finding none proves nothing.
    pub fn gave_up(&self) -> bool {
        self.gave_up
    }

    /// Searches on for about `allowance` work. Says whether there is more to do.
    pub fn advance(&mut self, allowance: u64) -> bool {
        let (Twins { semantics, table, .. }, mut spent) = (&*self.twins, 0);
        while let Some(stretch) = self.stretches.last_mut().filter(|_| spent < allowance) {
            let Stretch { step, end, configuration, work } = stretch;
            let (label, before) = (semantics.label(configuration), *work);
            let rules = match self.wanted {
                Wanted::Rule(_) => semantics.rules(configuration).unwrap_or_default(),
                Wanted::Break => Vec::new(),
            };
            self.gave_up |= *work > MOST_WORK;
            let goes_on =
                step < end && *work <= MOST_WORK && semantics.step(configuration, work).is_ok();
            let Some(label) = label.filter(|_| goes_on) else {
                self.stretches.pop();
                continue;
            };
            let is_wanted = match self.wanted {
                Wanted::Rule(rule) => rules.contains(&rule),
                Wanted::Break => {
                    let next = semantics.label(configuration);
                    let constraints = Constraint::of_step(&semantics.program, table, label, next);
                    !constraints.iter().all(Constraint::holds)
                }
            };
            if is_wanted {
                self.found = Some(*step);
                self.stretches.clear();
                break;
            }
            *step += 1;
            // Naming the rules or the constraints costs more than the step itself.
            *work += 16 + rules.len() as u64 + (*work - before);
            spent += *work - before;
        }
        !self.stretches.is_empty()
    }
}
