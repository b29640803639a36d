//! Facts as the evaluator holds them.

use std::rc::Rc;

use crate::integer::Integer;
use crate::syntax::{Label, Variable};

/// A fact, in a form that is quick to compare. Sets are shown in this order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Item {
    Variable(Variable),
    NoLabel,
    Label(Label),
    Number(Integer),
    /// A member of AExp*, by its index.
    Compound(usize),
    Tuple(Rc<[Item]>),
}

impl Item {
    /// The work of comparing it with another, or of keeping it.
    #[inline]
    pub fn weight(&self) -> usize {
        match self {
            Self::Number(number) => 1 + number.words() as usize,
            Self::Tuple(parts) => parts.iter().map(Self::weight).sum(),
            _ => 1,
        }
    }
}
