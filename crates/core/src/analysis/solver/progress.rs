//! What the solver reports: where it is, what its last step did, and why it stopped.

use std::collections::VecDeque;

use crate::diagnostic::Problem;
use crate::syntax::Label;
use crate::table::Cell;

/// How often a loop head may change without widening, in a lattice that has infinite chains.
pub const MOST_CHANGES: u32 = 2_000;

/// Where a solver is, and what its last step did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    /// Whether there is more to do.
    pub status: Status,
    /// The steps taken so far.
    pub steps: u64,
    /// The equations evaluated so far, as the textbook counts them. Fewer are really computed.
    pub evaluations: u64,
    /// The passes begun, in a round-robin.
    pub passes: u64,
    /// The label that the last step updated, unless it updated them all at once.
    pub visited: Option<Label>,
    /// The cells that the last step changed.
    pub changed: Vec<Cell>,
    /// Those of them that widening took higher than their equation did.
    pub widened: Vec<Cell>,
    /// What the last step put on the worklist.
    pub added: Vec<Label>,
    /// The worklist, or the rest of this pass.
    pub waiting: VecDeque<Label>,
    /// Whether any step has widened a cell, so that the result may be above the least solution.
    pub has_widened: bool,
    /// Whether the last step was one of narrowing.
    pub was_narrowing: bool,
}

impl Progress {
    /// Whether the table is the result.
    pub fn is_finished(&self) -> bool {
        self.status == Status::Finished
    }

    /// Whether there are more steps to take.
    pub fn is_running(&self) -> bool {
        matches!(self.status, Status::Iterating | Status::Narrowing)
    }
}

/// The stage that solving has come to.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Status {
    /// The cells are on their way from ⊥, or from ⊤.
    #[default]
    Iterating,
    /// Widening went past the least solution, and the cells are coming down again.
    Narrowing,
    /// The table solves the equations. After widening, it is only sure to solve the constraints.
    Finished,
    /// Solving cannot go on.
    Failed(Failure),
}

/// Why there is no solution to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// A function of the analysis reported this error.
    Analysis(Box<Problem>),
    /// This cell moved against the direction of the iteration, so its function is not monotone.
    NotMonotone(Cell),
    /// Without widening, this cell was still moving after [`MOST_CHANGES`] changes.
    EndlessChain(Cell),
    /// Solving went past the limit on work of its equations.
    TooMuchWork,
}
