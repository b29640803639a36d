//! The Definition pane: the text, and what is drawn on it.

use whilelab_core::definition::Reading;
use whilelab_core::diagnostic::{Problem, Span};

use super::Shared;

pub struct DefinitionSource {
    pub text: String,
    pub reading: Reading,
}

#[derive(Clone, PartialEq)]
pub struct DefinitionView {
    pub source: Shared<DefinitionSource>,
    /// Those of reading it, and any that solving met.
    pub problems: Vec<Problem>,
    /// The clauses that the chosen cell is about.
    pub cited: Vec<Span>,
    /// The clauses that vetting blames.
    pub faulty: Vec<Span>,
    /// The part that was last asked for, and how many have been.
    pub sought: Option<(Span, u32)>,
}
