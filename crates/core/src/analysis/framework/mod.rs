//! The monotone framework: what an analysis must say, and the equations and solvers that follow.

mod equations;
mod iteration;
mod kill_gen;
mod set;
mod solution;
mod table;

pub use equations::{Equations, System};
pub use iteration::{Iteration, Order, Progress, Strategy};
pub use kill_gen::KillGen;
pub use set::Set;
pub use solution::{FactTable, Solution, Start};
pub use table::{Cell, Side, Table};

use crate::integer::Integer;
use crate::syntax::{AExp, Label, Variable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Join {
    /// A "may" analysis.
    Union,
    /// A "must" analysis, whose lattice is ordered by ⊇.
    Intersection,
    /// Of maps, variable by variable.
    Pointwise,
}

impl Join {
    pub fn symbol(self) -> &'static str {
        ["∪", "∩", "⊔"][self as usize]
    }
}

/// One thing that an analysis says about a point of the program.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Fact {
    Variable(Variable),
    /// (x,ℓ), or (x,?) with no label.
    Definition(Variable, Option<Label>),
    Expression(AExp),
    /// x↦n, or x↦⊤ with no value.
    Constant(Variable, Option<Integer>),
    /// The ⊥ of constant propagation.
    Unreached,
}

impl Fact {
    /// What goes round a value that starts with this fact.
    pub fn brackets(&self) -> [&'static str; 2] {
        match self {
            Self::Variable(_) | Self::Definition(..) | Self::Expression(_) => ["{", "}"],
            Self::Constant(..) => ["[", "]"],
            Self::Unreached => ["", ""],
        }
    }
}

pub type Facts<'a> = Box<dyn Iterator<Item = Fact> + 'a>;

/// A lattice of values, an extremal value ι, and a monotone transfer function for each label.
pub trait Framework: 'static {
    type Value: Clone + PartialEq;

    fn bottom(&self) -> Self::Value;
    fn top(&self) -> Self::Value;
    fn join(&self, value: &mut Self::Value, other: &Self::Value);
    fn extremal_value(&self) -> Self::Value;
    fn transfer(&self, label: Label, value: &Self::Value) -> Self::Value;

    /// A value as people read it.
    fn facts<'a>(&'a self, value: &'a Self::Value) -> Facts<'a>;
    /// The value that reads as `facts`.
    fn value(&self, facts: &[Fact]) -> Self::Value;

    /// kill(ℓ) and gen(ℓ), if the transfer functions are made of them.
    fn kill_and_gen(&self, _label: Label) -> Option<[Facts<'_>; 2]> {
        None
    }
}

/// How an analysis is presented. All but the key and the name may hold formulas between `$` signs.
#[derive(Debug, PartialEq, Eq)]
pub struct Definition {
    /// Names it in commands and links.
    pub key: &'static str,
    pub name: &'static str,
    /// The `LV` of LV_entry.
    pub symbol: &'static str,
    pub direction: Direction,
    pub join: Join,
    pub meaning: &'static str,
    pub lattice: &'static str,
    pub extremal_value: &'static str,
    pub transfer: &'static [&'static str],
}
