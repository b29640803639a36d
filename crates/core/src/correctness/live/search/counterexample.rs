//! A seeded, bounded search for two related start states whose runs come apart.

use std::rc::Rc;

use super::refutation::{Effect, Refutation, WATCHING_WORK};
use crate::analysis::{Set, Side};
use crate::budget::{Budget, Pausable};
use crate::correctness::live::twins::{Disagreement, Pair, Twins};
use crate::correctness::states::{
    MOST_TRIALS, MOST_WORK, StateGenerator, TRIALS_TO_IMPROVE, steps_allowed,
};
use crate::semantics::{Machine, State};
use crate::syntax::Variable;

/// Two start states that agree on N(init(S)), and whose runs go against Theorem 2.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Counterexample {
    /// The start states of the two runs.
    pub states: [State; 2],
    /// The step, counted from 1, that takes them apart.
    pub step: u64,
    /// How they come apart.
    pub disagreement: Disagreement,
}

/// Two runs under way. Long ones are followed over several slices.
struct Attempt {
    states: [State; 2],
    pair: Pair,
    step: u64,
    last_step: u64,
}

/// The search for a [`Counterexample`], which can pause.
pub struct CounterexampleSearch {
    twins: Rc<Twins>,
    states: StateGenerator,
    /// The variables in which the start states may differ.
    free: Vec<Variable>,
    trials: u64,
    last_trial: u64,
    /// The attempts so far are paid for from this, and the present one has its own.
    budget: Budget,
    of_attempt: Budget,
    /// The work of the trials, once they are over.
    work: u64,
    is_over: bool,
    attempt: Option<Attempt>,
    best: Option<Counterexample>,
    /// How many ways of simplifying the best counterexample have been tried.
    simplified: usize,
}

impl Pausable for CounterexampleSearch {
    fn is_over(&self) -> bool {
        self.is_over
    }

    fn do_piece(&mut self) {
        if let Some(attempt) = self.attempt.take() {
            self.attempt = self.follow(attempt);
        } else if self.trials < self.last_trial && !self.budget.is_exhausted() {
            self.trial();
        } else {
            // Simplifying has a budget as large as that of the trials.
            if std::mem::take(&mut self.last_trial) > 0 {
                self.work += self.budget.renew(MOST_WORK);
            }
            self.is_over = self.budget.is_exhausted() || !self.simplify();
        }
    }

    fn spent(&self) -> u64 {
        self.work + self.budget.spent() + self.of_attempt.spent()
    }
}

impl CounterexampleSearch {
    /// Starts a search against the table of `twins`, which must have no overwrites.
    pub fn new(twins: Rc<Twins>) -> Self {
        let program = &twins.semantics.program;
        let zero = State::zero(program);
        let live: &Set = &twins.table[twins.cell(&twins.start(zero.clone(), zero))];
        let free: Vec<Variable> =
            program.variables().filter(|variable| !live.contains(variable.0)).collect();
        let last_trial = if free.is_empty() { 0 } else { MOST_TRIALS };
        Self {
            states: StateGenerator::new(&twins.semantics),
            twins,
            free,
            trials: 0,
            last_trial,
            budget: Budget::of(MOST_WORK),
            of_attempt: Budget::of(0),
            work: 0,
            is_over: false,
            attempt: None,
            best: None,
            simplified: 0,
        }
    }

    /// The shortest and simplest counterexample so far.
    pub fn found(&self) -> Option<&Counterexample> {
        self.best.as_ref()
    }

    /// The same, as a refutation at the entry, after no steps.
    pub fn refutation(&self) -> Option<Refutation> {
        let (semantics, Counterexample { states, step, disagreement }) =
            (&self.twins.semantics, self.best.clone()?);
        let runs = states.clone().map(|state| semantics.start(state));
        let point = Side::Entry.of(semantics.label(&runs[0])?);
        let effect = Effect::first(semantics, runs, 0, &mut Budget::of(WATCHING_WORK));
        let start = states[0].clone();
        Some(Refutation { start, at: 0, point, states, step, disagreement, effect })
    }

    /// The pairs of start states tried so far.
    pub fn trials(&self) -> u64 {
        self.trials
    }

    fn trial(&mut self) {
        self.trials += 1;
        let first = self.states.next_start(&mut self.budget);
        let mut second = first.clone();
        let only = self.states.random.one_in(2).then(|| *self.states.random.pick(&self.free));
        for index in 0..self.free.len() {
            let variable = self.free[index];
            while only.is_none_or(|only| only == variable) && second[variable] == first[variable] {
                second[variable] = self.states.value();
            }
        }
        let steps = match &self.best {
            Some(best) => best.step - 1,
            None => steps_allowed(&self.twins.semantics.program, self.trials),
        };
        self.begin([first, second], steps);
    }

    fn begin(&mut self, states: [State; 2], last_step: u64) {
        let pair = self.twins.start(states[0].clone(), states[1].clone());
        self.budget.spend(self.of_attempt.renew(8 * last_step + 1000));
        self.budget.spend(2 * states[0].copying_work());
        self.attempt = Some(Attempt { states, pair, step: 0, last_step });
    }

    /// Steps the runs, and keeps them as the best if they come apart. Gives them back if they may yet.
    fn follow(&mut self, mut attempt: Attempt) -> Option<Attempt> {
        let Attempt { pair, step, last_step, .. } = &mut attempt;
        // Equal states never part.
        let is_hopeless = pair.disagreement.is_some() || pair.runs[0] == pair.runs[1];
        if is_hopeless || step == last_step || self.of_attempt.is_exhausted() {
            return None;
        }
        self.twins.counted_step(pair, &mut self.of_attempt).ok()?;
        *step += 1;
        let Some(disagreement) = pair.disagreement.filter(|it| it.refutes()) else {
            return Some(attempt);
        };
        self.last_trial = self.last_trial.min(self.trials + TRIALS_TO_IMPROVE);
        self.best = Some(Counterexample { step: *step, states: attempt.states, disagreement });
        None
    }

    /// Tries a smaller value for one variable of the best counterexample. Says whether there was any left to try.
    fn simplify(&mut self) -> bool {
        const SMALL: [[i64; 2]; 7] = [[0, 0], [1, 1], [0, 1], [1, 0], [2, 2], [-1, -1], [1, 2]];
        let variables = self.twins.semantics.program.variables().len();
        // Each value is tried for both states, and then for either alone.
        let (variable, way) =
            (Variable(self.simplified / (SMALL.len() + 4)), self.simplified % (SMALL.len() + 4));
        let Some(best) = self.best.as_ref().filter(|_| variable.0 < variables) else {
            return false;
        };
        self.simplified += 1;
        let mut states = best.states.clone();
        match way.checked_sub(SMALL.len()) {
            None => {
                for (state, value) in states.iter_mut().zip(SMALL[way]) {
                    state[variable] = value.into();
                }
            }
            Some(alone) => states[alone % 2][variable] = (alone as i64 / 2).into(),
        }
        let size = |states: &[State; 2]| {
            let [a, b] = [0, 1].map(|run| {
                states[run][variable].to_small().map_or(u64::MAX, |n| {
                    n.unsigned_abs().saturating_mul(2).saturating_add(u64::from(n < 0))
                })
            });
            (a != b, a.saturating_add(b), a)
        };
        if size(&states) < size(&best.states) {
            self.begin(states, best.step);
        }
        true
    }
}
