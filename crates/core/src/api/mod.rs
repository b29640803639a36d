//! The commands that the CLI, the JavaScript package and other Rust code call.

mod analyse;
mod check;
mod check_claims;
mod contradiction;
mod input;
mod prove;
mod run;
mod vet;

pub use analyse::{AnalyseOptions, AnalysisReport, Row, analyse, analyse_with, shipped_definition};
pub use check::{CheckOptions, CheckReport, LiveTable, check};
#[doc(hidden)]
pub use check_claims::{ClaimsReport, check_claims};
pub use input::{Diagnostic, Refusal};
pub use prove::{ProofReport, ProveOptions, prove};
pub use run::{RunOptions, RunReport, run};
pub use vet::{VetOptions, VetReport, vet};
