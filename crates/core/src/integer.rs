//! Integers of any size up to the limit, with machine words as the fast case.

use std::cmp::Ordering;
use std::fmt;
use std::rc::Rc;

use num_bigint::BigInt;

use crate::budget::Budget;
use crate::limits::INTEGER_BITS;

/// A value of ℤ. Copies of a large one share its digits, so that states are cheap to keep.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Integer(Size);

/// `Large` never holds what `Small` could, so derived equality is numeric equality.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Size {
    Small(i64),
    Large(Rc<BigInt>),
}

/// A binary arithmetic operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
    /// `%`
    Remainder,
}

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Undefined {
    /// A divisor is zero.
    DivisionByZero,
    /// A result is past the limit on integers.
    TooLarge,
    /// Working it out is past the [`Budget`].
    TooCostly,
}

impl Integer {
    /// 0
    pub const ZERO: Self = Self(Size::Small(0));

    /// Reads ASCII digits. `None` if they are not digits or are past the limit.
    pub fn from_digits(digits: &str) -> Option<Self> {
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        if let Ok(small) = digits.parse() {
            return Some(Self(Size::Small(small)));
        }
        let digits = digits.trim_start_matches('0');
        // A digit carries more than three bits, so longer text need not be converted to be refused.
        if digits.len() > INTEGER_BITS / 3 {
            return None;
        }
        Self::from_large(BigInt::parse_bytes(digits.as_bytes(), 10)?).ok()
    }

    fn from_large(value: BigInt) -> Result<Self, Undefined> {
        match i64::try_from(&value) {
            Ok(small) => Ok(Self(Size::Small(small))),
            Err(_) if value.bits() > INTEGER_BITS as u64 => Err(Undefined::TooLarge),
            Err(_) => Ok(Self(Size::Large(Rc::new(value)))),
        }
    }

    fn to_large(&self) -> Rc<BigInt> {
        match &self.0 {
            Size::Small(small) => Rc::new(BigInt::from(*small)),
            Size::Large(large) => large.clone(),
        }
    }

    /// The value, if it fits a machine word.
    #[inline(always)]
    pub fn to_small(&self) -> Option<i64> {
        match self.0 {
            Size::Small(small) => Some(small),
            Size::Large(_) => None,
        }
    }

    /// How many 64-bit words it holds outside itself.
    pub fn words(&self) -> u64 {
        match &self.0 {
            Size::Small(_) => 0,
            Size::Large(large) => large.bits() / 64 + 1,
        }
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        *self < Self::ZERO
    }

    /// The integer `offset` away, or 0 if that is past the limit.
    pub fn shifted(&self, offset: i64) -> Self {
        Operator::Add.apply(self, &offset.into(), &mut Budget::unlimited()).unwrap_or(Self::ZERO)
    }

    /// The integer with the other sign.
    pub fn negated(&self) -> Self {
        // The limit is on the magnitude, so this never fails.
        Operator::Subtract.apply(&Self::ZERO, self, &mut Budget::unlimited()).unwrap_or(Self::ZERO)
    }

    /// The digits if they are few, or else a form that fits on a line.
    pub fn abbreviated(&self) -> String {
        match self.elided() {
            (ends, Some(digits)) => format!("{ends} ({digits} digits)"),
            (all, None) => all,
        }
    }

    /// The same in two parts: what is shown of the number, and the count of its digits if that is told.
    pub fn elided(&self) -> (String, Option<usize>) {
        if self.words() > 16 {
            return (self.approximated(), None);
        }
        let text = self.to_string();
        match text.trim_start_matches('-').len() {
            ..=20 => (text, None),
            digits => (format!("{}…{}", &text[..5], &text[text.len() - 4..]), Some(digits)),
        }
    }

    /// Scientific notation from the leading bits, since all the digits would take too long to find.
    fn approximated(&self) -> String {
        let large = self.to_large();
        let (magnitude, dropped) = (large.magnitude(), large.bits() - 53);
        let leading = u64::try_from(magnitude >> dropped).unwrap_or(1) as f64;
        let logarithm = leading.log10() + dropped as f64 * std::f64::consts::LOG10_2;
        let mut exponent = logarithm.trunc();
        let mut mantissa = 10f64.powf(logarithm.fract());
        // Rounding would otherwise print 10.000.
        if mantissa >= 9.9995 {
            exponent += 1.0;
            mantissa = 1.0;
        }
        let sign = if self.is_negative() { "-" } else { "" };
        format!("≈{sign}{mantissa:.3}e{exponent}")
    }
}

impl Operator {
    /// Its sign in a program.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
        }
    }

    /// The result on machine words, unless it overflows or divides by zero.
    #[inline(always)]
    pub fn apply_small(self, left: i64, right: i64) -> Option<i64> {
        match self {
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::Divide => left.checked_div(right),
            Self::Remainder => left.checked_rem(right),
        }
    }

    /// Division rounds toward zero, and a remainder takes the dividend's sign.
    /// Only large operands are charged for.
    pub fn apply(
        self,
        left: &Integer,
        right: &Integer,
        budget: &mut Budget,
    ) -> Result<Integer, Undefined> {
        if let (Some(left), Some(right)) = (left.to_small(), right.to_small())
            && let Some(result) = self.apply_small(left, right)
        {
            return Ok(result.into());
        }
        let (m, n) = (left.words() + 1, right.words() + 1);
        if budget.is_exhausted() {
            return Err(Undefined::TooCostly);
        }
        let is_linear = matches!(self, Self::Add | Self::Subtract);
        budget.spend(8 + if is_linear { (m + n) / 4 } else { m * n / 2 });
        let (a, b) = (left.to_large(), right.to_large());
        Integer::from_large(match self {
            Self::Add => &*a + &*b,
            Self::Subtract => &*a - &*b,
            Self::Multiply => &*a * &*b,
            _ if *right == Integer::ZERO => return Err(Undefined::DivisionByZero),
            Self::Divide => &*a / &*b,
            Self::Remainder => &*a % &*b,
        })
    }
}

impl From<i64> for Integer {
    #[inline(always)]
    fn from(value: i64) -> Self {
        Self(Size::Small(value))
    }
}

impl Ord for Integer {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.to_small(), other.to_small()) {
            (Some(left), Some(right)) => left.cmp(&right),
            _ => self.to_large().cmp(&other.to_large()),
        }
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Size::Small(small) => small.fmt(out),
            Size::Large(large) => large.fmt(out),
        }
    }
}
