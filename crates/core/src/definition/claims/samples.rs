//! Integers and values to try a definition on.

use super::{Claims, Sense, Stated, stated};
use crate::budget::Budget;
use crate::definition::check::checked::Checked;
use crate::definition::limits::CLAIM_WORK;
use crate::definition::values::{AbstractValue, Values};
use crate::integer::Integer;
use crate::lattice::{Bound, Interval, Lattice, Lift, Mapping};
use crate::presentation::AnyValue;
use crate::set::Set;

/// The most numerals of a definition that are tried.
const MOST_NUMERALS: usize = 24;
/// Every integer up to this size is a sample.
const SMALL: i64 = 20;
/// A class with too few samples gets more from the integers up to this size.
const MODEST: i64 = 130;
const LARGE: [i64; 4] = [999, 1_000, 1_000_003, 1 << 40];

/// The distinct numerals that are written in the definition.
pub fn numerals(checked: &Checked) -> Vec<Integer> {
    let mut numerals = Vec::new();
    for number in checked.numerals.iter().filter(|number| number.words() <= 2) {
        if numerals.len() < MOST_NUMERALS && !numerals.contains(number) {
            numerals.push(number.clone());
        }
    }
    numerals
}

/// The least value that covers `number`, unless the classes are too slow or do not say.
pub fn covering(values: &Values, number: &Integer, budget: &mut Budget) -> Option<AbstractValue> {
    budget.spend(2);
    budget.lend(CLAIM_WORK, |budget| values.of(number, budget)).ok()
}

/// Small integers, those round the definition's numerals, some large ones, and a few of each class.
pub fn integers(checked: &Checked) -> Vec<Integer> {
    let mut sizes: Vec<Integer> = (0..=SMALL).map(Integer::from).collect();
    for numeral in numerals(checked) {
        sizes.extend([0, -1, 1].map(|offset| numeral.shifted(offset)));
    }
    sizes.extend(LARGE.map(Integer::from));
    let mut samples = Vec::new();
    let mut add = |number: Integer| {
        if !samples.contains(&number) {
            samples.push(number);
        }
    };
    for size in sizes {
        add(size.clone());
        add(size.negated());
    }
    let (mut members, mut budget) = ([0; 64], Budget::of(4 * CLAIM_WORK));
    for number in (0..=MODEST).flat_map(|size| [size, -size]).map(Integer::from) {
        if !budget.is_exhausted()
            && let Some(AbstractValue::Classes(set)) =
                covering(checked.values(), &number, &mut budget)
        {
            let members = &mut members[set.trailing_zeros() as usize % 64];
            *members += 1;
            if *members <= 4 {
                add(number);
            }
        }
    }
    samples
}

/// The values that one fact may have in a sample. The first says the least, and the next are the simplest.
pub struct Palette(Option<Vec<AbstractValue>>);

impl Palette {
    pub(crate) fn of(checked: &Checked) -> Self {
        if checked.sense() != Sense::Map {
            return Self(None);
        }
        let values = checked.values();
        let mut numbers = [0, 1, -1, 2, -2, 3].map(Integer::from).to_vec();
        for numeral in numerals(checked) {
            numbers.extend([numeral.shifted(1), numeral.shifted(-1), numeral.negated(), numeral]);
        }
        let interval = |low, high| AbstractValue::Interval(Interval::new(low, high));
        let mut all: Vec<AbstractValue> = match values {
            Values::Classes(rules) => {
                (0..rules.lattice.names.len()).map(|class| values.of_classes(1 << class)).collect()
            }
            _ => numbers
                .iter()
                .filter_map(|number| covering(values, number, &mut Budget::unlimited()))
                .collect(),
        };
        for index in 1..all.len() {
            for other in [0, index - 1] {
                let mut joined = all[index].clone();
                values.join(&mut joined, &all[other]);
                all.push(joined);
            }
        }
        if matches!(values, Values::Intervals) {
            for number in numbers.into_iter().map(Bound::Finite) {
                all.push(interval(number.clone(), Bound::Infinity));
                all.push(interval(Bound::MinusInfinity, number));
            }
        }
        let mut distinct = vec![values.top()];
        for value in all {
            if !distinct.contains(&value) {
                distinct.push(value);
            }
        }
        Self(Some(distinct))
    }

