//! One short file for each analysis.

pub mod available_expressions;
pub mod constant_propagation;
pub mod live_variables;
pub mod reaching_definitions;
pub mod very_busy_expressions;
