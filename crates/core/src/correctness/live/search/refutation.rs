//! A refutation of a table from any point of a run, and what a student can see of it.

use crate::analysis::Cell;
use crate::budget::Budget;
use crate::correctness::live::twins::{Disagreement, Overwrite};
use crate::integer::Integer;
use crate::semantics::{Configuration, Halt, Machine, Rule, Semantics, State};
use crate::syntax::Label;

/// The work spent on following two runs until they do something different.
pub(super) const WATCHING_WORK: u64 = 2_000;

/// A run, and a second state that agrees with it at one point on the table's set, but not for long.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refutation {
    /// The start state of the run.
    pub start: State,
    /// The steps made before the point.
    pub at: u64,
    /// The point: the entry of the next block, or the exit of the last.
    pub point: Cell,
    /// The state of the run there, and the second state.
    pub states: [State; 2],
    /// The first step after which the two are not related, counted from the start of the run.
    pub step: u64,
    /// How they come apart.
    pub disagreement: Disagreement,
    /// The first thing that the runs are seen to do differently, if any.
    pub effect: Option<Effect>,
}

/// One step in which two runs do different things.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Effect {
    /// The step, counted from the start of the run.
    pub step: u64,
    /// The block that it executes.
    pub label: Label,
    /// What differs.
    pub kind: EffectKind,
}

/// What two runs can be seen to do differently.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum EffectKind {
    /// An assignment computes these values in run 1 and run 2.
    Values([Integer; 2]),
    /// A test sends them different ways. It has this outcome in run 1.
    Branch(bool),
    /// Only this run, 1 or 2, divides by zero.
    Stuck(u64),
}

impl Refutation {
    /// The start states of twin runs that show it, with its [overwrites](Self::overwrites).
    pub fn start_states(&self) -> [&State; 2] {
        [&self.start, if self.at == 0 { &self.states[1] } else { &self.start }]
    }

    /// What turns the state of run 2 into the second state, unless that is its start state.
    pub fn overwrites(&self) -> Vec<Overwrite> {
        let [first, second] = &self.states;
        let changed = first.differences(second).filter(|_| self.at > 0);
        changed
            .map(|variable| Overwrite { step: self.at, variable, value: second[variable].clone() })
            .collect()
    }

    /// The step at which to show the runs: by then they have come apart, and any effect has happened.
    pub fn step_to_show(&self) -> u64 {
        self.effect.as_ref().map_or(self.step, |effect| effect.step.max(self.step))
    }
}

impl Effect {
    /// The first within `budget`, for runs that are at one statement after `steps` steps.
    pub(super) fn first(
        semantics: &Semantics,
        mut runs: [Configuration; 2],
        mut steps: u64,
        budget: &mut Budget,
    ) -> Option<Self> {
        while !budget.is_exhausted() && runs[0] != runs[1] {
            let (label, before) = (semantics.label(&runs[0])?, runs[0].clone());
            let results = runs.each_mut().map(|run| semantics.counted_step(run, budget));
            steps += 1;
            budget.spend(4 + Semantics::bytes(&before) / 64);
            let assigned = semantics.program.block(label).assigns();
            let values =
                assigned.map(|variable| runs.each_ref().map(|run| run.state[variable].clone()));
            let kind = match (results, values) {
                ([Err(Halt::Stuck), Ok(())], _) => EffectKind::Stuck(1),
                ([Ok(()), Err(Halt::Stuck)], _) => EffectKind::Stuck(2),
                ([Err(_), _] | [_, Err(_)], _) => return None,
                (_, Some(values)) if values[0] != values[1] => EffectKind::Values(values),
                _ if runs[0].statement != runs[1].statement => {
                    let rules = semantics.rules(&before).ok()?;
                    EffectKind::Branch(matches!(rules[..], [.., Rule::IfT | Rule::WhT]))
                }
                _ => continue,
            };
            return Some(Self { step: steps, label, kind });
        }
        None
    }
}
