//! The flat lattice of the integers.

use super::order::Lattice;
use crate::integer::Integer;

/// The integers side by side, with ⊥ below them all and ⊤ above.
pub struct Constants;

/// A value of [`Constants`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Constant {
    /// ⊥: no value at all.
    Bottom,
    /// Always this integer.
    Known(Integer),
    /// ⊤: not known to be constant.
    Top,
}

impl Lattice for Constants {
    type Value = Constant;

    fn bottom(&self) -> Constant {
        Constant::Bottom
    }

    fn top(&self) -> Constant {
        Constant::Top
    }

    fn join(&self, value: &mut Constant, other: &Constant) -> bool {
        if self.is_below(other, value) {
            return false;
        }
        *value = if *value == Constant::Bottom { other.clone() } else { Constant::Top };
        true
    }

    fn is_below(&self, lower: &Constant, upper: &Constant) -> bool {
        matches!((lower, upper), (Constant::Bottom, _) | (_, Constant::Top)) || lower == upper
    }
}
