//! What an analysis needs beside its mathematics in order to be shown, typed and marked.
//!
//! | Trait | Says |
//! | --- | --- |
//! | [`Notation`] | How a value of a lattice is written and read |
//! | [`Marking`] | Where one value differs from another |
//! | [`Formulas`] | How the transfer functions are written in equations |
//!
//! An [`AnalysisSpec`] joins an analysis that has these to its [`Description`], and can be applied to any
//! program. Everything above this module sees the result as an [`AnyTable`], whatever its lattice is.

mod description;
mod erased;
mod facts;
mod formulas;
mod maps;
mod marking;
mod notation;
mod sets;
mod spec;
mod table;
mod values;

pub use description::Description;
pub use erased::{AnyAnalysis, AnyLattice, AnyValue};
pub use formulas::{Firing, Formulas, unexpanded};
pub use maps::ValueNotation;
pub use marking::{Comparison, Fault, Marking};
pub use notation::{Answer, Member, Notation, Symbols, Written};
pub use spec::AnalysisSpec;
pub use table::{AnySolver, AnyTable};
