//! A definition set up for one program, as a [`DataFlowAnalysis`](crate::analysis::DataFlowAnalysis).

mod maps;
mod sets;
mod setup;

pub use maps::MapAnalysis;
pub use sets::SetAnalysis;
