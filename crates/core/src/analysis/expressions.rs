//! AExp*: the arithmetic subexpressions of a program other than variables and constants.

use rustc_hash::FxHashMap;

use super::framework::{Fact, Set};
use crate::diagnostic::{Problem, Result, Span};
use crate::integer::Operator;
use crate::syntax::{AExp, Label, Program, Variable};

/// Labels times expressions. A table has two bits for each, so this keeps it within 128 MB.
const TABLE_LIMIT: u64 = 500_000_000;

pub struct Expressions {
    /// In the order of first appearance, operands before their operator.
    pub all: Vec<AExp>,
    within: Vec<Vec<usize>>,
    containing: Vec<Set>,
}

/// An expression named by its operands' numbers, so that comparing two never walks a tree.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Leaf(&'a AExp),
    Member(usize),
}

impl Expressions {
    pub fn of(program: &Program) -> Result<Self> {
        let mut numbers: FxHashMap<(Option<Operator>, [Key; 2]), usize> = FxHashMap::default();
        let (mut all, mut operands_of, mut within) = (Vec::new(), Vec::new(), Vec::new());
        for label in program.labels() {
            let (mut stack, mut members) = (Vec::new(), Vec::new());
            program.block(label).visit(&mut |expression| {
                let mut pop = || stack.pop().unwrap_or(Key::Member(0));
                let key = match expression {
                    AExp::Variable(_) | AExp::Number(_) => {
                        return stack.push(Key::Leaf(expression));
                    }
                    AExp::Negate(_) => (None, [pop(); 2]),
                    AExp::Binary(_, operator, _) => (Some(*operator), [pop(), pop()]),
                };
                let member = *numbers.entry(key).or_insert_with(|| {
                    all.push(expression.clone());
                    operands_of.push(key.1);
                    all.len() - 1
                });
                stack.push(Key::Member(member));
                members.push(member);
            });
            within.push(members);
        }
        if all.len() as u64 * within.len() as u64 > TABLE_LIMIT {
            let message = "This analysis is past its limit: labels times distinct expressions may be 500 million at most.";
            return Err(Problem::error(
                Span::at(0),
                message,
                "Analyse a part of the program at a time.",
            )
            .into());
        }
        let containing = containing(program, &operands_of);
        Ok(Self { all, within, containing })
    }

    pub fn facts(&self) -> Vec<Fact> {
        self.all.iter().cloned().map(Fact::Expression).collect()
    }

    /// AExp of the block at `label`, in the order of evaluation and with repeats.
    pub fn within(&self, label: Label) -> &[usize] {
        &self.within[label.0]
    }

    pub fn containing(&self, variable: Variable) -> &Set {
        &self.containing[variable.0]
    }
}

fn containing(program: &Program, operands_of: &[[Key; 2]]) -> Vec<Set> {
    let mut containing = vec![Set::empty(operands_of.len()); program.variables().len()];
    let (nothing, mut free) = (Set::empty(containing.len()), Vec::<Set>::new());
    for (member, operands) in operands_of.iter().enumerate() {
        let mut variables = nothing.clone();
        for operand in operands {
            match operand {
                Key::Member(inner) => variables.unite(&free[*inner]),
                Key::Leaf(AExp::Variable(variable)) => variables.insert(variable.0),
                Key::Leaf(_) => {}
            }
        }
        variables.members().for_each(|variable| containing[variable].insert(member));
        free.push(variables);
    }
    containing
}
