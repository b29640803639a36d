//! What the student has chosen. All the panes share it.

use whilelab_core::analysis::{Cell, Live, Side};
use whilelab_core::notation::Text;
use whilelab_core::syntax::{Label, Variable};

use super::Shared;
use crate::explain::liveness;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Selection {
    pub label: Option<Label>,
    pub side: Option<Side>,
    pub variable: Option<Variable>,
}

/// What a line of a proof uses, for the other panes to light up.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Citation {
    pub cells: Vec<Cell>,
    pub edge: Option<(Label, Label)>,
}

/// The two places that a view scrolls to when they move.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Followed<T> {
    /// Where the run or the iteration stands.
    pub current: Option<T>,
    pub selected: Option<T>,
}

impl<T> Default for Followed<T> {
    fn default() -> Self {
        Self { current: None, selected: None }
    }
}

impl<T: Copy + PartialEq> Followed<T> {
    /// The place to scroll to, if either has moved. The current one comes first.
    pub fn moved_since(self, before: Self) -> Option<T> {
        let current = self.current.filter(|_| self.current != before.current);
        current.or(self.selected.filter(|_| self.selected != before.selected))
    }

    pub fn map<U>(self, convert: impl Fn(T) -> U) -> Followed<U> {
        Followed { current: self.current.map(&convert), selected: self.selected.map(&convert) }
    }
}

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
