//! The panes of Explore: the trace of a run, and the derivation of its next step.

mod configurations;
mod derivation;
mod step_detail;
mod trace;

pub use step_detail::DerivationPane;
pub use trace::{TracePane, TraceProps};
