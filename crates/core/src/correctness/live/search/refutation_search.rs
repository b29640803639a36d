//! The search for a [`Refutation`].
//!
//! Related runs can first come apart only in a step that rests on a broken constraint. So the search
//! follows single runs, and tries second states only where one takes such a step.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::refutation::{Effect, Refutation, WATCHING_WORK};
use crate::analysis::{Cell, Set, Side};
use crate::budget::{Budget, Pausable};
use crate::correctness::live::constraint::{Constraint, read};
use crate::correctness::live::twins::{Disagreement, Twins};
use crate::correctness::states::{
    MOST_TRIALS, MOST_WORK, StateGenerator, TRIALS_TO_IMPROVE, steps_allowed,
};
use crate::flow::Flow;
use crate::semantics::{Configuration, Machine, State};
use crate::syntax::{Label, Variable};

/// The second states that are tried at one visit to a point.
const SECOND_STATES: usize = 6;

/// Why a broken constraint may have no refutation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// No run was seen to take a step that rests on it.
    NotReached,
    /// The block reads a missing variable, but its result was never seen to depend on it.
    ReadToNoEffect,
    /// The value flows only into this variable, which the table calls dead after the step.
    FlowsIntoDead(Variable),
    /// The missing variables pass through the block, and the table calls them dead after the step.
    DeadAfterwards,
    /// Only variables that are live at the end are missing, and no step follows that could show it.
    AtTheEnd,
}

/// A cell whose constraint is broken, and what runs have done there.
#[derive(Clone)]
struct Target {
    missing: Set,
    is_reached: bool,
    /// Some second state made the block's assignment compute another value.
    changes_value: bool,
    /// The last trial that came here, and how often it has.
    visits: (u64, u64),
}

/// One run under way. A long one is followed over several slices.
struct Walk {
    start: State,
    configuration: Configuration,
    step: u64,
    last_step: u64,
}

/// The search for a [`Refutation`], which can pause. It prefers one with an [`Effect`].
pub struct RefutationSearch {
    twins: Rc<Twins>,
    states: StateGenerator,
    targets: FxHashMap<Cell, Target>,
    preferred: Option<State>,
    walk: Option<Walk>,
    trials: u64,
    last_trial: u64,
    /// The runs so far are paid for from this, and the present one has its own.
    budget: Budget,
    of_walk: Budget,
    best: Option<Refutation>,
}

impl Pausable for RefutationSearch {
    fn is_over(&self) -> bool {
        let is_seen = self.best.as_ref().is_some_and(|best| best.effect.is_some());
        let is_spent = self.trials >= self.last_trial || self.budget.is_exhausted();
        is_seen || (self.walk.is_none() && is_spent)
    }

    fn do_piece(&mut self) {
        self.walk = match self.walk.take() {
            Some(mut walk) => self.take_step(&mut walk).then_some(walk),
            None => Some(self.begin()),
        };
    }

    fn spent(&self) -> u64 {
        self.budget.spent() + self.of_walk.spent()
    }
}

impl RefutationSearch {
    /// Starts a search against the table of `twins`, which must have no overwrites. `broken` has each cell
    /// whose constraint fails, with the variables that it lacks. The run from `preferred` is tried first.
    pub fn new(twins: Rc<Twins>, broken: Vec<(Cell, Set)>, preferred: Option<State>) -> Self {
        let target = |(cell, missing)| {
            (cell, Target { missing, is_reached: false, changes_value: false, visits: (0, 0) })
        };
        Self {
            states: StateGenerator::new(&twins.semantics),
            twins,
            last_trial: if broken.is_empty() { 0 } else { MOST_TRIALS },
            targets: broken.into_iter().map(target).collect(),
            preferred,
            walk: None,
            trials: 0,
            budget: Budget::of(MOST_WORK),
            of_walk: Budget::of(0),
            best: None,
        }
    }

    /// The best refutation so far.
    pub fn found(&self) -> Option<&Refutation> {
        self.best.as_ref()
    }

    /// The likely reason why the broken constraint for `cell` has not been refuted. `flow` is the program's.
    pub fn obstacle(&self, cell: Cell, flow: &Flow) -> Option<Obstacle> {
        let (target, Twins { semantics, table, .. }) = (self.targets.get(&cell)?, &*self.twins);
        let holds = |next| Constraint::on_edge(table, (cell.label, next)).holds();
        let mut missing_reads = read(&semantics.program, cell.label);
        missing_reads.intersect(&target.missing);
        Some(match semantics.program.block(cell.label).assigns() {
            _ if cell.side == Side::Exit && flow.successors(cell.label).all(holds) => {
                Obstacle::AtTheEnd
            }
            _ if !target.is_reached => Obstacle::NotReached,
            Some(assigned) if target.changes_value => Obstacle::FlowsIntoDead(assigned),
            _ if missing_reads.is_empty() => Obstacle::DeadAfterwards,
            _ => Obstacle::ReadToNoEffect,
        })
    }

