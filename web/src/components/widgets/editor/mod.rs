//! What the editors of a program and of a definition share.

mod marks;
mod offsets;
mod problems;
mod synced;

pub use marks::{ProblemMark, TokenMark, mark_source, problem_marks, to_js};
pub use offsets::{Stretch, Utf16Offsets};
pub use problems::problem_list;
pub use synced::SyncedEditor;
