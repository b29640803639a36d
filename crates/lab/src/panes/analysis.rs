//! The Analysis pane: the table of label, block, kill, gen, entry and exit, and what explains a cell.

use std::ops::Range;

use whilelab_core::analysis::{Cell, KillGenColumn, Live, Side};
use whilelab_core::notation::{Text, WHOLE};
use whilelab_core::presentation::AnyTable;
use whilelab_core::syntax::Label;
use whilelab_core::text;

use super::pieces::{Pieces, value, whole};
use super::{ANSWER_CHARACTERS, Grid, LivenessQuestion, NOTE_CHARACTERS, Selection, Shared};
use crate::explain::clauses::{reasons, widening_note};
use crate::explain::equations::EquationWriter;

/// The characters of a set that are shown once its row is chosen.
const CHOSEN_CHARACTERS: usize = 20_000;
/// A longer set is slow to draw member by member, so its members light up only once its row is chosen.
const MOST_LINKED_BYTES: usize = 500;

/// The table that a mode has on screen.
#[derive(Clone, PartialEq)]
pub struct ShownTable {
    pub table: Shared<AnyTable>,
    /// While Solve is working on it, the cells that the last step changed.
    pub changed: Option<Vec<Cell>>,
}

impl ShownTable {
    pub fn has_changed(&self, cell: Cell) -> bool {
        self.changed.as_ref().is_some_and(|changed| changed.contains(&cell))
    }

    /// Whether the analysis finds that no run comes to `label`. A half-solved table cannot tell.
    pub fn is_unreachable(&self, label: Label) -> bool {
        self.changed.is_none() && self.table.is_unreachable(label)
    }
}

#[derive(Clone, PartialEq)]
pub struct TableView {
    /// The finished table. It sets the widths, so they hold still while Solve fills the cells.
    pub solution: Shared<AnyTable>,
    pub shown: ShownTable,
    pub selection: Selection,
    pub current: Option<Label>,
    /// The definitions open under the table.
    pub has_reference: bool,
}

/// A row holds its texts and not the table, so an edit draws only the rows that it changes.
#[derive(PartialEq)]
pub struct TableRow {
    pub label: Label,
    /// The text of each column. The last two are the entry and the exit.
    pub texts: Vec<Text>,
    pub is_current: bool,
    pub is_unreachable: bool,
    pub selected: Option<Side>,
    pub has_changed: [bool; 2],
    /// Tab stops at one row only, and the arrow keys reach the rest.
    pub is_tab_stop: bool,
}

impl TableView {
    /// What widening has done to the finished table, unless Solve is showing how.
    pub fn widening_note(&self) -> Option<Text> {
        widening_note(&self.solution).filter(|_| self.shown.changed.is_none())
    }

    pub fn rows(&self, range: Range<usize>) -> Vec<TableRow> {
        let (Selection { label: selected, side, .. }, table) = (self.selection, &*self.shown.table);
        let tab_stop =
            selected.filter(|label| range.contains(&label.0)).unwrap_or(Label(range.start));
        let texts = |label| {
            if selected == Some(label) {
                return EquationWriter::new(table, CHOSEN_CHARACTERS).row(label);
            }
            let texts = EquationWriter::new(table, ANSWER_CHARACTERS).row(label);
            texts.into_iter().map(unlinked_if_long).collect()
        };
        let row = |label: Label| TableRow {
            label,
            texts: texts(label),
            is_current: self.current == Some(label),
            is_unreachable: self.shown.is_unreachable(label),
            selected: side.filter(|_| selected == Some(label)),
            has_changed: Side::BOTH.map(|side| self.shown.has_changed(side.of(label))),
            is_tab_stop: label == tab_stop,
        };
        range.map(Label).map(row).collect()
    }
}

fn unlinked_if_long(text: Text) -> Text {
    if text.as_str().len() > MOST_LINKED_BYTES { Text::math(text.as_str()) } else { text }
}

/// Whether exits are taken to be isolated, with the least solution of live variables if they are not.
#[derive(Clone, PartialEq)]
pub struct IsolatedExitsView {
    pub least: Shared<Live>,
    pub is_assumed: bool,
}

impl IsolatedExitsView {
    /// A headline and a remark, if the assumption changes the table.
    pub fn warning(&self) -> Option<(&'static str, Text)> {
        crate::explain::liveness::trap(&self.least, self.is_assumed)
    }
}

/// What is said under the table about one cell.
#[derive(Clone, PartialEq)]
pub struct Explanation {
    pub shown: ShownTable,
    pub selection: Selection,
    pub cell: Cell,
    pub question: Option<LivenessQuestion>,
}

impl Explanation {
    /// The answer to any question, and then the equations. A label chosen alone has both of its own.
    pub fn texts(&self) -> Vec<Text> {
        let mut texts = Vec::from_iter(self.question.as_ref().map(|question| question.answer().0));
        let is_label_alone = self.selection.side.is_none() && self.selection.variable.is_none();
        let sides = Side::BOTH.into_iter().filter(|&side| is_label_alone || side == self.cell.side);
        let writer = EquationWriter::new(&self.shown.table, NOTE_CHARACTERS);
        for cell in sides.map(|side| side.of(self.cell.label)) {
            if self.shown.changed.is_none() {
                texts.push(writer.worked(cell));
                texts.extend(reasons(writer, cell).into_iter().map(|reason| reason.text));
            } else {
                // A table that is being solved need not meet its equations yet.
                let (worked, value) = (writer.worked(cell), writer.value(cell));
                texts.push(text!("§, and the cell holds §", worked, value));
            }
        }
        texts
    }
}

pub fn grid(table: &AnyTable) -> Grid<'_> {
    let writer = EquationWriter::new(table, WHOLE);
    let program = writer.printer.program;
    Grid::new(program, writer.heads(), move || program.labels().map(move |it| row(writer, it)))
}

/// [`EquationWriter::row`], with each cell in pieces.
fn row(writer: EquationWriter, label: Label) -> Vec<Pieces> {
    let EquationWriter { table, printer, .. } = writer;
    let mut row = vec![whole(printer.label(label)), whole(printer.block(label))];
    if let Some(sets) = table.analysis().kill_gen() {
        row.extend(KillGenColumn::BOTH.map(|column| value(sets.write(column, label), printer)));
    }
    row.extend(Side::BOTH.map(|side| value(table.value(side.of(label), printer), printer)));
    row
}
