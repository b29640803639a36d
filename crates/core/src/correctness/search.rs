//! A seeded, bounded search for two related start states whose runs come apart.
//!
//! It keeps the start states that lead a run somewhere new, and varies them: with small numbers, with
//! the program's constants, and by solving for a value that makes the sides of a comparison meet.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::twins::{Pair, Parting, Twins};
use crate::analysis::Set;
use crate::integer::{Integer, Operator, Work};
use crate::random::Random;
use crate::semantics::{Machine, State};
use crate::syntax::{AExp, Block, Label, Variable};

const SEED: u64 = 2;
const MOST_TRIALS: u64 = 6_000;
const MOST_WORK: u64 = 30_000_000;
/// Trials spent on looking for a shorter counterexample once one is known.
const TRIALS_TO_IMPROVE: u64 = 400;
/// Most trials are short. These many steps are allowed in every 50th, and in every 1,000th.
const LONG_RUNS: [u64; 2] = [6_000, 400_000];
/// Only so many steps of a run are watched for comparisons.
const WATCHED_STEPS: u64 = 256;

/// Two start states that agree on N(init(S)), and whose runs go against Theorem 2.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Counterexample {
    /// The start states of the two runs.
    pub states: [State; 2],
    /// The step, counted from 1, that takes them apart.
    pub step: u64,
    /// How they come apart.
    pub parting: Parting,
}