    /// How many there are. A fact of a set is out or in.
    pub fn size(&self) -> usize {
        self.0.as_ref().map_or(2, Vec::len)
    }

    /// The value of a cell in which each fact has the value that `choices` gives it.
    pub fn value(&self, choices: &[usize], budget: &mut Budget) -> AnyValue {
        budget.spend(3 * choices.len() as u64);
        match &self.0 {
            Some(values) => {
                let chosen: Vec<_> = choices.iter().map(|&choice| values[choice].clone()).collect();
                AnyValue::new(Lift::Value(Mapping::of(&chosen)))
            }
            None => {
                let members = (0..choices.len()).filter(|&fact| choices[fact] > 0);
                AnyValue::new(Set::of(choices.len(), members))
            }
        }
    }
}

/// Compares the cells of two analyses over the same facts. Values of different lattices are compared
/// by the sample integers that they cover.
pub struct Precision {
    values: [Values; 2],
    /// For each sample, the least value that covers it in each lattice.
    samples: Vec<[AbstractValue; 2]>,
}

impl Precision {
    pub(crate) fn between(definitions: [&Checked; 2]) -> Self {
        let values = definitions.map(|checked| checked.values().clone());
        let mut precision = Self { values, samples: Vec::new() };
        let mut budget = Budget::of(8 * CLAIM_WORK);
        for number in definitions.into_iter().flat_map(integers) {
            if !budget.is_exhausted() {
                precision.samples.extend(precision.sample(&number, &mut budget));
            }
        }
        precision
    }

    fn sample(&self, number: &Integer, budget: &mut Budget) -> Option<[AbstractValue; 2]> {
        let [ours, theirs] = &self.values;
        Some([covering(ours, number, budget)?, covering(theirs, number, budget)?])
    }

    /// Whether, of the two `cells`, the one with the index `own` says at least as much as the other about every fact.
    pub fn is_as_precise(
        &self,
        claims: &Claims,
        cells: &[AnyValue; 2],
        own: usize,
        budget: &mut Budget,
    ) -> bool {
        let (ours, theirs) = (&cells[own], &cells[1 - own]);
        if claims.says_no_run(ours) || claims.says_no_run(theirs) {
            return claims.says_no_run(ours);
        }
        budget.spend(2 * claims.count() as u64);
        (0..claims.count()).all(|fact| match (stated(ours, fact), stated(theirs, fact)) {
            (Stated::Value(ours), Stated::Value(theirs)) => {
                self.is_within(own, &ours, &theirs, budget)
            }
            _ => claims.is_at_stake(ours, fact) || !claims.is_at_stake(theirs, fact),
        })
    }

    fn is_within(
        &self,
        own: usize,
        ours: &AbstractValue,
        theirs: &AbstractValue,
        budget: &mut Budget,
    ) -> bool {
        let mut edges = Vec::new();
        match (ours, theirs) {
            _ if *theirs == self.values[1 - own].top() => return true,
            (AbstractValue::Interval(_), AbstractValue::Interval(_)) => {
                return Values::Intervals.is_below(ours, theirs);
            }
            (AbstractValue::Interval(interval), _) | (_, AbstractValue::Interval(interval)) => {
                for end in interval.finite_ends() {
                    edges.extend((-1..=1).filter_map(|by| self.sample(&end.shifted(by), budget)));
                }
            }
            _ => {}
        }
        budget.spend(self.samples.len() as u64 / 2);
        self.samples.iter().chain(&edges).all(|sample| {
            !self.values[own].is_below(&sample[own], ours)
                || self.values[1 - own].is_below(&sample[1 - own], theirs)
        })
    }
}
