//! Says what a table of any analysis is, and looks for runs that refute it.
//!
//! A [`TestedTable`] is a table with typed edits. A [`TableCheck`] gives it a [`Judgement`], cell by
//! cell. It then holds the table against the claims of its analysis, or for live variables against twin runs.

mod check;
mod judge;
mod tested;

pub use check::{Outcome, TableCheck, Verdict};
pub use judge::{Judgement, Mismatch};
pub use tested::{Refuter, TestedTable};
