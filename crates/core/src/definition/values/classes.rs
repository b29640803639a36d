//! The user's classes of integers: which integer is in which, and the rules of the operators on them.

use crate::budget::Budget;
use crate::definition::fault::{Cause, Result};
use crate::diagnostic::Span;
use crate::integer::{Integer, Operator};
use crate::lattice::{ClassSet, Classes, Lattice, classes_in};
use crate::syntax::{AExp, BExp, Relation};

/// An operator that rules can be given for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleOperator {
    /// `+ - * / %`
    Binary(Operator),
    /// Unary `-`.
    Negate,
    /// `<`
    Less,
    /// `=`
    Equal,
}

impl RuleOperator {
    /// Every one, in the order in which their tables are shown.
    pub const ALL: [Self; 8] = [
        Self::Binary(Operator::Add),
        Self::Binary(Operator::Subtract),
        Self::Binary(Operator::Multiply),
        Self::Binary(Operator::Divide),
        Self::Binary(Operator::Remainder),
        Self::Negate,
        Self::Less,
        Self::Equal,
    ];

    /// Its sign in a rule.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Binary(operator) => operator.symbol(),
            Self::Negate => "-",
            Self::Less => "<",
            Self::Equal => "=",
        }
    }

    /// Whether its results are truth values, and not classes.
    pub fn compares(self) -> bool {
        matches!(self, Self::Less | Self::Equal)
    }

    /// Its place in [`Self::ALL`].
    pub fn index(self) -> usize {
        match self {
            Self::Binary(operator) => operator as usize,
            Self::Negate => 5,
            Self::Less => 6,
            Self::Equal => 7,
        }
    }
}

/// One entry of an operator's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleEntry {
    /// The classes of the result. For a comparison they are the bits of [`RuleEntry::truth`].
    pub result: ClassSet,
    /// The first rule that matches, or `None` for a gap.
    pub rule: Option<Span>,
}

impl RuleEntry {
    /// The bit that says that a comparison can have this `outcome`.
    pub const fn truth(outcome: bool) -> ClassSet {
        1 << outcome as u8
    }

    /// The result of a comparison that can go either way.
    pub const BOTH: ClassSet = Self::truth(true) | Self::truth(false);
}

/// `value NAME: test`. The one variable of the test is `n`.
#[derive(Debug)]
pub struct Class {
    pub name: Span,
    pub test: BExp,
}

/// The classes of a definition, with a table for each operator.
#[derive(Debug)]
pub struct ClassRules {
    /// The lattice of the classes, which has their names.
    pub lattice: Classes,
    pub classes: Vec<Class>,
    /// By operator, left class and right class.
    entries: Vec<RuleEntry>,
}

impl ClassRules {
    /// The classes, with a gap in every entry.
    pub fn new(lattice: Classes, classes: Vec<Class>) -> Self {
        let gaps = RuleOperator::ALL.into_iter().flat_map(|operator| {
            let result = if operator.compares() { RuleEntry::BOTH } else { lattice.top() };
            std::iter::repeat_n(RuleEntry { result, rule: None }, classes.len().pow(2))
        });
        Self { entries: gaps.collect(), lattice, classes }
    }

    fn index(&self, operator: RuleOperator, left: usize, right: usize) -> usize {
        (operator.index() * self.classes.len() + left) * self.classes.len() + right
    }

    /// The entry for two classes. A negation has the same entry for every `left`.
    pub fn entry(&self, operator: RuleOperator, left: usize, right: usize) -> RuleEntry {
        self.entries[self.index(operator, left, right)]
    }

    /// Fills the gaps among the `operands` with `entry`. If there are none, it gives a rule that came first.
    pub fn add(
        &mut self,
        operator: RuleOperator,
        operands: [ClassSet; 2],
        entry: RuleEntry,
    ) -> Option<Span> {
        let (mut earlier, mut has_filled) = (None, false);
        for left in classes_in(operands[0]) {
            for right in classes_in(operands[1]) {
                let index = self.index(operator, left, right);
                match self.entries[index].rule {
                    Some(rule) => earlier = earlier.or(Some(rule)),
                    None => {
                        self.entries[index] = entry;
                        has_filled = true;
                    }
                }
            }
        }
        earlier.filter(|_| !has_filled)
    }

