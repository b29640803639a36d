//! The flat lattice of the integers.

use super::map::ValueNotation;
use super::order::Lattice;
use crate::fields;
use crate::integer::Integer;
use crate::notation::{Printer, Text};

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

impl ValueNotation for Constants {
    fn write(&self, value: &Constant, printer: Printer) -> Text {
        match value {
            Constant::Bottom => Text::math("⊥"),
            Constant::Known(integer) => Text::math(&printer.number(integer)),
            Constant::Top => Text::math("⊤"),
        }
    }

    fn read(&self, key: &str, text: &str) -> Result<Constant, String> {
        fields::integer(key, text).map(Constant::Known)
    }

    fn example(&self) -> String {
        "3".to_owned()
    }
}
