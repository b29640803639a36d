//! The panes of Correctness. Live variables have twin runs, and any other analysis is held to its claims.

mod back_to_exercise;
mod editable_row;
mod edited_table;
mod edited_verdict;
mod overwrites;
mod refutation;
mod start_states;
mod table_under_test;
mod twin_rows;
mod twin_runs;
mod verdict;

pub use edited_table::{EditedTablePane, EditedTableProps};
pub use edited_verdict::{EditedVerdictPane, EditedVerdictProps};
pub use overwrites::{Overwrites, OverwritesProps};
pub use table_under_test::{TableUnderTestPane, TableUnderTestProps};
pub use twin_rows::twin_accent;
pub use twin_runs::{TwinRunsPane, TwinRunsProps};
pub use verdict::{VerdictPane, VerdictProps};
