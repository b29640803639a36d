//! The panes of Correctness. Any analysis has a table under test and a verdict, and live variables add twin runs.

mod back_to_exercise;
mod overwrites;
mod start_states;
mod table_under_test;
mod twin_rows;
mod twin_runs;
mod verdict;

pub use overwrites::{Overwrites, OverwritesProps};
pub use table_under_test::{TableUnderTestPane, TableUnderTestProps};
pub use twin_runs::{TwinRunsPane, TwinRunsProps};
pub use verdict::{VerdictPane, VerdictProps};
