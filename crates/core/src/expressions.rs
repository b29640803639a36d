//! AExp*: the arithmetic subexpressions of a program other than variables and constants.

use rustc_hash::FxHashMap;

use crate::diagnostic::{Problem, Result, Span};
use crate::integer::Operator;
use crate::set::Set;
use crate::syntax::{AExp, Label, Program, Variable};

/// The most labels times expressions. A table has two bits for each, so this keeps it within 128 MB.
const TABLE_LIMIT: u64 = 500_000_000;

/// The members of AExp*, each known by its index in [`Expressions::all`].
pub struct Expressions {
    /// In the order of first appearance, operands before their operator.
    pub all: Vec<AExp>,
    within: Vec<Vec<usize>>,
    containing: Vec<Set>,
}

/// An operand is named by its index if it has one, so that comparing two expressions never walks a tree.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Operand<'a> {
    Leaf(&'a AExp),
    Member(usize),
}

impl Expressions {
    /// AExp* of `program`, unless a table over it would be past the limit.
    pub fn of(program: &Program) -> Result<Self> {
        // A negation has no operator, and its one operand twice.
        let mut indices: FxHashMap<(Option<Operator>, [Operand; 2]), usize> = FxHashMap::default();
        let (mut all, mut operands_of, mut within) = (Vec::new(), Vec::new(), Vec::new());
        for label in program.labels() {
            let (mut stack, mut members) = (Vec::new(), Vec::new());
            program.block(label).visit(&mut |expression| {
                let mut pop = || stack.pop().expect("operands are visited before their operator");
                let (operator, operands) = match expression {
                    AExp::Variable(_) | AExp::Number(_) => {
                        return stack.push(Operand::Leaf(expression));
                    }
                    AExp::Negate(_) => (None, [pop(); 2]),
                    AExp::Binary(_, operator, _) => (Some(*operator), [pop(), pop()]),
                };
                let member = *indices.entry((operator, operands)).or_insert_with(|| {
                    all.push(expression.clone());
                    operands_of.push(operands);
                    all.len() - 1
                });
                stack.push(Operand::Member(member));
                members.push(member);
            });
            within.push(members);
        }
        if all.len() as u64 * within.len() as u64 > TABLE_LIMIT {
            return Err(Problem::error(
                Span::at(0),
                "This analysis is past its limit: labels times distinct expressions may be 500 million at most.",
                "Analyse a part of the program at a time.",
            )
            .into());
        }
        let containing = containing(program, &operands_of);
        Ok(Self { all, within, containing })
    }

    /// AExp of the block at `label`, in the order of evaluation and with repeats.
    pub fn within(&self, label: Label) -> &[usize] {
        &self.within[label.0]
    }

    /// The expressions in which `variable` occurs.
    pub fn containing(&self, variable: Variable) -> &Set {
        &self.containing[variable.0]
    }
}

fn containing(program: &Program, operands_of: &[[Operand; 2]]) -> Vec<Set> {
    let mut containing = vec![Set::empty(operands_of.len()); program.variables().len()];
    let no_variables = Set::empty(containing.len());
    let mut free_variables: Vec<Set> = Vec::new();
    for (member, operands) in operands_of.iter().enumerate() {
        let mut variables = no_variables.clone();
        for operand in operands {
            match operand {
                Operand::Member(inner) => {
                    variables.unite(&free_variables[*inner]);
                }
                Operand::Leaf(AExp::Variable(variable)) => variables.insert(variable.0),
                Operand::Leaf(_) => {}
            }
        }
        for variable in variables.members() {
            containing[variable].insert(member);
        }
        free_variables.push(variables);
    }
    containing
}
