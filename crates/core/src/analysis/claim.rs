//! Holding what a table says against what a run has really done.

use std::rc::Rc;

use crate::expressions::Expressions;
use crate::notation::{Printer, Text};
use crate::semantics::History;

/// What a value `V` of an analysis claims about any run that comes to its point.
pub trait Claim<V> {
    /// Checks each thing that `value` claims, or must allow, against `history`.
    fn observe(&self, value: &V, history: &History, printer: Printer) -> Vec<Observation>;

    /// The expressions whose evaluations the history must record, if the claim is about any.
    fn expressions(&self) -> Option<Rc<Expressions>> {
        None
    }
}

/// One fact, held against a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Observation {
    /// Whether the run bears it out.
    pub finding: Finding,
    /// What the table says and what the run has, as a sentence.
    pub sentence: Text,
}

/// How a fact stands against a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    /// The run bears it out.
    Holds,
    /// The run contradicts it.
    Fails,
    /// The run is no evidence either way.
    Inconclusive,
}

impl Finding {
    /// [`Holds`](Self::Holds) or [`Fails`](Self::Fails).
    pub fn of(holds: bool) -> Self {
        if holds { Self::Holds } else { Self::Fails }
    }
}
