//! A value at the entry and the exit of every label.

use std::ops::{Index, IndexMut};

use crate::syntax::Label;

/// The point before a block, or the point after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// Before the block runs.
    Entry,
    /// After it has run.
    Exit,
}

impl Side {
    /// The entry, and then the exit.
    pub const BOTH: [Self; 2] = [Self::Entry, Self::Exit];

    /// `entry` or `exit`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Entry => "entry",
            Self::Exit => "exit",
        }
    }

    /// The opposite side.
    pub fn other(self) -> Self {
        match self {
            Self::Entry => Self::Exit,
            Self::Exit => Self::Entry,
        }
    }

    /// The cell on this side of `label`.
    pub fn of(self, label: Label) -> Cell {
        Cell { label, side: self }
    }
}

/// One place in a table. Cells are ordered row by row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    /// Its row.
    pub label: Label,
    /// Its column.
    pub side: Side,
}

impl Cell {
    /// Its place when the cells are read row by row.
    pub fn index(self) -> usize {
        2 * self.label.0 + self.side as usize
    }

    /// The inverse of [`Cell::index`].
    pub fn from_index(index: usize) -> Self {
        Side::BOTH[index % 2].of(Label(index / 2))
    }

    /// The cell on the other side of the same block.
    pub fn across(self) -> Self {
        self.side.other().of(self.label)
    }
}

/// A value in every cell of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table<V>(Vec<V>);

impl<V: Clone> Table<V> {
    /// A table of `labels` rows with `value` everywhere.
    pub fn filled(labels: usize, value: V) -> Self {
        Self(vec![value; 2 * labels])
    }

    /// The table of what `convert` makes of each value.
    pub fn map<W>(&self, convert: impl FnMut(&V) -> W) -> Table<W> {
        Table(self.0.iter().map(convert).collect())
    }

    /// Every cell, row by row.
    pub fn cells(&self) -> impl DoubleEndedIterator<Item = Cell> + use<V> {
        (0..self.0.len()).map(Cell::from_index)
    }
}

impl<V> Index<Cell> for Table<V> {
    type Output = V;

    fn index(&self, cell: Cell) -> &V {
        &self.0[cell.index()]
    }
}

impl<V> IndexMut<Cell> for Table<V> {
    fn index_mut(&mut self, cell: Cell) -> &mut V {
        &mut self.0[cell.index()]
    }
}
