//! Equations and constraints, with or without their values.

use whilelab_core::analysis::{Cell, Direction, FactTable, Facts, Join, Side, System};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::{Block, Label};
use whilelab_core::text;

/// `LV_entry(3)`, or the same with another `symbol`.
pub fn cell_name(printer: Printer, symbol: &str, cell: Cell) -> Text {
    text!("$§_{§}(§)$", symbol, cell.side.name(), printer.label(cell.label))
}

/// `⊇`, or whatever stands for "at least as much as" in the lattice.
pub fn at_least(system: &System) -> &'static str {
    match system.definition.join {
        Join::Union => "⊇",
        Join::Intersection => "⊆",
        Join::Pointwise => "⊒",
    }
}

/// `LV^=` or `LV^⊆`.
pub fn system_name(system: &System, constraints: bool) -> Text {
    let order = if system.definition.join == Join::Union { "⊆" } else { "⊑" };
    text!("$§^{§}$", system.definition.symbol, if constraints { order } else { "=" })
}

/// Writes the equations of one table.
#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub table: &'a dyn FactTable,
    pub printer: Printer<'a>,
    /// Names the unknowns: `LV` for the solution, `live` for a table under test.
    pub symbol: &'a str,
}

impl<'a> Writer<'a> {
    pub fn new(table: &'a dyn FactTable, room: usize) -> Self {
        let system = table.system();
        Self {
            table,
            printer: Printer::new(&system.program, room),
            symbol: system.definition.symbol,
        }
    }

    pub fn name(self, cell: Cell) -> Text {
        cell_name(self.printer, self.symbol, cell)
    }

    pub fn value(self, cell: Cell) -> Text {
        self.printer.facts(&mut self.table.facts(cell))
    }

    fn set(self, mut facts: Facts) -> Text {
        self.printer.facts(&mut facts)
    }

    /// The right-hand side for `cell`, with `operand` standing for each other cell.
    pub fn right_side(self, cell: Cell, operand: &dyn Fn(Cell) -> Text) -> Text {
        let system = self.table.system();
        if cell.side != system.incoming() {
            return self.transfer(cell.label, operand(cell.side.other().of(cell.label)));
        }
        let inputs = system.inputs(cell);
        let most = self.printer.room() / 8;
        let extremal = system
            .is_extremal(cell.label)
            .then(|| self.printer.facts(&mut self.table.extremal_value().into_iter()));
        let terms =
            extremal.into_iter().chain(inputs.iter().take(most).map(|&input| operand(input)));
        Text::joined(
            terms.chain((inputs.len() > most).then(|| Text::math("…"))),
            &format!(" {} ", system.definition.join.symbol()),
        )
    }

    fn transfer(self, label: Label, operand: Text) -> Text {
        match (self.table.kill_and_gen(label), self.table.system().program.block(label)) {
            (Some([kill, generated]), _) => {
                text!("$(§ ∖ §) ∪ §$", operand, self.set(kill), self.set(generated))
            }
            (None, Block::Assign(variable, value)) => {
                text!(
                    "$§[§ ↦ ⟦§⟧]$",
                    operand,
                    self.printer.variable(*variable),
                    self.printer.arithmetic(value)
                )
            }
            (None, _) => operand,
        }
    }

    pub fn symbolic(self, cell: Cell) -> Text {
        self.right_side(cell, &|input| self.name(input))
    }

    /// The right-hand side with this table's values filled in.
    pub fn filled(self, cell: Cell) -> Text {
        self.right_side(cell, &|input| self.value(input))
    }

    /// What that comes to.
    pub fn result(self, cell: Cell) -> Text {
        self.printer.facts(
            &mut self
                .table
                .right_hand_side(cell, &|input| self.table.facts(input).collect())
                .into_iter(),
        )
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
        let (symbol, join) = (self.symbol, system.definition.join.symbol());
        let big_join = match system.definition.join {
            Join::Union => "⋃",
            Join::Intersection => "⋂",
            Join::Pointwise => "⨆",
        };
        let (flow, extremal) = match system.definition.direction {
            Direction::Forward => (text!("$flow(S)$"), "ℓ = init(S)"),
            Direction::Backward => (text!("$flow^{R}(S)$"), "ℓ ∈ final(S)"),
        };
        let joined = text!("$§{§_{§}(ℓ′) | (ℓ′,ℓ) ∈ §}$", big_join, symbol, leaving, flow);
        let first = if system.isolated {
            text!("$§_{§}(ℓ) = ι$ if $§$, otherwise §", symbol, arriving, extremal, joined)
        } else {
            text!("$§_{§}(ℓ) = § § (ι$ if $§)$", symbol, arriving, joined, join, extremal)
        };
        let template = match self.table.kill_and_gen(system.flow.init) {
            Some(_) => "$§_{§}(ℓ) = (§_{§}(ℓ) ∖ kill(ℓ)) ∪ gen(ℓ)$",
            None => "$§_{§}(ℓ) = f_{ℓ}(§_{§}(ℓ))$",
        };
        [first, text!(template, symbol, leaving, symbol, arriving)]
    }

    /// The column heads of the table.
    pub fn heads(self) -> Vec<Text> {
        let mut heads = vec![text!("$ℓ$"), text!("Block")];
        if self.table.kill_and_gen(self.table.system().flow.init).is_some() {
            heads.extend([text!("kill"), text!("gen")]);
        }
        heads.extend(Side::BOTH.map(|side| text!("$§_{§}$", self.symbol, side.name())));
        heads
    }

    /// One row under [`Writer::heads`].
    pub fn row(self, label: Label) -> Vec<Text> {
        let mut row = vec![self.printer.label(label), self.printer.block(label)];
        row.extend(
            self.table.kill_and_gen(label).into_iter().flatten().map(|facts| self.set(facts)),
        );
        row.extend(Side::BOTH.map(|side| self.value(side.of(label))));
        row
    }
}
