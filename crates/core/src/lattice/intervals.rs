//! Intervals of integers, with their arithmetic.

use super::order::Lattice;
use crate::budget::Budget;
use crate::integer::{Integer, Operator};
use crate::limits::INTEGER_BITS;
use crate::syntax::Relation;

/// The intervals, ordered by ⊆. Its chains are infinite, so it widens.
pub struct Intervals;

/// One end of an interval.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bound {
    /// -∞
    MinusInfinity,
    /// An integer.
    Finite(Integer),
    /// ∞
    Infinity,
}

use Bound::{Finite, Infinity, MinusInfinity};

const ZERO: Bound = Finite(Integer::ZERO);

thread_local! {
    static LARGEST: Integer = largest();
}

/// The largest integer within the limit. If n has k bits that are all set, then n * (n + 2) has 2k.
fn largest() -> Integer {
    let doubled = |ones: Integer, _| {
        let budget = &mut Budget::unlimited();
        let factor = Operator::Add.apply(&ones, &2.into(), budget);
        factor.and_then(|factor| Operator::Multiply.apply(&ones, &factor, budget)).unwrap_or(ones)
    };
    (0..INTEGER_BITS.ilog2()).fold(1.into(), doubled)
}

impl Bound {
    fn of(number: i64) -> Self {
        Finite(number.into())
    }

    pub(crate) fn infinity(is_negative: bool) -> Self {
        if is_negative { MinusInfinity } else { Infinity }
    }

    fn negated(&self) -> Self {
        match self {
            MinusInfinity => Infinity,
            Finite(number) => Finite(number.negated()),
            Infinity => MinusInfinity,
        }
    }

    /// The sum, of bounds that are not opposite infinities. One that is past the integer limit is infinite.
    fn plus(&self, other: &Self, budget: &mut Budget) -> Self {
        match (self, other) {
            (Finite(left), Finite(right)) => Operator::Add
                .apply(left, right, budget)
                .map_or_else(|_| Self::infinity(left.is_negative()), Finite),
            (Finite(_), infinite) | (infinite, _) => infinite.clone(),
        }
    }

    /// The limit that a product or a quotient tends to. A divisor is not zero.
    fn scaled(&self, operator: Operator, other: &Self, budget: &mut Budget) -> Self {
        let infinite = || Self::infinity((*self < ZERO) != (*other < ZERO));
        match (self, other) {
            (Finite(left), Finite(right)) => {
                operator.apply(left, right, budget).map_or_else(|_| infinite(), Finite)
            }
            (_, MinusInfinity | Infinity) if operator == Operator::Divide => ZERO,
            _ if *self == ZERO || *other == ZERO => ZERO,
            _ => infinite(),
        }
    }
}

/// The integers from one bound to another. Every empty interval is [`Interval::EMPTY`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    low: Bound,
    high: Bound,
}

impl Interval {
    /// ⊥
    pub const EMPTY: Self = Self { low: Infinity, high: MinusInfinity };
    /// ⊤
    pub const ALL: Self = Self { low: MinusInfinity, high: Infinity };

    /// [`low`, `high`]. A bound that overflowed to the wrong infinity stops at the largest integer.
    pub fn new(low: Bound, high: Bound) -> Self {
        match (low, high) {
            (low, high) if low > high => Self::EMPTY,
            (Infinity, high) => Self { low: Finite(LARGEST.with(Integer::clone)), high },
            (low, MinusInfinity) => Self { low, high: Finite(LARGEST.with(Integer::negated)) },
            (low, high) => Self { low, high },
        }
    }

    /// [`number`, `number`]
    pub fn point(number: Integer) -> Self {
        Self { low: Finite(number.clone()), high: Finite(number) }
    }

    /// Its only member, if it has just one.
    pub fn as_point(&self) -> Option<&Integer> {
        match &self.low {
            Finite(number) if self.low == self.high => Some(number),
            _ => None,
        }
    }

    /// Its low bound and its high one.
    pub fn ends(&self) -> [&Bound; 2] {
        [&self.low, &self.high]
    }

    /// Those of its two bounds that are integers.
    pub fn finite_ends(&self) -> impl Iterator<Item = &Integer> {
        self.ends()
            .into_iter()
            .filter_map(|end| if let Finite(number) = end { Some(number) } else { None })
    }

    /// Whether it has no member.
    pub fn is_empty(&self) -> bool {
        self.low == Infinity
    }

    /// How many 64-bit words its bounds hold outside themselves.
    pub fn words(&self) -> u64 {
        let words = |bound: &Bound| if let Finite(number) = bound { number.words() } else { 0 };
        words(&self.low) + words(&self.high)
    }

