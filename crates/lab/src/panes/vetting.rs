//! The Vetting pane: what the search has found against a definition, and how it compares with another.

use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{Compared, Vetted};
use whilelab_core::diagnostic::Span;

use super::Shared;
use crate::explain::vetting::{Section, sections};

#[derive(Clone, PartialEq)]
pub struct VettingView {
    pub vetted: Shared<Vetted>,
    /// The shipped analyses over the same facts.
    pub comparable: Vec<Named>,
    /// The one of them that has been chosen, and how the two compare.
    pub compared: Option<(Named, Shared<Compared>)>,
    /// A key has just been typed, and the search waits for a pause.
    pub is_typing: bool,
    /// The findings are about an earlier text, so their places mean nothing in this one.
    pub is_old: bool,
}

impl VettingView {
    pub fn is_busy(&self) -> bool {
        self.is_typing || self.vetted.progress.is_some()
    }

    pub fn sections(&self) -> Vec<Section> {
        sections(&self.vetted)
    }

    /// The lines that are blamed for a contradiction or a wrong result, if they are of this text.
    pub fn faulty_clauses(&self) -> Vec<Span> {
        let rules = self.vetted.wrong_rules().iter().map(|wrong| wrong.rule);
        let culprit = self.vetted.culprit().and_then(|culprit| culprit.line);
        rules.chain(culprit).filter(|_| !self.is_old).collect()
    }
}
