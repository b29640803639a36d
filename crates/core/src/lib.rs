//! The labelled WHILE language: its analyses, its small-step semantics, and the results that tie them together.
//!
//! [`analyse`], [`run`] and [`check`] take source text, and give reports that serialize to the JSON of the
//! `whilelab` command. The items documented here keep working in every later release.
//!
//! ```
//! let refusal = whilelab_core::analyse("while x do skip", &Default::default()).err().unwrap();
//! assert_eq!(refusal.diagnostics[0].message, "`x` is a number, but a test is needed here.");
//! ```

mod api;

pub use analysis::Analysis;
pub use api::*;
pub use diagnostic::Severity;

// The front ends of this workspace are built on these. They are no promise to anyone else.
// They are listed in layers: each imports only from those above it.
#[doc(hidden)]
pub mod limits;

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

#[doc(hidden)]
pub mod explain;

#[doc(hidden)]
pub mod graph;

#[doc(hidden)]
pub mod export;

#[doc(hidden)]
pub mod practise;

#[doc(hidden)]
pub mod link;
