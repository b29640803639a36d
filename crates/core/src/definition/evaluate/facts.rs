//! Facts, numbers, patterns and tests.

use super::{Evaluator, Item};
use crate::definition::check::terms::{Conditional, FactForm, FactTerm, Pattern, TestTerm};
use crate::definition::fault::{Cause, Fault, Result, Wanted};
use crate::diagnostic::Span;
use crate::integer::{Integer, Undefined};
use crate::lattice::Lattice;

impl Evaluator<'_> {
    /// The branch that the test of `conditional` chooses.
    pub(super) fn branch<'t, T>(&mut self, conditional: &'t Conditional<T>) -> Result<&'t T> {
        Ok(if self.test(&conditional.test)? { &conditional.if_true } else { &conditional.if_false })
    }

    pub(super) fn wrong_fact(&self, item: &Item, wanted: Wanted, span: Span) -> Box<Fault> {
        Cause::WrongFact { wanted, found: self.world.quoted(item) }.at(span)
    }

    pub fn fact(&mut self, term: &FactTerm) -> Result<Item> {
        self.budget.spend(1);
        Ok(match &term.form {
            FactForm::Slot(slot) => self.slots[*slot].clone(),
            FactForm::Number(number) => Item::Number(number.clone()),
            FactForm::NoLabel => Item::NoLabel,
            FactForm::Tuple(parts) => {
                self.spend(4)?;
                Item::Tuple(parts.iter().map(|part| self.fact(part)).collect::<Result<_>>()?)
            }
            FactForm::Negate(operand) => {
                let operand = self.number(operand)?;
                self.spend(operand.words() as usize)?;
                Item::Number(operand.negated())
            }
            FactForm::Arithmetic(left, operator, right) => {
                let (left, right) = (self.number(left)?, self.number(right)?);
                let result = operator.apply(&left, &right, &mut self.budget);
                let result = result.map_err(|why| match why {
                    Undefined::DivisionByZero => Cause::DivisionByZero.at(term.span),
                    Undefined::TooLarge => Cause::NumberTooLarge.at(term.span),
                    Undefined::TooCostly => Cause::TooMuchWork(self.budget.limit()).at(self.place),
                });
                Item::Number(result?)
            }
            FactForm::If(conditional) => {
                let branch = self.branch(conditional)?;
                self.fact(branch)?
            }
            FactForm::Run(question) => self.run_fact(question)?,
        })
    }

    pub fn number(&mut self, term: &FactTerm) -> Result<Integer> {
        match self.fact(term)? {
            Item::Number(number) => Ok(number),
            other => Err(self.wrong_fact(&other, Wanted::Number, term.span)),
        }
    }

    /// Whether `item` matches `pattern`, whose new names are then bound.
    pub fn matches(&mut self, pattern: &Pattern, item: &Item) -> bool {
        self.budget.spend(1);
        match (pattern, item) {
            (Pattern::Any, _) | (Pattern::NoLabel, Item::NoLabel) => true,
            (Pattern::Bind(slot), _) => {
                self.slots[*slot] = item.clone();
                true
            }
            (Pattern::Agree(slot), _) => {
                self.budget.spend(item.weight() as u64 / 4);
                self.slots[*slot] == *item
            }
            (Pattern::Tuple(patterns), Item::Tuple(parts)) => {
                patterns.len() == parts.len()
                    && patterns.iter().zip(parts.iter()).all(|(a, b)| self.matches(a, b))
            }
            _ => false,
        }
    }

    pub fn test(&mut self, term: &TestTerm) -> Result<bool> {
        self.spend(1)?;
        Ok(match term {
            TestTerm::Constant(value) => *value,
            TestTerm::Not(operand) => !self.test(operand)?,
            TestTerm::Binary(left, connective, right) => match self.test(left) {
                Ok(decided) if decided == connective.decided_by() => decided,
                Ok(_) => self.test(right)?,
                // Where a run is no evidence on the left, the right side may still decide.
                Err(fault) if matches!(fault.cause, Cause::NoEvidence) => self
                    .test(right)
                    .ok()
                    .filter(|&it| it == connective.decided_by())
                    .ok_or(fault)?,
                Err(fault) => return Err(fault),
            },
            TestTerm::If(conditional) => {
                let branch = self.branch(conditional)?;
                self.test(branch)?
            }
            TestTerm::Member(fact, set) => {
                let item = self.fact(fact)?;
                self.is_member(&item, set)?
            }
            TestTerm::Subset(sides) => {
                let (lower, upper) = (self.set(&sides[0])?, self.set(&sides[1])?);
                self.is_subset(lower, upper)?
            }
            TestTerm::EqualSets(sides) => {
                let (left, right) = (self.set(&sides[0])?, self.set(&sides[1])?);
                self.is_subset(left.clone(), right.clone())? && self.is_subset(right, left)?
            }
            TestTerm::Order(left, relation, right) => {
                let (left, right) = (self.number(left)?, self.number(right)?);
                self.budget.spend(left.words() / 4);
                relation.holds(left.cmp(&right))
            }
            TestTerm::EqualFacts(left, right) => {
                let left = self.fact(left)?;
                self.budget.spend(left.weight() as u64 / 4);
                left == self.fact(right)?
            }
            TestTerm::EqualValues(sides) => self.value(&sides[0])? == self.value(&sides[1])?,
            TestTerm::Below(sides) => {
                let (lower, upper) = (self.value(&sides[0])?, self.value(&sides[1])?);
                self.world.checked.values().is_below(&lower, &upper)
            }
            TestTerm::EqualTests(sides) => self.test(&sides[0])? == self.test(&sides[1])?,
            TestTerm::Run(question) => self.run_test(question)?,
        })
    }
}
