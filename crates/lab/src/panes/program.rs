//! The Program pane: the text, what is drawn on it, and its dead assignments.

use whilelab_core::analysis::Live;
use whilelab_core::correctness::live::dead::could_divide_by_zero;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::Semantics;
use whilelab_core::syntax::{Label, Parsed, parse, parse_edited};
use whilelab_core::text;

use super::{CELL_CHARACTERS, Followed, RunSoFar, Shared};
use crate::explain::removal::{compared, dead_assignment};

/// The text in the editor, and what the parser made of it.
pub struct Source {
    pub text: String,
    pub parsed: Parsed,
}

impl Source {
    pub fn parse(text: &str) -> Self {
        Self { text: text.to_owned(), parsed: parse(text) }
    }

    /// The source that an edit turns this one into.
    pub fn edited(&self, text: &str) -> Self {
        Self { text: text.to_owned(), parsed: parse_edited(text, &self.text, &self.parsed) }
    }

    pub fn has_error(&self) -> bool {
        self.parsed.program.is_none()
    }
}

/// Ends every line with a line feed. The editor does the same, and offsets must agree with it.
pub fn line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

#[derive(Clone, PartialEq)]
pub struct ProgramView {
    pub source: Shared<Source>,
    pub followed: Followed<Label>,
    pub breakpoints: Vec<Label>,
    /// They are shown only beside live variables.
    pub dead: Option<DeadView>,
    pub removal: Option<RemovalView>,
}

#[derive(Clone, PartialEq)]
pub struct DeadView {
    pub least: Shared<Live>,
    pub labels: Shared<Vec<Label>>,
    pub selected: Option<Label>,
}

impl DeadView {
    pub fn is_removable(&self, label: Label) -> bool {
        !could_divide_by_zero(self.least.program(), label)
    }

    /// The dead assignment that is chosen, and why it is dead.
    pub fn chosen(&self) -> Option<(Label, Text)> {
        let label = self.selected.filter(|label| self.labels.contains(label))?;
        Some((label, dead_assignment(&self.least, label)))
    }
}

/// The runs before and after `count` dead assignments were removed.
#[derive(Clone, PartialEq)]
pub struct RemovalView {
    pub least: Shared<Live>,
    pub count: usize,
    pub runs: [Shared<RunSoFar<Semantics>>; 2],
}

impl RemovalView {
    pub fn texts(&self) -> Vec<Text> {
        let Self { least, count, runs: [before, after] } = self;
        let headline = match count {
            1 => text!("*1 assignment* is now $skip$."),
            _ => text!("*§ assignments* are now $skip$.", *count as u64),
        };
        let printer = Printer::new(least.program(), 2 * CELL_CHARACTERS);
        [headline].into_iter().chain(compared(printer, least, &before.run, &after.run)).collect()
    }
}
