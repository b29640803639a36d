//! A seeded, bounded search for two related start states whose runs come apart.

use std::rc::Rc;

use super::states::{MOST_TRIALS, MOST_WORK, StateGenerator, TRIALS_TO_IMPROVE, steps_allowed};
use crate::analysis::Set;
use crate::correctness::live::twins::{Disagreement, Pair, Twins};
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
    /// The search's work at which it is given up.
    last_work: u64,
}

/// The search for a [`Counterexample`], which can pause.
pub struct CounterexampleSearch {
    twins: Rc<Twins>,
    states: StateGenerator,
    /// The variables in which the start states may differ.
    free: Vec<Variable>,
    trials: u64,
    last_trial: u64,
    work: u64,
    attempt: Option<Attempt>,
    best: Option<Counterexample>,
    /// How many ways of simplifying the best counterexample have been tried.
    simplified: usize,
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
            work: 0,
            attempt: None,
            best: None,
            simplified: 0,
        }
    }

    /// The shortest and simplest counterexample so far.
    pub fn found(&self) -> Option<&Counterexample> {
        self.best.as_ref()
    }

    /// The pairs of start states tried so far.
    pub fn trials(&self) -> u64 {
        self.trials
    }

    /// Searches on for about `allowance` work. Says whether there is more to do.
    pub fn advance(&mut self, allowance: u64) -> bool {
        let until = self.work.saturating_add(allowance);
        while self.work < until {
            if let Some(attempt) = self.attempt.take() {
                self.attempt = self.follow(attempt, until);
            } else if self.trials < self.last_trial && self.work < MOST_WORK {
                self.trial();
            } else if self.work > 2 * MOST_WORK || !self.simplify() {
                return false;
            }
        }
        true
    }

    fn trial(&mut self) {
        self.trials += 1;
        let first = self.states.next_start(&mut self.work);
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
        self.work += 8 + Twins::bytes(&pair) / 16;
        let last_work = self.work + 8 * last_step + 1000;
        self.attempt = Some(Attempt { states, pair, step: 0, last_step, last_work });
    }

    /// Steps the runs, and keeps them as the best if they come apart. Gives them back if the slice
    /// ends first, when the work reaches `until`.
    fn follow(&mut self, mut attempt: Attempt, until: u64) -> Option<Attempt> {
        while self.work < until {
            let Attempt { pair, step, last_step, last_work, .. } = &mut attempt;
            // Equal states never part.
            let is_hopeless = pair.disagreement.is_some() || pair.runs[0] == pair.runs[1];
            if is_hopeless || step == last_step || self.work > *last_work {
                return None;
            }
            self.twins.step(pair, &mut self.work).ok()?;
            *step += 1;
            if let Some(disagreement) =
                pair.disagreement.filter(|disagreement| disagreement.refutes())
            {
                self.last_trial = self.last_trial.min(self.trials + TRIALS_TO_IMPROVE);
                self.best =
                    Some(Counterexample { step: *step, states: attempt.states, disagreement });
                return None;
            }
        }
        Some(attempt)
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
