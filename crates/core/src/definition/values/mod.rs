//! The lattice that `values:` names, with its arithmetic and its comparisons.

pub mod classes;
pub mod rule_tables;

use std::rc::Rc;

use crate::budget::Budget;
use crate::definition::fault::Result;
use crate::integer::{Integer, Operator};
use crate::lattice::{ClassSet, Constant, Constants, Interval, Intervals, Lattice};
use crate::notation::{Printer, Text};
use crate::presentation::ValueNotation;
use crate::syntax::Relation;
use classes::{ClassRules, RuleOperator};

/// The values of a map. It is one type, so that the evaluator and the solver are compiled once for all.
#[derive(Clone, Debug)]
pub enum Values {
    Constants,
    Intervals,
    Classes(Rc<ClassRules>),
}

/// A set of integers that stands for a value. A constant is an interval with one member, or with all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AbstractValue {
    Interval(Interval),
    Classes(ClassSet),
}

impl AbstractValue {
    pub fn is_bottom(&self) -> bool {
        match self {
            Self::Interval(interval) => interval.is_empty(),
            Self::Classes(set) => *set == 0,
        }
    }

    /// How many 64-bit words it holds outside itself.
    pub fn words(&self) -> u64 {
        self.interval().words()
    }

    /// The smallest interval that is known to hold it.
    fn interval(&self) -> &Interval {
        match self {
            Self::Interval(interval) => interval,
            Self::Classes(_) => &Interval::ALL,
        }
    }

    /// The classes that it is known to lie within.
    fn classes(&self) -> ClassSet {
        match self {
            Self::Classes(set) => *set,
            Self::Interval(_) => ClassSet::MAX,
        }
    }
}

impl Values {
    /// The least value that covers `interval`.
    fn covering(&self, interval: Interval) -> AbstractValue {
        let is_lost = matches!(self, Self::Constants)
            && !interval.is_empty()
            && interval.as_point().is_none();
        AbstractValue::Interval(if is_lost { Interval::ALL } else { interval })
    }

    /// The least value that covers `number`.
    pub fn of(&self, number: &Integer, budget: &mut Budget) -> Result<AbstractValue> {
        Ok(match self {
            Self::Classes(rules) => AbstractValue::Classes(1 << rules.class_of(number, budget)?),
            _ => AbstractValue::Interval(Interval::point(number.clone())),
        })
    }

    /// The least value that covers every class in `set`.
    pub fn of_classes(&self, set: ClassSet) -> AbstractValue {
        match self {
            Self::Classes(rules) => AbstractValue::Classes(rules.lattice.covering(set)),
            _ => self.top(),
        }
    }

    pub fn negated(&self, value: &AbstractValue, budget: &mut Budget) -> AbstractValue {
        match self {
            Self::Classes(rules) => AbstractValue::Classes(rules.apply(
                RuleOperator::Negate,
                [1, value.classes()],
                budget,
            )),
            _ => AbstractValue::Interval(value.interval().negated()),
        }
    }

    pub fn apply(
        &self,
        left: &AbstractValue,
        operator: Operator,
        right: &AbstractValue,
        budget: &mut Budget,
    ) -> AbstractValue {
        match self {
            Self::Classes(rules) => {
                let operands = [left.classes(), right.classes()];
                let operator = RuleOperator::Binary(operator);
                AbstractValue::Classes(rules.apply(operator, operands, budget))
            }
            _ if left.is_bottom() || right.is_bottom() => self.bottom(),
            Self::Intervals => {
                AbstractValue::Interval(left.interval().apply(operator, right.interval(), budget))
            }
            // As in constant propagation, ⊤ * 0 is ⊤, and so is a division by zero.
            Self::Constants => {
                let operands = left.interval().as_point().zip(right.interval().as_point());
                let result =
                    operands.and_then(|(left, right)| operator.apply(left, right, budget).ok());
                AbstractValue::Interval(result.map_or(Interval::ALL, Interval::point))
            }
        }
    }

