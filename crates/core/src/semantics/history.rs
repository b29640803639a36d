//! Runs that remember as much of their past as the claims of analyses speak of.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;

use super::run::{Halt, Machine, Run};
use super::state::State;
use super::step::{Configuration, Semantics};
use crate::expressions::Expressions;
use crate::integer::{Integer, Work};
use crate::syntax::{AExp, Block, Label, Variable};
use crate::table::{Cell, Side};

/// What last happened to an expression of AExp*.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Evaluation {
    /// Only a hash is kept, because the values themselves could take gigabytes.
    value_hash: Option<u64>,
    /// Where `and` or `or` has skipped it since it was last evaluated.
    pub skipped_at: Option<Label>,
}

impl Evaluation {
    /// Whether the expression had `value` when it was last evaluated.
    pub fn gave(&self, value: &Integer) -> bool {
        self.value_hash == Some(hash(value))
    }
}

fn hash(value: &Integer) -> u64 {
    FxBuildHasher.hash_one(value)
}

/// A configuration with a summary of the run that led to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct History {
    /// The present configuration.
    pub configuration: Configuration,
    /// The entry of the next block, or the exit of the last once the run has terminated.
    pub point: Cell,
    last_assignments: Vec<Option<Label>>,
    /// One for each member of AExp*, if the [`Recorder`] was given them.
    pub evaluations: Vec<Evaluation>,
}

impl History {
    /// The label that last assigned `variable`, if any has.
    pub fn last_assignment(&self, variable: Variable) -> Option<Label> {
        self.last_assignments[variable.0]
    }
}

/// The semantics, with a [`History`] in place of each configuration.
pub struct Recorder {
    semantics: Rc<Semantics>,
    expressions: Option<Rc<Expressions>>,
}

impl Recorder {
    /// The run from `state`. Recording evaluations is slow, so it is done only for the `expressions` given.
    pub fn run(
        semantics: Rc<Semantics>,
        expressions: Option<Rc<Expressions>>,
        state: State,
    ) -> Run<Self> {
        let program = &semantics.program;
        let recorded = expressions.as_ref().map_or(0, |expressions| expressions.all.len());
        let start = History {
            configuration: semantics.start(state),
            point: Side::Entry.of(crate::flow::init(program, program.root())),
            last_assignments: vec![None; program.variables().len()],
            evaluations: vec![Evaluation::default(); recorded],
        };
        Run::new(Rc::new(Self { semantics, expressions }), start)
    }
}

/// Evaluates `expression`, and adds to `hashes` one for each of its members of AExp*, operands first.
fn record(
    expression: &AExp,
    state: &State,
    work: &mut Work,
    hashes: &mut Vec<Option<u64>>,
) -> Option<Integer> {
    let value = match expression {
        AExp::Variable(_) | AExp::Number(_) => return state.value(expression, work).ok(),
        AExp::Negate(operand) => record(operand, state, work, hashes).map(|value| value.negated()),
        AExp::Binary(left, operator, right) => {
            let operands =
                record(left, state, work, hashes).zip(record(right, state, work, hashes));
            operands.and_then(|(left, right)| operator.apply(&left, &right, work).ok())
        }
    };
    hashes.push(value.as_ref().map(hash));
    value
}

/// A hash of the value of each of AExp(`block`) in the order of evaluation, or `None` where it is skipped.
fn value_hashes(block: &Block, state: &State, work: &mut Work) -> Vec<Option<u64>> {
    let mut hashes = Vec::new();
    match block {
        Block::Assign(_, value) => _ = record(value, state, work, &mut hashes),
        Block::Test(test) => {
            let mut sides = Vec::new();
            state.watch_truth(test, &mut work.clone(), &mut |left, right, is_evaluated| {
                sides.extend([(left, is_evaluated), (right, is_evaluated)]);
            });
            for (side, is_evaluated) in sides {
                if is_evaluated {
                    record(side, state, work, &mut hashes);
                } else {
                    side.visit(&mut |part| {
                        if matches!(part, AExp::Negate(_) | AExp::Binary(..)) {
                            hashes.push(None);
                        }
                    });
                }
            }
        }
        Block::Skip => {}
    }
    hashes
}

impl Machine for Recorder {
    type Configuration = History;

    fn step(&self, history: &mut History, work: &mut u64) -> Result<(), Halt> {
        let label = self.semantics.label(&history.configuration).ok_or(Halt::Terminated)?;
        let block = self.semantics.program.block(label);
        let mut arithmetic = self.semantics.step_work();
        let (members, hashes) = match &self.expressions {
            Some(expressions) => (
                expressions.within(label),
                value_hashes(block, &history.configuration.state, &mut arithmetic),
            ),
            None => (&[][..], Vec::new()),
        };
        *work += 2 * arithmetic.done + 4 * hashes.len() as u64;
        self.semantics.step(&mut history.configuration, work)?;
        for (&member, value_hash) in members.iter().zip(hashes) {
            let last = &mut history.evaluations[member];
            match value_hash {
                Some(_) => *last = Evaluation { value_hash, skipped_at: None },
                None => last.skipped_at = Some(label),
            }
        }
        if let Some(variable) = block.assigns() {
            history.last_assignments[variable.0] = Some(label);
        }
        history.point = match self.semantics.label(&history.configuration) {
            Some(next) => Side::Entry.of(next),
            None => Side::Exit.of(label),
        };
        Ok(())
    }

    fn bytes(history: &History) -> u64 {
        2 * history.configuration.state.bytes() + size_of_val(&history.evaluations[..]) as u64
    }
}
