//! The Analysis pane.

use whilelab_core::analysis::{AnyTable, KillGenColumn, Side};
use whilelab_core::notation::WHOLE;
use whilelab_core::syntax::Label;

use super::Grid;
use super::pieces::{Pieces, value, whole};
use crate::explain::equations::EquationWriter;

pub fn grid(table: &dyn AnyTable) -> Grid<'_> {
    let writer = EquationWriter::new(table, WHOLE);
    let program = writer.printer.program;
    Grid::new(program, writer.heads(), move || program.labels().map(move |it| row(writer, it)))
}

/// [`EquationWriter::row`], with each cell in pieces.
fn row(writer: EquationWriter, label: Label) -> Vec<Pieces> {
    let EquationWriter { table, printer, .. } = writer;
    let mut row = vec![whole(printer.label(label)), whole(printer.block(label))];
    if let Some(sets) = table.kill_gen() {
        row.extend(KillGenColumn::BOTH.map(|column| value(sets.write(column, label), printer)));
    }
    row.extend(Side::BOTH.map(|side| value(table.value(side.of(label), printer), printer)));
    row
}
