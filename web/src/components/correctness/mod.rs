//! The panes of Correctness, which are about live variables alone.

mod back_to_exercise;
mod overwrites;
mod refutation;
mod start_states;
mod table_under_test;
mod twin_rows;
mod twin_runs;
mod verdict;

pub use overwrites::{Overwrites, OverwritesProps};
pub use table_under_test::{TableUnderTestPane, TableUnderTestProps};
pub use twin_rows::twin_accent;
pub use twin_runs::{TwinRunsPane, TwinRunsProps};
pub use verdict::{VerdictPane, VerdictProps};
