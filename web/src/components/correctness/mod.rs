//! The panes of Correctness, which are about live variables alone.

mod back_to_exercise;
mod lemmas;
mod refutation;
mod table_under_test;
mod twin_rows;
mod twin_runs;
mod verdict;

pub use lemmas::{LemmasPane, LemmasProps};
pub use table_under_test::{TableUnderTestPane, TableUnderTestProps};
pub use twin_runs::{TwinRunsPane, TwinRunsProps};
pub use verdict::{VerdictPane, VerdictProps};
