//! The choices of how to solve.

use crate::analysis::system::System;
use crate::syntax::Label;

/// How to solve a system of equations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Method {
    /// What one step does.
    pub strategy: Strategy,
    /// The order of a pass, or of the first worklist.
    pub order: Order,
    /// The value that every cell starts with.
    pub start: Start,
    /// Whether to solve the constraints and not the equations: a cell is then raised just enough to
    /// meet its right-hand side, and never lowered. That only makes sense from ⊥.
    pub constraints: bool,
    /// Whether loop heads are widened. It makes no difference on a lattice whose chains are finite.
    pub widening: bool,
}

impl Method {
    /// The quickest way to the least solution of the equations.
    pub const FASTEST: Self = Self {
        strategy: Strategy::RoundRobin,
        order: Order::Best,
        start: Start::Bottom,
        constraints: false,
        widening: true,
    };

    /// One of the textbook's ways to solve the equations.
    pub fn new(strategy: Strategy, order: Order, start: Start) -> Self {
        Self { strategy, order, start, ..Self::FASTEST }
    }
}

/// What one step of the solver does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    /// It applies F to all 2n cells at once.
    #[default]
    Simultaneous,
    /// It updates the next label of a pass, until a whole pass changes nothing.
    RoundRobin,
    /// It updates the first label of the worklist, and adds those that depend on it.
    Worklist,
}

/// The order in which labels are visited.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    /// Numbers in ascending order, and then names as they appear.
    #[default]
    ByLabel,
    /// The reverse of that.
    Reverse,
    /// Reverse postorder along the direction of the analysis.
    Best,
}

impl Order {
    pub(super) fn labels(self, system: &System) -> Vec<Label> {
        if self == Self::Best {
            return system.best_order();
        }
        let program = &system.program;
        let mut labels: Vec<Label> = program.labels().collect();
        labels.sort_by_cached_key(|&label| program.label_name(label).parse().unwrap_or(usize::MAX));
        if self == Self::Reverse {
            labels.reverse();
        }
        labels
    }
}

/// The end of the lattice that an iteration starts from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Start {
    /// From ⊥ it rises to the least solution.
    #[default]
    Bottom,
    /// From ⊤ it falls to the greatest.
    Top,
}