    /// The join of the entries for all the classes of the operands.
    pub fn apply(
        &self,
        operator: RuleOperator,
        operands: [ClassSet; 2],
        budget: &mut Budget,
    ) -> ClassSet {
        let mut result = 0;
        budget.spend(u64::from(operands[0].count_ones() * operands[1].count_ones()) / 4);
        for left in classes_in(operands[0]) {
            for right in classes_in(operands[1]) {
                result |= self.entry(operator, left, right).result;
            }
        }
        self.lattice.covering(result)
    }

    /// For each operand, the least value that covers those of its classes for which `relation` can hold.
    pub fn satisfying(
        &self,
        operands: [ClassSet; 2],
        relation: Relation,
        budget: &mut Budget,
    ) -> [ClassSet; 2] {
        let can_hold = |a, b| {
            let (entry, outcome) = match relation {
                Relation::Less => (self.entry(RuleOperator::Less, a, b), true),
                Relation::AtLeast => (self.entry(RuleOperator::Less, a, b), false),
                Relation::Greater => (self.entry(RuleOperator::Less, b, a), true),
                Relation::AtMost => (self.entry(RuleOperator::Less, b, a), false),
                Relation::Equal => (self.entry(RuleOperator::Equal, a, b), true),
                Relation::Unequal => (self.entry(RuleOperator::Equal, a, b), false),
            };
            entry.result & RuleEntry::truth(outcome) != 0
        };
        budget.spend(u64::from(operands[0].count_ones() * operands[1].count_ones()) / 2);
        let mut kept = [0, 0];
        for left in classes_in(operands[0]) {
            for right in classes_in(operands[1]).filter(|&right| can_hold(left, right)) {
                kept[0] |= 1 << left;
                kept[1] |= 1 << right;
            }
        }
        kept.map(|set| self.lattice.covering(set))
    }

    /// The one class that `number` is in. It gives up once `budget` is exhausted.
    pub fn class_of(&self, number: &Integer, budget: &mut Budget) -> Result<usize> {
        let mut trial = Trial { number, budget };
        let mut found: Option<usize> = None;
        for (index, class) in self.classes.iter().enumerate() {
            let holds = trial.holds(&class.test) == Some(true);
            if trial.budget.is_exhausted() {
                return Err(Cause::ClassesTooSlow.at(class.name));
            }
            if holds && let Some(first) = found.replace(index) {
                let names = [self.classes[first].name, class.name];
                return Err(Cause::InTwoClasses(number.clone(), names).at(class.name));
            }
        }
        let last = self.classes.last().map(|class| class.name).unwrap_or_default();
        found.ok_or_else(|| Cause::InNoClass(number.clone()).at(last))
    }
}

/// Tries tests on one integer. A test that has no value, or is past the limit on work, gives `None`.
struct Trial<'a> {
    number: &'a Integer,
    budget: &'a mut Budget,
}

impl Trial<'_> {
    fn holds(&mut self, test: &BExp) -> Option<bool> {
        self.budget.spend(1);
        Some(match test {
            BExp::Constant(value) => *value,
            BExp::Not(operand) => !self.holds(operand)?,
            BExp::Binary(left, connective, right) => match self.holds(left)? {
                decided if decided == connective.decided_by() => decided,
                _ => self.holds(right)?,
            },
            BExp::Compare(left, relation, right) => {
                relation.holds(self.value(left)?.cmp(&self.value(right)?))
            }
        })
    }

    fn value(&mut self, expression: &AExp) -> Option<Integer> {
        self.budget.spend(1 + self.number.words() / 4);
        if self.budget.is_exhausted() {
            return None;
        }
        match expression {
            AExp::Variable(_) => Some(self.number.clone()),
            AExp::Number(number) => Some(number.clone()),
            AExp::Negate(operand) => {
                Operator::Subtract.apply(&Integer::ZERO, &self.value(operand)?, self.budget).ok()
            }
            AExp::Binary(left, operator, right) => {
                operator.apply(&self.value(left)?, &self.value(right)?, self.budget).ok()
            }
        }
    }
}
