//! States, and the values of expressions in them.

use std::ops::{Index, IndexMut};

use crate::budget::Budget;
use crate::integer::{Integer, Undefined};
use crate::syntax::{AExp, BExp, Program, Variable};

/// A value for every variable of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State(Box<[Integer]>);

impl State {
    /// Every variable at 0.
    pub fn zero(program: &Program) -> Self {
        Self(program.variables().map(|_| Integer::ZERO).collect())
    }

    /// The variables on which two states disagree.
    pub fn differences<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Variable> + 'a {
        (0..self.0.len()).map(Variable).filter(|&variable| self[variable] != other[variable])
    }

    /// The most memory that keeping a copy can hold on to.
    pub fn bytes(&self) -> u64 {
        self.0.iter().map(|value| size_of::<Integer>() as u64 + 8 * value.words()).sum()
    }

    /// The work of making a copy.
    pub fn copying_work(&self) -> u64 {
        8 + self.bytes() / 16
    }

    /// ⟦a⟧s. Large numbers are charged for.
    #[inline]
    pub fn value(&self, expression: &AExp, budget: &mut Budget) -> Result<Integer, Undefined> {
        match self.small_operand(expression) {
            Some(small) => Ok(small.into()),
            None => self.any_value(expression, budget),
        }
    }

    fn any_value(&self, expression: &AExp, budget: &mut Budget) -> Result<Integer, Undefined> {
        match expression {
            AExp::Variable(variable) => Ok(self[*variable].clone()),
            AExp::Number(number) => Ok(number.clone()),
            AExp::Negate(operand) => {
                let value = self.any_value(operand, budget)?;
                budget.spend(value.words());
                Ok(value.negated())
            }
            AExp::Binary(left, operator, right) => operator.apply(
                &self.any_value(left, budget)?,
                &self.any_value(right, budget)?,
                budget,
            ),
        }
    }

    /// The value on machine words, if they suffice all the way. Leaves cost no call.
    #[inline(always)]
    fn small_operand(&self, expression: &AExp) -> Option<i64> {
        match expression {
            AExp::Variable(variable) => self[*variable].to_small(),
            AExp::Number(number) => number.to_small(),
            _ => self.small_result(expression),
        }
    }

    fn small_result(&self, expression: &AExp) -> Option<i64> {
        match expression {
            AExp::Negate(operand) => self.small_operand(operand)?.checked_neg(),
            AExp::Binary(left, operator, right) => {
                operator.apply_small(self.small_operand(left)?, self.small_operand(right)?)
            }
            _ => None,
        }
    }

    /// ⟦b⟧s. `and` and `or` skip their right side when the left decides.
    pub fn truth(&self, test: &BExp, budget: &mut Budget) -> Result<bool, Undefined> {
        Ok(match test {
            BExp::Constant(value) => *value,
            BExp::Not(operand) => !self.truth(operand, budget)?,
            BExp::Binary(left, connective, right) => match self.truth(left, budget)? {
                decided if decided == connective.decided_by() => decided,
                _ => self.truth(right, budget)?,
            },
            BExp::Compare(left, relation, right) => {
                match (self.small_operand(left), self.small_operand(right)) {
                    (Some(left), Some(right)) => relation.holds(left.cmp(&right)),
                    _ => relation
                        .holds(self.any_value(left, budget)?.cmp(&self.any_value(right, budget)?)),
                }
            }
        })
    }

    /// ⟦b⟧s, showing `visitor` each comparison in turn and whether it is evaluated or skipped.
    pub fn watch_truth<'a>(
        &self,
        test: &'a BExp,
        budget: &mut Budget,
        visitor: &mut impl FnMut(&'a AExp, &'a AExp, bool),
    ) -> Option<bool> {
        match test {
            BExp::Not(operand) => self.watch_truth(operand, budget, visitor).map(|value| !value),
            BExp::Binary(left, connective, right) => {
                match self.watch_truth(left, budget, visitor)? {
                    decided if decided == connective.decided_by() => {
                        right.comparisons(&mut |left, right| visitor(left, right, false));
                        Some(decided)
                    }
                    _ => self.watch_truth(right, budget, visitor),
                }
            }
            _ => {
                test.comparisons(&mut |left, right| visitor(left, right, true));
                self.truth(test, budget).ok()
            }
        }
    }
}

impl Index<Variable> for State {
    type Output = Integer;

    #[inline(always)]
    fn index(&self, variable: Variable) -> &Integer {
        &self.0[variable.0]
    }
}

impl IndexMut<Variable> for State {
    #[inline(always)]
    fn index_mut(&mut self, variable: Variable) -> &mut Integer {
        &mut self.0[variable.0]
    }
}