    fn begin(&mut self) -> Walk {
        self.trials += 1;
        let start =
            self.preferred.take().unwrap_or_else(|| self.states.next_start(&mut self.budget));
        let last_step = steps_allowed(&self.twins.semantics.program, self.trials);
        self.budget.spend(self.of_walk.renew(16 * last_step + 50_000));
        let configuration = self.twins.semantics.start(start.clone());
        Walk { start, configuration, step: 0, last_step }
    }

    /// Takes the next step, and tries second states before and after it. Says whether the run goes on.
    fn take_step(&mut self, walk: &mut Walk) -> bool {
        let twins = self.twins.clone();
        let semantics = &twins.semantics;
        let Some(label) = semantics.label(&walk.configuration) else { return false };
        if self.is_due(Side::Entry.of(label)) {
            self.try_entry(walk, label);
        }
        if semantics.counted_step(&mut walk.configuration, &mut self.of_walk).is_err() {
            return false;
        }
        walk.step += 1;
        if let Some(target) = self.targets.get_mut(&Side::Entry.of(label)) {
            target.is_reached = true;
        }
        let exit = Side::Exit.of(label);
        if let Some(next) = semantics.label(&walk.configuration)
            && self.targets.contains_key(&exit)
        {
            let missing = Constraint::on_edge(&twins.table, (label, next)).missing;
            if !missing.is_empty() && self.is_due(exit) {
                self.try_exit(walk, exit, &missing);
            }
        }
        walk.step < walk.last_step && !self.of_walk.is_exhausted()
    }

    /// Counts a visit to `cell`. A loop that keeps coming back is tried less and less often.
    fn is_due(&mut self, cell: Cell) -> bool {
        let Some(Target { visits: (trial, count), .. }) = self.targets.get_mut(&cell) else {
            return false;
        };
        *count = if *trial == self.trials { *count + 1 } else { 1 };
        *trial = self.trials;
        count.is_power_of_two()
    }

    /// The configuration of `walk` with other values for some of `missing`. Early attempts are the simplest.
    fn second(&mut self, walk: &Walk, missing: &Set, attempt: usize) -> Configuration {
        let mut second = walk.configuration.clone();
        let missing: Vec<Variable> = missing.members().map(Variable).collect();
        let variable = *self.states.random.pick(&missing);
        self.of_walk.spend(second.state.copying_work());
        match attempt {
            0 => second.state[variable] = second.state[variable].shifted(1),
            1 | 2 => {
                let turning = self.states.turning_value(&second, variable, &mut self.of_walk);
                second.state[variable] = turning.unwrap_or_else(|| self.states.value());
            }
            3 => second.state[variable] = self.states.value(),
            _ => {
                for variable in missing {
                    second.state[variable] = self.states.value();
                }
            }
        }
        second
    }

    fn try_entry(&mut self, walk: &Walk, label: Label) {
        let (twins, point) = (self.twins.clone(), Side::Entry.of(label));
        let missing = self.targets[&point].missing.clone();
        for attempt in 0..SECOND_STATES {
            let second = self.second(walk, &missing, attempt);
            let mut pair = twins.resume([walk.configuration.clone(), second.clone()]);
            if twins.counted_step(&mut pair, &mut self.of_walk).is_err() {
                continue;
            }
            if let Some(disagreement) =
                pair.disagreement.filter(|disagreement| disagreement.refutes())
            {
                self.offer(walk, point, second, disagreement);
            } else if let Some(assigned) = twins.semantics.program.block(label).assigns()
                && let Some(target) = self.targets.get_mut(&point)
            {
                target.changes_value |=
                    pair.runs[0].state[assigned] != pair.runs[1].state[assigned];
            }
        }
    }

    /// Any other value for a variable that N(ℓ′) has and X(ℓ) lacks is a refutation.
    fn try_exit(&mut self, walk: &Walk, point: Cell, missing: &Set) {
        for attempt in 0..SECOND_STATES {
            let second = self.second(walk, missing, attempt);
            if second != walk.configuration {
                self.offer(walk, point, second, Disagreement::BrokenEdge);
            }
        }
    }

    /// Keeps a refutation if it is the first, or the first with an effect.
    fn offer(
        &mut self,
        walk: &Walk,
        point: Cell,
        second: Configuration,
        disagreement: Disagreement,
    ) {
        if self.best.as_ref().is_some_and(|best| best.effect.is_some()) {
            return;
        }
        let states = [walk.configuration.state.clone(), second.state.clone()];
        let runs = [walk.configuration.clone(), second];
        let watch = |budget: &mut _| Effect::first(&self.twins.semantics, runs, walk.step, budget);
        let effect = self.of_walk.lend(WATCHING_WORK, watch);
        if self.best.is_none() || effect.is_some() {
            let (start, at) = (walk.start.clone(), walk.step);
            let step = at + u64::from(point.side == Side::Entry);
            self.last_trial = self.last_trial.min(self.trials + TRIALS_TO_IMPROVE);
            self.best = Some(Refutation { start, at, point, states, step, disagreement, effect });
        }
    }
}
