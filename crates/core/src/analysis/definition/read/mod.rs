//! From the text of a definition to its lines and formulas. Nothing here knows what a name means.

mod cursor;
mod formulas;
mod lines;
pub mod tokens;
pub mod tree;

pub use lines::{grouped, lines};
