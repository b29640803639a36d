//! A value at the entry and the exit of every label.

use std::ops::{Index, IndexMut};

use crate::syntax::Label;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Entry,
    Exit,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Entry, Self::Exit];

    pub fn name(self) -> &'static str {
        ["entry", "exit"][self as usize]
    }

    pub fn other(self) -> Self {
        [Self::Exit, Self::Entry][self as usize]
    }

    pub fn of(self, label: Label) -> Cell {
        Cell { label, side: self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub label: Label,
    pub side: Side,
}

impl Cell {
    /// Its place when the cells are read row by row.
    pub fn index(self) -> usize {
        2 * self.label.0 + self.side as usize
    }

    pub fn from_index(index: usize) -> Self {
        Side::BOTH[index % 2].of(Label(index / 2))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table<V>(Vec<V>);

impl<V: Clone> Table<V> {
    pub fn filled(labels: usize, value: V) -> Self {
        Self(vec![value; 2 * labels])
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<V> {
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
