//! What each pane shows, as a plain value. The page and every export are drawn from these.
//!
//! A value holds every choice that changes what is shown, and makes the words. It is equal to
//! another only if both show the same, and a long table gives its rows on demand.

pub mod analysis;

mod chips;
mod field;
mod grid;
pub mod pieces;
mod room;
mod selection;

pub use chips::{Accent, Chip, Chips};
pub use field::{ChosenVariables, FieldText, Remark};
pub use grid::Grid;
pub use room::{ANSWER_CHARACTERS, CELL_CHARACTERS, NOTE_CHARACTERS, RowSpace};
pub use selection::{Citation, Followed, Selection};
