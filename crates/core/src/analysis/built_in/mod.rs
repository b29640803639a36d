//! The analyses that are written in Rust. The [`catalogue`](crate::catalogue) has their names and words.

pub mod available_expressions;
pub mod constant_propagation;
pub mod live_variables;
pub mod reaching_definitions;
pub mod very_busy_expressions;
