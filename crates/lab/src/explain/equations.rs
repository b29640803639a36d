//! Equations and constraints, with or without their values.

use whilelab_core::analysis::{Cell, Direction, KillGenColumn, Side};
use whilelab_core::budget::Budget;
use whilelab_core::correctness::table::TestedTable;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::presentation::{AnyTable, Symbols};
use whilelab_core::syntax::Label;
use whilelab_core::text;

/// `LV_entry(3)`, or the same with another `symbol`.
pub fn cell_name(printer: Printer, symbol: &str, cell: Cell) -> Text {
    text!("$§_{§}(§)$", symbol, cell.side.name(), printer.label(cell.label))
}

/// `LV^=` or `LV^⊆`.
pub fn system_name(table: &AnyTable, constraints: bool) -> Text {
    let superscript = if constraints { table.lattice().symbols().constraints } else { "=" };
    text!("$§^{§}$", table.description().symbol, superscript)
}

/// Writes the equations of one table.
#[derive(Clone, Copy)]
pub struct EquationWriter<'a> {
    pub table: &'a AnyTable,
    pub printer: Printer<'a>,
    /// Names the unknowns: `LV` for the solution, `live` for a table under test.
    pub symbol: &'a str,
}

impl<'a> EquationWriter<'a> {
    pub fn new(table: &'a AnyTable, most_characters: usize) -> Self {
        let printer = Printer::new(table.program(), most_characters);
        Self { table, printer, symbol: &table.description().symbol }
    }

    /// The same for a table under test.
    pub fn of_tested(tested: &'a TestedTable, most_characters: usize) -> Self {
        let writer = Self::new(&tested.table, most_characters);
        if tested.twins().is_some() { Self { symbol: "live", ..writer } } else { writer }
    }

    /// `LV_entry(3)`
    pub fn name(self, cell: Cell) -> Text {
        cell_name(self.printer, self.symbol, cell)
    }

    /// The value in `cell`.
    pub fn value(self, cell: Cell) -> Text {
        self.table.value(cell, self.printer).text(self.printer)
    }

    /// kill(ℓ) or gen(ℓ), if the analysis has them.
    pub fn kill_or_gen(self, column: KillGenColumn, label: Label) -> Option<Text> {
        Some(self.table.analysis().kill_gen()?.write(column, label).text(self.printer))
    }

    /// The right-hand side for `cell`, with `operand` standing for each other cell.
    fn right_side(self, cell: Cell, operand: impl Fn(Cell) -> Text) -> Text {
        let Self { table, printer, .. } = self;
        if cell.side != table.system().incoming() {
            return table.analysis().write_transfer(cell.label, operand(cell.across()), printer);
        }
        let mut terms = Vec::new();
        if table.system().is_extremal(cell.label) {
            terms.push(table.text(&table.analysis().extremal_value(), printer));
        }
        let (inputs, most) = (table.system().inputs(cell), printer.most_characters() / 8);
        for &input in inputs.iter().take(most) {
            terms.extend(self.along_edge(input.label, cell.label, operand(input)));
        }
        if inputs.len() > most {
            terms.push(Text::math("…"));
        }
        Text::joined(terms, &format!(" {} ", table.lattice().symbols().join))
    }

    /// The terms for what arrives at `label` when `operand` leaves `source`.
    fn along_edge(self, source: Label, label: Label, operand: Text) -> Vec<Text> {
        let (analysis, printer) = (self.table.analysis(), self.printer);
        let refined = |(test, way)| analysis.write_refinement(test, way, operand.clone(), printer);
        let mut terms: Vec<Text> =
            self.table.system().branches(source, label).map(refined).collect();
        terms.dedup();
        if terms.is_empty() { vec![operand] } else { terms }
    }

    /// The right-hand side with the names of the other cells.
    pub fn symbolic(self, cell: Cell) -> Text {
        self.right_side(cell, |input| self.name(input))
    }

    /// The right-hand side with this table's values filled in.
    pub fn filled(self, cell: Cell) -> Text {
        self.right_side(cell, |input| self.value(input))
    }

    /// The value of the right-hand side, or the error that it runs into.
    pub fn result(self, cell: Cell) -> Text {
        match self.table.right_hand_side(cell, &mut Budget::unlimited()) {
            Ok(value) => self.table.text(&value, self.printer),
            Err(problem) => Text::from_message(&problem.message),
        }
    }

    /// `LV_exit(3) = LV_entry(4) ∪ LV_entry(5) = {x} ∪ {y} = {x, y}`, without steps that repeat.
    pub fn worked(self, cell: Cell) -> Text {
        let mut sides =
            vec![self.name(cell), self.symbolic(cell), self.filled(cell), self.result(cell)];
        sides.dedup_by(|a, b| a.as_str() == b.as_str());
        Text::joined(sides, " = ")
    }

    /// The general form of the two equations.
    pub fn schema(self) -> [Text; 2] {
        let system = self.table.system();
        let (arriving, leaving) = (system.incoming().name(), system.incoming().other().name());
        let (symbol, Symbols { join, big_join, .. }) =
            (self.symbol, self.table.lattice().symbols());
        let (flow, extremal) = match system.direction {
            Direction::Forward => (text!("$flow(S)$"), "ℓ = init(S)"),
            Direction::Backward => (text!("$flow^{R}(S)$"), "ℓ ∈ final(S)"),
        };
        let mut term = text!("$§_{§}(ℓ′)$", symbol, leaving);
        if self.table.analysis().refines() {
            term = text!("$refine(§, ℓ′ → ℓ)$", term);
        }
        let joined = text!("$§{§ | (ℓ′,ℓ) ∈ §}$", big_join, term, flow);
        let first = if system.isolated {
            text!("$§_{§}(ℓ) = ι$ if $§$, otherwise §", symbol, arriving, extremal, joined)
        } else {
            text!("$§_{§}(ℓ) = § § (ι$ if $§)$", symbol, arriving, joined, join, extremal)
        };
        let template = match self.table.analysis().kill_gen() {
            Some(_) => "$§_{§}(ℓ) = (§_{§}(ℓ) ∖ kill(ℓ)) ∪ gen(ℓ)$",
            None => "$§_{§}(ℓ) = f_{ℓ}(§_{§}(ℓ))$",
        };
        [first, text!(template, symbol, leaving, symbol, arriving)]
    }

    /// The column heads of the table.
    pub fn heads(self) -> Vec<Text> {
        let mut heads = vec![text!("$ℓ$"), text!("Block")];
        if self.table.analysis().kill_gen().is_some() {
            heads.extend([text!("kill"), text!("gen")]);
        }
        heads.extend(Side::BOTH.map(|side| text!("$§_{§}$", self.symbol, side.name())));
        heads
    }

    /// One row under [`EquationWriter::heads`].
    pub fn row(self, label: Label) -> Vec<Text> {
        let mut row = vec![self.printer.label(label), self.printer.block(label)];
        row.extend(
            KillGenColumn::BOTH.into_iter().filter_map(|column| self.kill_or_gen(column, label)),
        );
        row.extend(Side::BOTH.map(|side| self.value(side.of(label))));
        row
    }
}
