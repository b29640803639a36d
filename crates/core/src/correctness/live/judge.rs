//! Says what a table of live variables is: a solution of LV^⊆, of LV⁼, the least one, or none.

use std::rc::Rc;

use crate::analysis::{Cell, Live, Set, Side, Start, Table};
use crate::flow::Flow;
use crate::syntax::Label;

/// A cell that is not what its right-hand side gives, and the variables that make the difference.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mismatch {
    /// The cell on the left.
    pub cell: Cell,
    /// The variables that one side has and the other lacks.
    pub variables: Set,
}

/// Where a table falls short of the constraints, of the equations and of the least solution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Judgement {
    /// The constraints that fail, with the variables missing on their left.
    pub violations: Vec<Mismatch>,
    /// The equations that fail because their left side has more.
    pub surplus: Vec<Mismatch>,
    /// The cells that have more than the least solution does.
    pub above_least: Vec<Mismatch>,
}

impl Judgement {
    /// Judges `table` by the equations that `least` solves.
    pub fn of(least: &Live, table: &Table<Set>) -> Self {
        let labels = &least.system().flow.labels;
        Self {
            violations: violations(least, &least.system().flow, table),
            surplus: mismatches(labels, |cell| {
                table[cell].without(&least.equations.right_hand_set(cell, table))
            }),
            above_least: mismatches(labels, |cell| table[cell].without(&least.table[cell])),
        }
    }

    /// live ⊨ LV^⊆(S)
    pub fn solves_constraints(&self) -> bool {
        self.violations.is_empty()
    }

    /// live ⊨ LV⁼(S)
    pub fn solves_equations(&self) -> bool {
        self.solves_constraints() && self.surplus.is_empty()
    }

    /// Whether it is the least solution.
    pub fn is_least(&self) -> bool {
        self.solves_constraints() && self.above_least.is_empty()
    }
}

/// The constraints of LV^⊆(S) that `table` fails, where S has the given `flow` and is made of the program's blocks.
pub fn violations(least: &Live, flow: &Rc<Flow>, table: &Table<Set>) -> Vec<Mismatch> {
    let mut equations = least.equations.clone();
    equations.system.flow = flow.clone();
    equations.system.isolated = false;
    mismatches(&flow.labels, |cell| equations.right_hand_set(cell, table).without(&table[cell]))
}

fn mismatches(labels: &[Label], difference: impl Fn(Cell) -> Set) -> Vec<Mismatch> {
    let cells = labels.iter().flat_map(|&label| Side::BOTH.map(|side| side.of(label)));
    cells
        .map(|cell| Mismatch { cell, variables: difference(cell) })
        .filter(|found| !found.variables.is_empty())
        .collect()
}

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
                least.equations.filled(Set::full(least.system().program.variables().len()))
            }
            Self::IsolatedExits => least.with_isolated_exits(true).table,
        }
    }
}
