//! Facts: the members of sets and the keys of maps.

use std::rc::Rc;

use crate::syntax::{AExp, Label, Variable};

/// A part of the program, or a tuple of such parts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Fact {
    /// `x`
    Variable(Variable),
    /// `3`
    Label(Label),
    /// `?`, which stands for no label.
    NoLabel,
    /// `a + b`
    Expression(AExp),
    /// `(x,3)`
    Tuple(Rc<[Fact]>),
}

impl Fact {
    /// `(first,second)`
    pub fn pair(first: Self, second: Self) -> Self {
        Self::Tuple(Rc::new([first, second]))
    }
}

/// The shape that all the facts of an analysis have. It says how to read them, since `1` may be a label or a number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FactKind {
    /// A variable of the program.
    Variable,
    /// A label of the program.
    Label,
    /// `?`
    NoLabel,
    /// An arithmetic expression that is more than a variable or a numeral.
    Expression,
    /// A lone numeral.
    Numeral,
    /// A tuple with parts of these kinds.
    Tuple(Vec<FactKind>),
    /// The first of two kinds that fits.
    Either(Box<[FactKind; 2]>),
}

impl FactKind {
    /// A fact of this kind or of the `other`.
    pub fn or(self, other: Self) -> Self {
        Self::Either(Box::new([self, other]))
    }
}
