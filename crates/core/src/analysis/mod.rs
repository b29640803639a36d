//! Data flow analyses: what one must say, the equations that follow from it, and their solver.
//!
//! An analysis is a value. An [`AnalysisSpec`] has its [`Description`], and builds a
//! [`DataFlowAnalysis`] for any program: a lattice, an extremal value ι and transfer functions. With
//! the program's flow that gives [`Equations`], which the [`Solver`] solves. Everything above this
//! module sees the result as an [`AnyTable`], and never asks which analysis it is of.
//!
//! # Writing an analysis
//!
//! The shortest way is a text in the notation of [`definition`](crate::definition), which [`Named`] can then list.
//!
//! In Rust, most analyses are sets with kill and gen, for which [`KillGen`] implements the trait. This one finds
//! the variables that some path to a point assigns:
//!
//! ```
//! use whilelab_core::analysis::{AnalysisSpec, Description, Direction, KillGen, Side, Subject};
//! use whilelab_core::lattice::{Powerset, Universe};
//! use whilelab_core::notation::{Printer, WHOLE};
//! use whilelab_core::set::Set;
//! use whilelab_core::syntax::{Label, parse};
//! use whilelab_core::text;
//!
//! let description = Description {
//!     key: "pa".into(),
//!     name: "Possibly assigned variables".into(),
//!     symbol: "PA".into(),
//!     direction: Direction::Forward,
//!     meaning: text!("Some path to here assigns the variable."),
//!     lattice: text!("Sets of variables, ordered by $⊆$, with $⊥ = ∅$"),
//!     extremal_value: text!("$∅$"),
//!     transfer: vec![text!("$[x := a]^{ℓ}$ generates ${x}$")],
//!     chosen: None,
//! };
//! let spec = AnalysisSpec::new(description, |Subject { program, .. }| {
//!     let nothing = Set::empty(program.variables().len());
//!     Ok(KillGen::new(
//!         program,
//!         Powerset::new(Universe::variables(program)),
//!         nothing.clone(),
//!         |_label| nothing.clone(),
//!         |label| program.block(label).assigns().map(|variable| variable.0),
//!     ))
//! });
//!
//! let program = parse("if a > 0 then x := 1 else y := 2; skip").program.unwrap();
//! let table = spec.solve(&Subject::of(&program)).unwrap();
//! let printer = Printer::new(&program, WHOLE);
//! let last = table.value(Side::Entry.of(Label(3)), printer);
//! assert_eq!(last.text(printer).plain(), "{x, y}");
//! ```
//!
//! For any other lattice or transfer function, implement [`DataFlowAnalysis`] as
//! [`instances::constant_propagation`] does. To offer an analysis in the playground and the command
//! line, list it in [`instances`].

mod any_values;
mod built_in;
mod description;
mod equations;
mod erased;
mod framework;
pub mod instances;
mod kill_gen;
mod kill_gen_sets;
mod named;
pub mod paths;
mod reason;
mod solver;
mod spec;
mod system;

pub use any_values::{AnyValue, AnyValues};
pub use built_in::{Analysis, BuiltIn};
pub use description::{Description, Direction};
pub use equations::{Equations, Solution};
pub use erased::{AnySolver, AnyTable};
pub use framework::{DataFlowAnalysis, Value, unexpanded};
pub use instances::live_variables::{Live, live_variables};
pub use kill_gen::KillGen;
pub use kill_gen_sets::{KillGenColumn, KillGenSets};
pub use named::{Example, Group, Named};
pub use reason::Firing;
pub use solver::{Failure, MOST_CHANGES, Method, Order, Progress, Solver, Start, Status, Strategy};
pub use spec::{AnalysisSpec, Subject};
pub use system::System;

pub use crate::set::Set;
pub use crate::table::{Cell, Side, Table};
