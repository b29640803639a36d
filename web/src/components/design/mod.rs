//! The panes of Design: the definition of an analysis, and whether it is right.

mod comparison;
mod definition;
mod editor;
mod rule_tables;
mod vetting;
mod words;

pub use definition::DefinitionPane;
pub use vetting::{VettingPane, VettingProps};
