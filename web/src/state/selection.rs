//! What the student has chosen. All the views share it.

use whilelab_core::analysis::{Cell, Live};
use whilelab_core::notation::Text;
use whilelab_core::syntax::{Label, Variable};
use whilelab_lab::explain::liveness;

use super::shared::Shared;

/// Asks why a variable is live or dead at a cell.
#[derive(Clone, PartialEq)]
pub struct LivenessQuestion {
    pub live: Shared<Live>,
    pub cell: Cell,
    pub variable: Variable,
}

impl LivenessQuestion {
    /// The reason, and the paths through the graph that show it.
    pub fn answer(&self) -> (Text, Vec<Vec<Label>>) {
        liveness::why(&self.live, self.cell, self.variable)
    }
}
