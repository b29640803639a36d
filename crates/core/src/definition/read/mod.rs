//! From the tokens of a definition to its lines and formulas. Nothing here knows what a name means.

mod cursor;
mod formulas;
pub mod glossary;
mod lines;
pub mod tokens;
pub mod tree;

pub use lines::{grouped, lines};
