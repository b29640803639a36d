//! The commands that the CLI, the JavaScript package and other Rust code call.

mod analyse;
mod check;
mod input;
mod prove;
mod run;

pub use analyse::{AnalyseOptions, AnalysisReport, Row, analyse, analyse_with, shipped_definition};
pub use check::{CheckOptions, CheckReport, LiveTable, check};
pub use input::{Diagnostic, Refusal};
pub use prove::{ProofReport, ProveOptions, prove};
pub use run::{RunOptions, RunReport, run};
