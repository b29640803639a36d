//! Textbook notation, as styled text that any front end can set.

pub mod format;
mod print;
mod sets;
mod text;

pub use print::{Printer, WHOLE, keyword};
pub use text::{Argument, Style, Text};
