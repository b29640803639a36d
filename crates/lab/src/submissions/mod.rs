//! Marks the links that students hand in, as Practise would.

mod assignment;
mod json;
mod marker;
mod pasted;
mod score;

pub use assignment::change_from;
pub use json::{ExerciseReport, MarkReport, Submission};
pub use marker::{Marked, Marker};
pub use pasted::{has_link, link_start, open};
pub use score::{MOST_SECONDS, Score};
