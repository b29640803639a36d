//! The pane with the table under test, which has a field for each cell.

use whilelab_core::analysis::{Cell, Side};
use whilelab_core::correctness::table::{Judgement, TestedTable};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::Label;
use whilelab_core::text;

use super::{CELL_CHARACTERS, Followed, Shared};

#[derive(Clone, PartialEq)]
pub struct TestedTableView {
    pub tested: Shared<TestedTable>,
    /// `None` until every cell has been judged.
    pub judgement: Option<Shared<Judgement>>,
    pub followed: Followed<Label>,
    /// The cells that a line of a proof uses.
    pub cited: Vec<Cell>,
}

#[derive(PartialEq)]
pub struct CellField {
    pub cell: Cell,
    /// Its name for screen readers.
    pub name: String,
    pub text: String,
    pub is_invalid: bool,
    pub is_cited: bool,
}

#[derive(PartialEq)]
pub struct EditableRow {
    pub label: Label,
    pub name: Text,
    pub block: Text,
    pub fields: [CellField; 2],
    pub is_current: bool,
}

impl TestedTableView {
    pub fn heads(&self) -> Vec<Text> {
        let [entry, exit] = match self.tested.twins() {
            Some(_) => ["$live_{entry}$, $N$", "$live_{exit}$, $X$"],
            None => ["Entry", "Exit"],
        };
        ["$ℓ$", "Block", entry, exit].map(|head| text!(head)).into()
    }

    pub fn row(&self, label: Label) -> EditableRow {
        let (tested, is_live) = (&self.tested, self.tested.twins().is_some());
        let printer = Printer::new(tested.table.program(), CELL_CHARACTERS);
        let (caption, name) = (if is_live { "Live" } else { "Claim" }, printer.label(label));
        let field = |side: Side| {
            let cell = side.of(label);
            let mut violations = self.judgement.iter().flat_map(|judgement| &judgement.violations);
            // Of a set of variables, the names that can be read are used.
            let is_unread = !is_live && tested.remarks.iter().any(|(unread, _)| *unread == cell);
            CellField {
                cell,
                name: format!("{caption} at the {} of {}", side.name(), name.as_str()),
                text: tested.text(cell),
                is_invalid: is_unread || violations.any(|violation| violation.cell == cell),
                is_cited: self.cited.contains(&cell),
            }
        };
        let (fields, is_current) = (Side::BOTH.map(field), self.followed.current == Some(label));
        EditableRow { label, name, block: printer.block(label), fields, is_current }
    }
}
