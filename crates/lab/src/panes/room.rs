//! How much room a text has on the page.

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
