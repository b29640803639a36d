//! What each pane shows, as a plain value. The page and the exports are drawn from these.
//!
//! A value holds every choice that changes what is shown, and makes the words. It never changes, and
//! holds no solver or search. Large parts are [`Shared`], and a long table gives its rows on demand.

pub mod analysis;
pub mod chains;
pub mod definition;
pub mod derivation;
pub mod exercise;
pub mod graph;
pub mod program;
pub mod proof;
pub mod solving;
pub mod system;
pub mod tested_table;
pub mod trace;
pub mod twins;
pub mod verdict;
pub mod vetting;

mod chips;
mod computed;
mod field;
mod grid;
pub mod pieces;
mod room;
mod run;
mod selection;

pub use chips::{Accent, Chip, Chips};
pub use computed::{Computed, Missing, Shared, shared};
pub use field::{ChosenVariables, FieldText, Remark};
pub use grid::Grid;
pub use room::{ANSWER_CHARACTERS, CELL_CHARACTERS, NOTE_CHARACTERS, RowSpace, first_cells};
pub use run::RunSoFar;
pub use selection::{Citation, Followed, LivenessQuestion, Selection};
