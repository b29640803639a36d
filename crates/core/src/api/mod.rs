//! The commands that the CLI, the JavaScript package and other Rust code call.

mod analyse;
mod check;
mod contradiction;
mod input;
mod named_table;
mod prove;
mod run;
mod vet;

pub use analyse::{AnalyseOptions, AnalysisReport, Row, analyse, analyse_with, shipped_definition};
pub use check::{CheckOptions, CheckReport, check, check_with};
pub use input::{Diagnostic, Refusal};
pub use named_table::LiveTable;
pub use prove::{ProofReport, ProveOptions, prove};
pub use run::{RunOptions, RunReport, run};
pub use vet::{VetOptions, VetReport, vet};