    /// The members that it shares with `other`.
    pub fn meet(&self, other: &Self) -> Self {
        Self::new((&self.low).max(&other.low).clone(), (&self.high).min(&other.high).clone())
    }

    /// The negations of its members.
    pub fn negated(&self) -> Self {
        Self { low: self.high.negated(), high: self.low.negated() }
    }

    /// An interval with every result of `operator` on members of the two. Only `%` may not give the smallest.
    pub fn apply(&self, operator: Operator, right: &Self, budget: &mut Budget) -> Self {
        if self.is_empty() || right.is_empty() {
            return Self::EMPTY;
        }
        match operator {
            Operator::Add => {
                Self::new(self.low.plus(&right.low, budget), self.high.plus(&right.high, budget))
            }
            Operator::Subtract => self.apply(Operator::Add, &right.negated(), budget),
            Operator::Multiply => self.corners(operator, right, budget),
            Operator::Divide => {
                let mut result = Self::EMPTY;
                for side in
                    [Self::new(MinusInfinity, Bound::of(-1)), Self::new(Bound::of(1), Infinity)]
                {
                    let divisors = right.meet(&side);
                    if !divisors.is_empty() {
                        Intervals.join(&mut result, &self.corners(operator, &divisors, budget));
                    }
                }
                result
            }
            Operator::Remainder => self.remainder(right, budget),
        }
    }

    /// Products and quotients are at their extremes where both operands are.
    fn corners(&self, operator: Operator, right: &Self, budget: &mut Budget) -> Self {
        let (mut low, mut high) = (Infinity, MinusInfinity);
        for left in [&self.low, &self.high] {
            for right in [&right.low, &right.high] {
                let corner = left.scaled(operator, right, budget);
                low = low.min(corner.clone());
                high = high.max(corner);
            }
        }
        Self::new(low, high)
    }

    fn remainder(&self, right: &Self, budget: &mut Budget) -> Self {
        if let (Some(left), Some(right)) = (self.as_point(), right.as_point()) {
            return Operator::Remainder.apply(left, right, budget).map_or(Self::EMPTY, Self::point);
        }
        // A remainder lies between zero and its dividend, and is nearer to zero than its divisor.
        let largest = right.low.negated().max(right.high.clone()).plus(&Bound::of(-1), budget);
        let towards_zero = Self::new(self.low.clone().min(ZERO), self.high.clone().max(ZERO));
        towards_zero.meet(&Self::new(largest.negated(), largest))
    }

    /// The smallest interval with those of its members that stand in `relation` to some member of `right`.
    pub fn satisfying(&self, relation: Relation, right: &Self) -> Self {
        if right.is_empty() {
            return Self::EMPTY;
        }
        let shifted = |bound: &Bound, by| bound.plus(&Bound::of(by), &mut Budget::unlimited());
        self.meet(&match relation {
            Relation::Equal => right.clone(),
            Relation::AtMost => Self::new(MinusInfinity, right.high.clone()),
            Relation::AtLeast => Self::new(right.low.clone(), Infinity),
            Relation::Less => Self::new(MinusInfinity, shifted(&right.high, -1)),
            Relation::Greater => Self::new(shifted(&right.low, 1), Infinity),
            Relation::Unequal if right.as_point().is_none() => Self::ALL,
            Relation::Unequal if self.low == right.low => {
                Self::new(shifted(&right.low, 1), Infinity)
            }
            Relation::Unequal if self.high == right.high => {
                Self::new(MinusInfinity, shifted(&right.high, -1))
            }
            Relation::Unequal => Self::ALL,
        })
    }
}

impl Lattice for Intervals {
    type Value = Interval;

    fn bottom(&self) -> Interval {
        Interval::EMPTY
    }

    fn top(&self) -> Interval {
        Interval::ALL
    }

    fn join(&self, value: &mut Interval, other: &Interval) -> bool {
        let grows = !self.is_below(other, value);
        if other.low < value.low {
            value.low = other.low.clone();
        }
        if other.high > value.high {
            value.high = other.high.clone();
        }
        grows
    }

    fn is_below(&self, lower: &Interval, upper: &Interval) -> bool {
        upper.low <= lower.low && lower.high <= upper.high
    }

    /// A bound that moves jumps to 0 if that lies ahead, and otherwise to infinity.
    fn widen(&self, old: &Interval, new: &Interval) -> Interval {
        let mut widened = new.clone();
        if !old.is_empty() && new.low < old.low {
            widened.low = if new.low >= ZERO { ZERO } else { MinusInfinity };
        }
        if !old.is_empty() && new.high > old.high {
            widened.high = if new.high <= ZERO { ZERO } else { Infinity };
        }
        widened
    }

    fn needs_widening(&self) -> bool {
        true
    }
}
