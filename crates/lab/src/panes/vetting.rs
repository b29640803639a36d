//! The Vetting pane: what the search has found against a definition, and how it compares with another.

use crate::explain::rules::refutation;
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{Compared, Vetted};
use whilelab_core::counts::counted;
use whilelab_core::definition::{RulePlace, RuleTable};
use whilelab_core::diagnostic::Span;
use whilelab_core::notation::Text;

use super::Shared;
use crate::explain::vetting::{Section, sections};

/// With more classes than this, the tables are too large to be of help.
const MOST_CLASSES: usize = 16;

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

    /// A sentence on the rules, and a table for each operator. There is none without classes.
    pub fn rule_tables(&self) -> Option<(String, Vec<RuleTable>)> {
        let tables = self.vetted.definition.rule_tables();
        if tables.first()?.columns.len() > MOST_CLASSES {
            return Some((format!("They are shown for up to {MOST_CLASSES} classes."), Vec::new()));
        }
        let about = match tables.iter().map(RuleTable::gaps).sum::<usize>() as u64 {
            0 => "Every entry has a rule. Choose one to go to it.".to_owned(),
            gaps => format!(
                "There is no rule for {}, drawn dashed, so the result there is ⊤. Choose one to write its rule.",
                counted(gaps, "case")
            ),
        };
        Some((about, tables))
    }

    /// What refutes an entry of those tables, and a better result for it.
    pub fn notes_on_rule(&self, place: RulePlace) -> (Option<Text>, Option<&str>) {
        let wrong = self.vetted.wrong_rules().iter().find(|wrong| wrong.place == place);
        let hint = self.vetted.hints.iter().find(|hint| hint.place == place);
        (wrong.map(refutation), hint.map(|hint| &*hint.better))
    }

    /// The lines that are blamed for a contradiction or a wrong result, if they are of this text.
    pub fn faulty_clauses(&self) -> Vec<Span> {
        let rules = self.vetted.wrong_rules().iter().map(|wrong| wrong.rule);
        let culprit = self.vetted.culprit().and_then(|culprit| culprit.line);
        rules.chain(culprit).filter(|_| !self.is_old).collect()
    }
}
