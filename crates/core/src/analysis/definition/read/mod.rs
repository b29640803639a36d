//! From the tokens of a definition to its lines and formulas. Nothing here knows what a name means.

mod cursor;
mod formulas;
mod lines;

pub use lines::{grouped, lines};
