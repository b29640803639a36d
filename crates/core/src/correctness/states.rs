//! Makes start states that lead runs into every corner of a program.
//!
//! It keeps the states that lead a run somewhere new, and varies them: with small numbers, with
//! the program's constants, and by solving for a value that makes the sides of a comparison meet.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::budget::Budget;
use crate::integer::{Integer, Operator};
use crate::random::Random;
use crate::semantics::{Configuration, Machine, Semantics, State};
use crate::syntax::{AExp, Block, Label, Program, Variable};

const SEED: u64 = 2;
pub const MOST_TRIALS: u64 = 6_000;
pub const MOST_WORK: u64 = 30_000_000;
/// Trials spent on looking for a better answer once one is known.
pub const TRIALS_TO_IMPROVE: u64 = 400;
/// Most trials are short. These many steps are allowed in every 50th, and in every 1,000th.
const LONG_RUNS: [u64; 2] = [6_000, 400_000];
/// Only so many steps of a run are watched for comparisons.
const WATCHED_STEPS: u64 = 256;

/// How far the run of trial number `trial` is followed.
pub fn steps_allowed(program: &Program, trial: u64) -> u64 {
    let usual = 64 + 2 * program.labels().len() as u64;
    match trial {
        _ if trial.is_multiple_of(1000) => usual + LONG_RUNS[1],
        _ if trial.is_multiple_of(50) => usual + LONG_RUNS[0],
        _ => usual,
    }
}

/// The difference between the sides of one comparison, or a divisor, when a run met it.
struct Gap {
    site: (Label, usize),
    size: i64,
}

pub struct StateGenerator {
    semantics: Rc<Semantics>,
    pub random: Random,
    constants: Vec<Integer>,
    promising: Vec<State>,
    /// Each comparison with each sign of its gap that some run has shown.
    seen: FxHashSet<((Label, usize), i64)>,
    has_started: bool,
}

impl StateGenerator {
    pub fn new(semantics: &Rc<Semantics>) -> Self {
        let (program, mut constants) = (&semantics.program, vec![Integer::ZERO]);
        for label in program.labels() {
            program.block(label).visit(&mut |expression| {
                if let AExp::Number(number) = expression {
                    constants.push(number.clone());
                }
            });
        }
        Self {
            semantics: semantics.clone(),
            random: Random::new(SEED),
            constants,
            promising: vec![State::zero(program)],
            seen: FxHashSet::default(),
            has_started: false,
        }
    }

    /// The next start state to try. The first has every variable at 0.
    pub fn next_start(&mut self, budget: &mut Budget) -> State {
        let is_first = !std::mem::replace(&mut self.has_started, true);
        let state = if is_first { self.promising[0].clone() } else { self.varied(budget) };
        self.explore(&state, budget);
        state
    }

    /// A small number, or one at or near a constant of the program.
    pub fn value(&mut self) -> Integer {
        match self.random.below(12) {
            0..5 => self.random.between(-2, 4).into(),
            5 => self.random.between(-40, 40).into(),
            6 => self.random.pick(&self.constants).negated(),
            7..10 => self.random.pick(&self.constants).clone(),
            _ => self.random.pick(&self.constants).shifted(self.random.between(-2, 2)),
        }
    }

    /// A value for `variable` that may change the outcome of one of the next comparisons after `from`.
    pub fn turning_value(
        &mut self,
        from: &Configuration,
        variable: Variable,
        budget: &mut Budget,
    ) -> Option<Integer> {
        const NEXT_STEPS: u64 = 8;
        let before = gaps(&self.semantics, from.clone(), NEXT_STEPS, budget);
        let value = from.state[variable].to_small()?;
        let mut moved = from.clone();
        moved.state[variable] = value.checked_add(1)?.into();
        let after = gaps(&self.semantics, moved, NEXT_STEPS, budget);
        let (gap, after) = before.iter().zip(&after).find(|(gap, after)| gap.size != after.size)?;
        self.closing_value(value, gap, after)
    }

