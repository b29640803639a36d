//! How much room a text has on the page.

use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::text;

/// The characters past which a block or a state is cut short, where it is only mentioned.
pub const CELL_CHARACTERS: usize = 60;
/// The same for a formula in a note, which has more room.
pub const NOTE_CHARACTERS: usize = 400;
/// The same for a value in a table. No program of a course comes near it.
pub const ANSWER_CHARACTERS: usize = 1_500;

/// The space that a row has to fit in.
#[derive(Clone, Copy)]
pub struct RowSpace {
    /// The width, in characters of half a rem each.
    pub characters: usize,
    /// The table is so narrow that the cells of a row go under one another.
    pub is_folded: bool,
}

/// A sentence for each of the first `most` of `cells`, and a count of the rest.
pub fn first_cells<T>(cells: &[T], most: usize, describe: impl Fn(&T) -> Text) -> Vec<Text> {
    let more = cells.len().saturating_sub(most) as u64;
    let rest = (more > 0).then(|| text!("…and §.", counted(more, "more cell")));
    cells.iter().take(most).map(describe).chain(rest).collect()
}
