//! The shape that every table has once it leaves its pane.

use whilelab_core::notation::Text;
use whilelab_core::syntax::Program;

use super::pieces::Pieces;

type Rows<'a> = Box<dyn Iterator<Item = Vec<Pieces<'a>>> + 'a>;

/// A table with nothing cut short. Its rows are made as they are read, since they may not fit in memory.
pub struct Grid<'a> {
    /// The program whose names are in the cells.
    pub program: &'a Program,
    pub heads: Vec<Text>,
    rows: Box<dyn Fn() -> Rows<'a> + 'a>,
}

impl<'a> Grid<'a> {
    pub fn new<R>(program: &'a Program, heads: Vec<Text>, rows: impl Fn() -> R + 'a) -> Self
    where
        R: Iterator<Item = Vec<Pieces<'a>>> + 'a,
    {
        Self { program, heads, rows: Box::new(move || Box::new(rows())) }
    }

    pub fn rows(&self) -> Rows<'a> {
        (self.rows)()
    }
}
