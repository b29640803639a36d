//! The ready-made tables of live variables that can be put under test.

use crate::analysis::{Live, Set, Start, Table};

/// A table to start from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StartingTable {
    /// The least solution.
    #[default]
    Least,
    /// The greatest solution of the equations.
    Greatest,
    /// Every variable live everywhere, which solves the constraints.
    Everything,
    /// The least solution with isolated exits assumed, which may break a constraint.
    IsolatedExits,
}

impl StartingTable {
    /// This table for the program that `least` belongs to.
    pub fn table(self, least: &Live) -> Table<Set> {
        match self {
            Self::Least => least.table.clone(),
            Self::Greatest => least.equations.clone().fixed_point(Start::Top).table,
            Self::Everything => {
                least.equations.filled(Set::full(least.program().variables().len()))
            }
            Self::IsolatedExits => least.with_isolated_exits(true).table,
        }
    }
}