    /// A promising state with some variables changed. Later ones have come further, and are chosen more.
    fn varied(&mut self, budget: &mut Budget) -> State {
        let choice =
            self.random.below(self.promising.len()).max(self.random.below(self.promising.len()));
        let mut state = self.promising[choice].clone();
        let variables = self.semantics.program.variables().len();
        let (changes, aim) =
            [(1, false), (2, false), (variables, false), (0, true), (0, true), (1, true)]
                [self.random.below(6)];
        for _ in 0..changes {
            let variable = Variable(self.random.below(variables));
            state[variable] = self.value();
        }
        if aim {
            self.aim(&mut state, budget);
        }
        state
    }

    /// Moves one variable to where a gap would close.
    fn aim(&mut self, state: &mut State, budget: &mut Budget) -> Option<()> {
        let before = self.explore(state, budget);
        let index = self.random.below(before.len()).max(self.random.below(before.len()));
        let gap = before.get(index)?;
        let program = &self.semantics.program;
        let read = program.block(gap.site.0).reads();
        let any = Variable(self.random.below(program.variables().len()));
        let variable =
            if read.is_empty() || self.random.one_in(2) { any } else { *self.random.pick(&read) };
        let value = state[variable].to_small()?;
        state[variable] = value.checked_add(1)?.into();
        let after = self.explore(state, budget).into_iter().nth(index)?;
        state[variable] = self.closing_value(value, gap, &after)?;
        Some(())
    }

    /// About where a gap closes if it is linear in a variable, given the gap at `value` and at one more.
    fn closing_value(&mut self, value: i64, gap: &Gap, after: &Gap) -> Option<Integer> {
        let slope = after.size.checked_sub(gap.size).filter(|_| after.site == gap.site)?;
        let closing = value.checked_sub(gap.size.checked_div(slope)?)?;
        Some(closing.checked_add(*self.random.pick(&[0, 0, 1, -1]))?.into())
    }

    /// The gaps along the start of a run. A state that shows a new sign for one is kept.
    fn explore(&mut self, start: &State, budget: &mut Budget) -> Vec<Gap> {
        let gaps =
            gaps(&self.semantics, self.semantics.start(start.clone()), WATCHED_STEPS, budget);
        let known = self.seen.len();
        self.seen.extend(gaps.iter().map(|gap| (gap.site, gap.size.signum())));
        if self.seen.len() > known && self.promising.len() < 500 {
            self.promising.push(start.clone());
        }
        gaps
    }
}

/// The gaps that a run meets in its next `steps` steps.
fn gaps(
    semantics: &Semantics,
    mut configuration: Configuration,
    steps: u64,
    budget: &mut Budget,
) -> Vec<Gap> {
    let (mut gaps, mut watching) = (Vec::new(), Budget::of(100 * WATCHED_STEPS));
    watching.spend(configuration.state.copying_work());
    for _ in 0..steps {
        let Some(label) = semantics.label(&configuration).filter(|_| !watching.is_exhausted())
        else {
            break;
        };
        let (state, block, mut position) =
            (&configuration.state, semantics.program.block(label), 0);
        let mut arithmetic = semantics.step_work();
        let mut note = |left: &AExp, right: &AExp| {
            let mut small = |side| state.value(side, &mut arithmetic).ok()?.to_small();
            position += 1;
            let sizes = small(left).zip(small(right)).map(|(a, b)| a.saturating_sub(b));
            gaps.extend(sizes.map(|size| Gap { site: (label, position), size }));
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
            state.watch_truth(test, &mut semantics.step_work(), &mut |left, right, evaluated| {
                if evaluated {
                    note(left, right);
                }
            });
        }
        watching.spend(4 + arithmetic.spent());
        if semantics.counted_step(&mut configuration, &mut watching).is_err() {
            break;
        }
    }
    budget.spend(watching.spent());
    gaps
}
