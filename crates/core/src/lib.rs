//! The labelled WHILE language: its analyses, its small-step semantics, and the results that tie them together.
//!
//! [`analyse`], [`run`] and [`check`] take source text, and give reports that serialize to the JSON of the
//! `whilelab` command. The items documented here keep working in every later release.
//!
//! Options start from [`Default`] and are set field by field, so that a release can add to them.
//!
//! # Analysing
//!
//! ```
//! use whilelab_core::{AnalyseOptions, Analysis, analyse};
//!
//! let mut options = AnalyseOptions::default();
//! options.analysis = Analysis::ReachingDefinitions;
//! let report = analyse("x := 5; while x > 1 do x := x - 1", &options)?;
//! let test = report.rows().find(|row| row.label == "2").unwrap();
//! assert_eq!(test.entry, ["(x,1)", "(x,3)"]);
//! # Ok::<(), whilelab_core::Refusal>(())
//! ```
//!
//! # Marking a table
//!
//! Tables deserialize and reports serialize. The JSON holds all of a report: the flow, the trace and
//! the cycle of a run, and the broken constraints and the counterexample of a check.
//!
//! ```
//! let table = serde_json::from_str(r#"{"entry": {"1": []}, "exit": {"1": ["x"]}}"#)?;
//! let report = whilelab_core::check("x := y", &table, &Default::default())?;
//! let json = serde_json::to_value(&report)?;
//! assert_eq!(json["violations"][0]["missing"][0], "y");
//! assert_eq!(json["counterexample"]["step"], 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Refusals and warnings
//!
//! Input that cannot be read, or is past a limit, gives a [`Refusal`]. Warnings come with the report.
//!
//! ```
//! use whilelab_core::{Severity, run};
//!
//! let refusal = run("skip;\nwhile x do skip", &Default::default()).err().unwrap();
//! let error = &refusal.diagnostics[0];
//! assert_eq!((error.severity, error.line, error.column), (Severity::Error, 2, 7));
//!
//! let report = run("if x > 0 then x := 0", &Default::default())?;
//! assert_eq!(report.diagnostics()[0].severity, Severity::Warning);
//! # Ok::<(), whilelab_core::Refusal>(())
//! ```
//!
//! Reports share their parts through `Rc`, so each stays on the thread that made it.

mod api;

pub use analysis::Analysis;
pub use api::*;
pub use diagnostic::Severity;

// The front ends of this workspace are built on these. They are no promise to anyone else.
// They are listed in layers: each imports only from those above it.
#[doc(hidden)]
pub mod limits;

#[doc(hidden)]
pub mod counts;

#[doc(hidden)]
pub mod random;

#[doc(hidden)]
pub mod integer;

#[doc(hidden)]
pub mod diagnostic;

#[doc(hidden)]
pub mod syntax;

#[doc(hidden)]
pub mod flow;

#[doc(hidden)]
pub mod semantics;

#[doc(hidden)]
pub mod analysis;

#[doc(hidden)]
pub mod fields;

#[doc(hidden)]
pub mod notation;

#[doc(hidden)]
pub mod correctness;
