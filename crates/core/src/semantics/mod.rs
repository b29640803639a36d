//! The small-step semantics, and runs of it.

mod run;
mod state;
mod step;
mod terms;

pub use run::{Cycle, Ending, Extent, Halt, Machine, Run, first_where};
pub use state::State;
pub use step::{Configuration, Rule, Semantics};
