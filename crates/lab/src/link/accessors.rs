//! Reads and writes the parts of a session that a link keeps under a name, such as `cell.entry.3`.
//!
//! A front end names a cell, a step, a question or a label by its type, and never sees those names.

use whilelab_core::analysis::{AnyTable, Cell, Side};
use whilelab_core::fields::words;
use whilelab_core::syntax::{Label, Program};

use super::session::Session;
use crate::entries::cell_key;
use crate::practise::{AnswerSheet, Question};

/// The name of a cell in the table of any analysis, such as `rd.entry.3`.
fn claim_key(table: &dyn AnyTable, cell: Cell) -> String {
    let system = table.system();
    format!("{}.{}", system.description.key, cell_key(&system.program, cell))
}

impl Session {
    /// The edited cells of the table under test that `program` has, with their text, row by row.
    pub fn edited_cells(&self, program: &Program) -> Vec<(Cell, &str)> {
        if self.cells.is_empty() {
            return Vec::new();
        }
        let cells = program.labels().flat_map(|label| Side::BOTH.map(|side| side.of(label)));
        cells.filter_map(|cell| Some((cell, self.cells.get(&cell_key(program, cell))?))).collect()
    }

    /// Edits a cell of the table under test.
    pub fn set_cell(&mut self, program: &Program, cell: Cell, text: &str) {
        self.cells.set(&cell_key(program, cell), text);
    }

    /// The edited cells of `table`, which is that of another analysis than live variables, row by row.
    pub fn edited_claims(&self, table: &dyn AnyTable) -> Vec<(Cell, String)> {
        if self.cells.is_empty() {
            return Vec::new();
        }
        let edit = |cell| Some((cell, self.cells.get(&claim_key(table, cell))?.to_owned()));
        table.system().cells().filter_map(edit).collect()
    }

    /// Edits a cell of such a table.
    pub fn set_claim(&mut self, table: &dyn AnyTable, cell: Cell, text: &str) {
        self.cells.set(&claim_key(table, cell), text);
    }

    /// Takes away the edits to such a table, and keeps those to the tables of other analyses.
    pub fn clear_claims(&mut self, table: &dyn AnyTable) {
        table.system().cells().for_each(|cell| self.cells.remove(&claim_key(table, cell)));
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
