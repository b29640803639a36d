//! Reads and writes the parts of a session that a link keeps under a name, such as `cell.entry.3`.
//!
//! A front end names a cell, a step, a question or a label by its type, and never sees those names.

use whilelab_core::analysis::{Cell, Side};
use whilelab_core::catalogue::Named;
use whilelab_core::fields::words;
use whilelab_core::presentation::AnyTable;
use whilelab_core::syntax::{Label, Program};

use super::session::Session;
use crate::entries::cell_key;
use crate::practise::{AnswerSheet, Question};

/// The name of a cell in the table of the `analysis` with this key, such as `rd.entry.3`. Live
/// variables have no prefix.
fn edit_key(analysis: &str, program: &Program, cell: Cell) -> String {
    let key = cell_key(program, cell);
    if analysis == Named::LIVE_VARIABLES.key() { key } else { format!("{analysis}.{key}") }
}

impl Session {
    /// The edited cells that `program` has in the table of the `analysis` with this key, row by row.
    pub fn edits(&self, analysis: &str, program: &Program) -> Vec<(Cell, String)> {
        if self.cells.is_empty() {
            return Vec::new();
        }
        let edit =
            |cell| Some((cell, self.cells.get(&edit_key(analysis, program, cell))?.to_owned()));
        let cells = program.labels().flat_map(|label| Side::BOTH.map(|side| side.of(label)));
        cells.filter_map(edit).collect()
    }

    /// Edits a cell of `table`, or with `None` takes its edit away.
    pub fn set_edit(&mut self, table: &AnyTable, cell: Cell, text: Option<&str>) {
        let key = edit_key(&table.description().key, table.program(), cell);
        match text {
            Some(text) => self.cells.set(&key, text),
            None => self.cells.remove(&key),
        }
    }

    /// The values that are set in the second run at `step`, as they were typed.
    pub fn overwrite(&self, step: u64) -> &str {
        self.overwrites.get(&step.to_string()).unwrap_or_default()
    }

    /// Every overwrite, with its step.
    pub fn overwrites_by_step(&self) -> impl Iterator<Item = (u64, &str)> {
        self.overwrites.iter().filter_map(|(step, text)| Some((step.parse().ok()?, text)))
    }

    /// Sets values in the second run at `step`.
    pub fn set_overwrite(&mut self, step: u64, text: &str) {
        self.overwrites.set(&step.to_string(), text);
    }

    /// Answers one of the questions on `sheet`.
    pub fn set_answer(&mut self, sheet: &AnswerSheet, question: Question, text: &str) {
        self.answers.set(&sheet.key(question), text);
    }

    /// The labels of `program` that have a breakpoint, in ascending order.
    pub fn breakpoint_labels(&self, program: &Program) -> Vec<Label> {
        let mut labels: Vec<Label> =
            words(&self.breakpoints).filter_map(|name| program.label_named(name)).collect();
        labels.sort_unstable();
        labels.dedup();
        labels
    }

    /// Sets a breakpoint on `label`, or takes away the one that is there.
    pub fn toggle_breakpoint(&mut self, program: &Program, label: Label) {
        let mut labels = self.breakpoint_labels(program);
        match labels.binary_search(&label) {
            Ok(index) => {
                labels.remove(index);
            }
            Err(index) => labels.insert(index, label),
        }
        let names: Vec<_> = labels.iter().map(|&label| program.label_name(label)).collect();
        self.breakpoints = names.join(",");
    }
}
