//! Holds one value against another, and says where they differ.

use super::maps::ValueNotation;
use super::notation::{Answer, Notation};
use crate::lattice::{Dual, Fact, Lift, Lifted, Map, Powerset};
use crate::notation::{Printer, Text};
use crate::set::Set;

/// A lattice in which an answer or an edited cell can be marked.
pub trait Marking: Notation {
    /// Where `given` is below `expected` in the order, and where it is above.
    fn compare(
        &self,
        given: &Answer<Self::Value>,
        expected: &Self::Value,
        printer: Printer,
    ) -> Comparison;

    /// The members that keep `value` from being at or below `bound`.
    fn excess(&self, value: &Self::Value, bound: &Self::Value, printer: Printer) -> Vec<Text>;
}

/// How an answer differs from the expected value. With no fault, the two are equal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Comparison {
    /// Where the answer is not at or above the expected value, and so claims too much.
    pub too_low: Option<Fault>,
    /// Where it is above, which is safe but says less than it could.
    pub too_high: Option<Fault>,
    /// The first of the answer's [foreign](Answer::foreign) facts.
    pub foreign: Option<Fact>,
}

impl Comparison {
    /// Whether the answer is the expected value.
    pub fn is_equal(&self) -> bool {
        self.too_low.is_none() && self.too_high.is_none()
    }
}

/// The members in which an answer differs. Each case has at least one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// A set lacks this many members. Naming them would give the answer away.
    Missing(usize),
    /// A set has these members too many.
    Extra(Vec<Text>),
    /// These members claim more than the analysis does.
    TooStrong(Vec<Text>),
    /// These members say less than the analysis does.
    TooWeak(Vec<Text>),
}

impl Fault {
    /// `fault` of `members`, unless there are none.
    pub fn of(fault: fn(Vec<Text>) -> Self, members: Vec<Text>) -> Option<Self> {
        (!members.is_empty()).then(|| fault(members))
    }
}

impl Marking for Powerset {
    fn compare(&self, given: &Answer<Set>, expected: &Set, printer: Printer) -> Comparison {
        let missing = expected.without(&given.value).members().count();
        let surplus = given.value.without(expected);
        let extra =
            surplus.members().map(|member| &self.universe().facts()[member]).chain(&given.foreign);
        Comparison {
            too_low: (missing > 0).then_some(Fault::Missing(missing)),
            too_high: Fault::of(Fault::Extra, extra.map(|fact| fact.text(printer)).collect()),
            foreign: given.foreign.first().cloned(),
        }
    }

    fn excess(&self, value: &Set, bound: &Set, printer: Printer) -> Vec<Text> {
        self.write(&value.without(bound), printer).members.map(|it| it.text(printer)).collect()
    }
}

impl Marking for Dual {
    fn compare(&self, given: &Answer<Set>, expected: &Set, printer: Printer) -> Comparison {
        let Comparison { too_low, too_high, foreign } = self.0.compare(given, expected, printer);
        Comparison { too_low: too_high, too_high: too_low, foreign }
    }

    fn excess(&self, value: &Set, bound: &Set, printer: Printer) -> Vec<Text> {
        self.0.excess(bound, value, printer)
    }
}

impl<L: ValueNotation> Marking for Map<L> {
    fn compare(
        &self,
        given: &Answer<Self::Value>,
        expected: &Self::Value,
        printer: Printer,
    ) -> Comparison {
        let (mut too_weak, mut too_strong) = (Vec::new(), Vec::new());
        for key in given.value.differences(expected) {
            let binding = self.binding(key, &given.value[key], printer);
            if self.values.is_below(&expected[key], &given.value[key]) {
                too_weak.push(binding);
            } else {
                too_strong.push(binding);
            }
        }
        let too_low = Fault::of(Fault::TooStrong, too_strong);
        Comparison { too_low, too_high: Fault::of(Fault::TooWeak, too_weak), foreign: None }
    }

    fn excess(&self, value: &Self::Value, bound: &Self::Value, printer: Printer) -> Vec<Text> {
        let keys =
            value.differences(bound).filter(|&it| !self.values.is_below(&value[it], &bound[it]));
        keys.map(|key| self.binding(key, &value[key], printer)).collect()
    }
}

impl<L: Marking> Marking for Lifted<L> {
    fn compare(
        &self,
        given: &Answer<Self::Value>,
        expected: &Self::Value,
        printer: Printer,
    ) -> Comparison {
        let mut comparison = Comparison::default();
        match (&given.value, expected) {
            (Lift::Bottom, Lift::Bottom) => {}
            (Lift::Bottom, _) => comparison.too_low = Some(Fault::TooStrong(vec![Text::math("⊥")])),
            (value, Lift::Bottom) => {
                let whole = self.write(value, printer).text(printer);
                comparison.too_high = Some(Fault::TooWeak(vec![whole]));
            }
            (Lift::Value(value), Lift::Value(expected)) => {
                let given = Answer { value: value.clone(), foreign: given.foreign.clone() };
                comparison = self.0.compare(&given, expected, printer);
            }
        }
        comparison
    }

    fn excess(&self, value: &Self::Value, bound: &Self::Value, printer: Printer) -> Vec<Text> {
        match (value, bound) {
            (Lift::Bottom, _) => Vec::new(),
            (Lift::Value(value), Lift::Value(bound)) => self.0.excess(value, bound, printer),
            _ => self.write(value, printer).members.map(|it| it.text(printer)).collect(),
        }
    }
}