/// The difference between the sides of one comparison, or a divisor, when a run met it.
struct Gap {
    site: (Label, usize),
    size: i64,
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
pub struct Search {
    twins: Rc<Twins>,
    random: Random,
    constants: Vec<Integer>,
    /// The variables in which the start states may differ.
    free: Vec<Variable>,
    promising: Vec<State>,
    /// Each comparison with each sign of its gap that some run has shown.
    seen: FxHashSet<((Label, usize), i64)>,
    trials: u64,
    last_trial: u64,
    work: u64,
    attempt: Option<Attempt>,
    best: Option<Counterexample>,
    /// How many ways of simplifying the best counterexample have been tried.
    simplified: usize,
}

impl Search {
    /// Starts a search against the table of `twins`, which must have no overwrites.
    pub fn new(twins: Rc<Twins>) -> Self {
        let program = &twins.semantics.program;
        let mut constants = vec![Integer::ZERO];
        for label in program.labels() {
            program.block(label).visit(&mut |expression| {
                if let AExp::Number(number) = expression {
                    constants.push(number.clone());
                }
            });
        }
        let zero = State::zero(program);
        let live: &Set = &twins.table[twins.cell(&twins.start(zero.clone(), zero.clone()))];
        let free: Vec<Variable> =
            program.variables().filter(|variable| !live.contains(variable.0)).collect();
        let last_trial = if free.is_empty() { 0 } else { MOST_TRIALS };
        let (random, seen) = (Random::new(SEED), FxHashSet::default());
        Self {
            twins,
            random,
            constants,
            free,
            promising: vec![zero],
            seen,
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
        let first = if self.trials == 1 { self.promising[0].clone() } else { self.varied() };
        self.gaps(&first);
        let mut second = first.clone();
        let only = self.random.one_in(2).then(|| *self.random.pick(&self.free));
        for index in 0..self.free.len() {
            let variable = self.free[index];
            while only.is_none_or(|only| only == variable) && second[variable] == first[variable] {
                second[variable] = self.value();
            }
        }
        let usual = 64 + 2 * self.twins.semantics.program.labels().len() as u64;
        let steps = match &self.best {
            Some(best) => best.step - 1,
            None if self.trials.is_multiple_of(1000) => usual + LONG_RUNS[1],
            None if self.trials.is_multiple_of(50) => usual + LONG_RUNS[0],
            None => usual,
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
            let is_hopeless = pair.parting.is_some() || pair.runs[0] == pair.runs[1];
            if is_hopeless || step == last_step || self.work > *last_work {
                return None;
            }
            self.twins.step(pair, &mut self.work).ok()?;
            *step += 1;
            if let Some(parting) = pair.parting.filter(|parting| parting.refutes()) {
                self.last_trial = self.last_trial.min(self.trials + TRIALS_TO_IMPROVE);
                self.best = Some(Counterexample { step: *step, states: attempt.states, parting });
                return None;
            }
        }
        Some(attempt)
    }

    fn value(&mut self) -> Integer {
        let near = |value: &Integer, offset: i64| {
            Operator::Add
                .apply(value, &offset.into(), &mut Work::unlimited())
                .unwrap_or(Integer::ZERO)
        };
        match self.random.below(12) {
            0..5 => self.random.between(-2, 4).into(),
            5 => self.random.between(-40, 40).into(),
            6 => self.random.pick(&self.constants).negated(),
            7..10 => self.random.pick(&self.constants).clone(),
            _ => near(self.random.pick(&self.constants), self.random.between(-2, 2)),
        }
    }

    /// A promising state with some variables changed. Later ones have come further, and are chosen more.
    fn varied(&mut self) -> State {
        let choice =
            self.random.below(self.promising.len()).max(self.random.below(self.promising.len()));
        let mut state = self.promising[choice].clone();
        let variables = self.twins.semantics.program.variables().len();
        let (changes, aim) =
            [(1, false), (2, false), (variables, false), (0, true), (0, true), (1, true)]
                [self.random.below(6)];
        for _ in 0..changes {
            let variable = Variable(self.random.below(variables));
            state[variable] = self.value();
        }
        if aim {
            self.aim(&mut state);
        }
        state
    }

    /// Moves one variable to where a gap would close if it depended on that variable linearly.
    fn aim(&mut self, state: &mut State) -> Option<()> {
        let before = self.gaps(state);
        let index = self.random.below(before.len()).max(self.random.below(before.len()));
        let gap = before.get(index)?;
        let program = &self.twins.semantics.program;
        let read = program.block(gap.site.0).reads();
        let any = Variable(self.random.below(program.variables().len()));
        let variable =
            if read.is_empty() || self.random.one_in(2) { any } else { *self.random.pick(&read) };
        let value = state[variable].to_small()?;
        state[variable] = value.checked_add(1)?.into();
        let after =
            self.gaps(state).into_iter().nth(index).filter(|after| after.site == gap.site)?;
        let shift = gap.size.checked_div(after.size.checked_sub(gap.size)?)?;
        state[variable] =
            value.checked_sub(shift)?.checked_add(*self.random.pick(&[0, 0, 1, -1]))?.into();
        Some(())
    }

    /// The gaps along the start of a run. A state that shows a new sign for one is kept.
    fn gaps(&mut self, start: &State) -> Vec<Gap> {
        let semantics = self.twins.semantics.clone();
        let (mut configuration, mut gaps) = (semantics.start(start.clone()), Vec::new());
        let mut work = start.bytes() / 16;
        for _ in 0..WATCHED_STEPS {
            let Some(label) =
                semantics.label(&configuration).filter(|_| work < 100 * WATCHED_STEPS)
            else {
                break;
            };
            let (state, block, mut position) =
                (&configuration.state, semantics.program.block(label), 0);
            let mut arithmetic = semantics.step_work();
            let mut note = |left: &AExp, right: &AExp| {
                let mut small = |side| state.value(side, &mut arithmetic).ok()?.to_small();
                position += 1;
                gaps.extend(
                    small(left)
                        .zip(small(right))
                        .map(|(a, b)| Gap { site: (label, position), size: a.saturating_sub(b) }),
                );
            };
            block.visit(&mut |expression| match expression {
                AExp::Binary(_, Operator::Divide | Operator::Remainder, divisor)
                    if !matches!(**divisor, AExp::Number(_)) =>
                {
                    note(divisor, &AExp::Number(Integer::ZERO));
                }
                _ => {}
            });
            if let Block::Test(test) = block {
                state.watch_truth(
                    test,
                    &mut semantics.step_work(),
                    &mut |left, right, evaluated| {
                        if evaluated {
                            note(left, right);
                        }
                    },
                );
            }
            work += 4 + arithmetic.done;
            if semantics.step(&mut configuration, &mut work).is_err() {
                break;
            }
        }
        self.work += work;
        let known = self.seen.len();
        self.seen.extend(gaps.iter().map(|gap| (gap.site, gap.size.signum())));
        if self.seen.len() > known && self.promising.len() < 500 {
            self.promising.push(start.clone());
        }
        gaps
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
