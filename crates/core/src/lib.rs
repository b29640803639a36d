//! The labelled WHILE language: its analyses, its small-step semantics, and the results that tie them together.
//!
//! [`analyse`], [`run`], [`check`], [`prove`] and [`vet`] take text, and give reports that serialize to the JSON
//! of the `whilelab` command. They keep working in every later release ([what is promised](#what-is-promised)).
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
//! the cycle of a run, the broken constraints and the refutation of a check, and the lines of a proof.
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
//!
//! # What is promised
//!
//! The functions, structs and enums on this page are promised. **The modules and the `text!` macro are
//! not.** They are public so that the playground and the command line can be built on them, and any
//! release may change them. No module imports from a row below its own:
//!
//! | Modules | Job |
//! | --- | --- |
//! | [`limits`], [`counts`], [`random`], [`budget`], [`set`], [`integer`], [`diagnostic`] | Small foundations |
//! | [`syntax`] | The tree, reading it from text, building it, and advice for its writer |
//! | [`flow`], [`table`], [`expressions`] | The flow graph, the cells of a table, and AExp* |
//! | [`semantics`] | States, the step relation, and runs that can be read at any step |
//! | [`fields`], [`notation`] | Reading states and sets as people type them, and printing |
//! | [`lattice`] | The lattice trait, and the parts that lattices are built from |
//! | [`analysis`] | The analysis trait, the solver and the built-in analyses, as mathematics alone |
//! | [`presentation`] | Writing, reading and marking the values of any analysis |
//! | [`definition`] | Analyses that are written as text |
//! | [`catalogue`] | The analyses that have names |
//! | [`correctness`] | Judging a table, twin runs, the proofs, refutations, dead assignments, and vetting |

#![warn(missing_docs)]

mod api;

pub mod analysis;
pub mod budget;
pub mod catalogue;
pub mod correctness;
pub mod counts;
pub mod definition;
pub mod diagnostic;
pub mod expressions;
pub mod fields;
pub mod flow;
pub mod integer;
pub mod lattice;
pub mod limits;
pub mod notation;
pub mod presentation;
pub mod random;
pub mod semantics;
pub mod set;
pub mod syntax;
pub mod table;

pub use api::*;
#[doc(inline)]
pub use catalogue::Analysis;
#[doc(inline)]
pub use diagnostic::Severity;
