//! Single constraints of LV^⊆. However deep its derivation, a step rests on two of them at most.

use crate::analysis::{Cell, Set, Side, Table};
use crate::syntax::{Label, Program};

/// One constraint, held against a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Constraint {
    /// The cell on its left.
    pub cell: Cell,
    /// For X(ℓ) ⊇ N(ℓ′), the label ℓ′.
    pub next: Option<Label>,
    /// The variables that its right side has and the cell lacks.
    pub missing: Set,
}

impl Constraint {
    /// N(ℓ) ⊇ (X(ℓ) ∖ kill(ℓ)) ∪ gen(ℓ)
    pub fn at_entry(program: &Program, table: &Table<Set>, label: Label) -> Self {
        let cell = Side::Entry.of(label);
        Self { cell, next: None, missing: needed(program, table, label).without(&table[cell]) }
    }

    /// X(ℓ) ⊇ N(ℓ′)
    pub fn on_edge(table: &Table<Set>, (from, to): (Label, Label)) -> Self {
        let cell = Side::Exit.of(from);
        Self { cell, next: Some(to), missing: table[Side::Entry.of(to)].without(&table[cell]) }
    }

    /// X(ℓ) ⊇ ι, for a final label.
    pub fn at_end(table: &Table<Set>, label: Label, live_at_end: &Set) -> Self {
        let cell = Side::Exit.of(label);
        Self { cell, next: None, missing: live_at_end.without(&table[cell]) }
    }

    /// Those that a step from `label` rests on: its entry's, and that of the edge to `next` unless the run ends.
    pub fn of_step(
        program: &Program,
        table: &Table<Set>,
        label: Label,
        next: Option<Label>,
    ) -> Vec<Self> {
        let edge = next.map(|next| Self::on_edge(table, (label, next)));
        std::iter::once(Self::at_entry(program, table, label)).chain(edge).collect()
    }

    /// Whether the table meets it.
    pub fn holds(&self) -> bool {
        self.missing.is_empty()
    }

    /// The edge that it is about, if any.
    pub fn edge(&self) -> Option<(Label, Label)> {
        self.next.map(|next| (self.cell.label, next))
    }

    /// The cells that it compares, its own first.
    pub fn cells(&self) -> Vec<Cell> {
        match (self.cell.side, self.next) {
            (Side::Entry, _) => vec![self.cell, self.cell.across()],
            (Side::Exit, Some(next)) => vec![self.cell, Side::Entry.of(next)],
            (Side::Exit, None) => vec![self.cell],
        }
    }
}

/// gen(ℓ): the variables that the block reads.
pub fn read(program: &Program, label: Label) -> Set {
    Set::of(program.variables().len(), program.block(label).reads().iter().map(|read| read.0))
}

/// X(ℓ) ∖ kill(ℓ): the variables that must pass through the block unchanged.
pub fn kept(program: &Program, table: &Table<Set>, label: Label) -> Set {
    let killed = program.block(label).assigns().map(|assigned| assigned.0);
    table[Side::Exit.of(label)].without(&Set::of(program.variables().len(), killed))
}

/// The right side of the entry constraint.
pub fn needed(program: &Program, table: &Table<Set>, label: Label) -> Set {
    let mut needed = kept(program, table, label);
    needed.unite(&read(program, label));
    needed
}