    /// For each side, the least value that covers the part of it for which `relation` can hold.
    pub fn satisfying(
        &self,
        left: &AbstractValue,
        relation: Relation,
        right: &AbstractValue,
        budget: &mut Budget,
    ) -> [AbstractValue; 2] {
        let converse = match relation {
            Relation::Less => Relation::Greater,
            Relation::Greater => Relation::Less,
            Relation::AtMost => Relation::AtLeast,
            Relation::AtLeast => Relation::AtMost,
            Relation::Equal | Relation::Unequal => relation,
        };
        match self {
            Self::Classes(rules) => rules
                .satisfying([left.classes(), right.classes()], relation, budget)
                .map(AbstractValue::Classes),
            _ => {
                [(left, relation, right), (right, converse, left)].map(|(side, relation, other)| {
                    self.covering(side.interval().satisfying(relation, other.interval()))
                })
            }
        }
    }

    /// The greatest value below both.
    pub fn meet(&self, left: &AbstractValue, right: &AbstractValue) -> AbstractValue {
        match self {
            Self::Classes(_) => AbstractValue::Classes(left.classes() & right.classes()),
            _ => AbstractValue::Interval(left.interval().meet(right.interval())),
        }
    }
}

impl Lattice for Values {
    type Value = AbstractValue;

    fn bottom(&self) -> AbstractValue {
        match self {
            Self::Classes(_) => AbstractValue::Classes(0),
            _ => AbstractValue::Interval(Interval::EMPTY),
        }
    }

    fn top(&self) -> AbstractValue {
        match self {
            Self::Classes(rules) => AbstractValue::Classes(rules.lattice.top()),
            _ => AbstractValue::Interval(Interval::ALL),
        }
    }

    fn join(&self, value: &mut AbstractValue, other: &AbstractValue) -> bool {
        if self.is_below(other, value) {
            return false;
        }
        *value = match self {
            Self::Classes(_) => self.of_classes(value.classes() | other.classes()),
            _ => {
                let mut joined = value.interval().clone();
                Intervals.join(&mut joined, other.interval());
                self.covering(joined)
            }
        };
        true
    }

    fn is_below(&self, lower: &AbstractValue, upper: &AbstractValue) -> bool {
        match self {
            Self::Classes(_) => lower.classes() & !upper.classes() == 0,
            _ => Intervals.is_below(lower.interval(), upper.interval()),
        }
    }

    fn widen(&self, old: &AbstractValue, new: &AbstractValue) -> AbstractValue {
        match self {
            Self::Intervals => {
                AbstractValue::Interval(Intervals.widen(old.interval(), new.interval()))
            }
            _ => new.clone(),
        }
    }

    fn needs_widening(&self) -> bool {
        matches!(self, Self::Intervals)
    }
}

impl ValueNotation for Values {
    fn write(&self, value: &AbstractValue, printer: Printer) -> Text {
        match (self, value.interval().as_point()) {
            (Self::Classes(rules), _) => rules.lattice.text(value.classes()),
            (Self::Intervals, _) => Intervals.write(value.interval(), printer),
            (Self::Constants, Some(number)) => Text::math(&printer.number(number)),
            (Self::Constants, None) => Text::math(if value.is_bottom() { "⊥" } else { "⊤" }),
        }
    }

    fn read(&self, key: &str, text: &str) -> std::result::Result<AbstractValue, String> {
        Ok(match self {
            Self::Classes(rules) => AbstractValue::Classes(rules.lattice.read(key, text)?),
            Self::Intervals => AbstractValue::Interval(Intervals.read(key, text)?),
            Self::Constants => match Constants.read(key, text)? {
                Constant::Known(number) => AbstractValue::Interval(Interval::point(number)),
                Constant::Bottom | Constant::Top => self.top(),
            },
        })
    }

    fn example(&self) -> String {
        match self {
            Self::Classes(rules) => rules.lattice.example(),
            Self::Intervals => Intervals.example(),
            Self::Constants => Constants.example(),
        }
    }

    fn has_word(&self, word: &str) -> bool {
        matches!(self, Self::Classes(rules) if rules.lattice.has_word(word))
    }
}
