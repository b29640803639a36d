//! The mathematics of data flow analyses: what one must say, the equations that follow, and their solver.
//!
//! A [`DataFlowAnalysis`] is a lattice, an extremal value ι and transfer functions. With a program's
//! flow that gives [`Equations`], which the [`Solver`] solves. Most analyses are sets with kill and
//! gen, for which [`KillGen`] implements the trait. This one finds the variables that some path to a
//! point assigns:
//!
//! ```
//! use whilelab_core::analysis::{Direction, KillGen, Set, Side, Start, Subject};
//! use whilelab_core::lattice::{Powerset, Universe};
//! use whilelab_core::syntax::{Label, parse};
//!
//! let program = parse("if a > 0 then x := 1 else y := 2; skip").program.unwrap();
//! let nothing = Set::empty(program.variables().len());
//! let assigned = KillGen::new(
//!     &program,
//!     Powerset::new(Universe::variables(&program)),
//!     nothing.clone(),
//!     |_label| nothing.clone(),
//!     |label| program.block(label).assigns().map(|variable| variable.0),
//! );
//! let equations = Subject::of(&program).equations(Direction::Forward, assigned.into());
//! let least = equations.fixed_point(Start::Bottom);
//! assert_eq!(least[Side::Entry.of(Label(3))].members().count(), 2);
//! ```
//!
//! For any other lattice or transfer function, implement the trait as [`built_in::constant_propagation`]
//! does. Nothing here prints or reads a value: [`presentation`](crate::presentation) adds that.

pub mod built_in;
mod equations;
mod framework;
mod kill_gen;
pub mod paths;
mod solver;
mod subject;
mod system;

pub use built_in::live_variables::{Live, live_variables};
pub use equations::{Equations, Solution};
pub use framework::{DataFlowAnalysis, Value};
pub use kill_gen::{KillGen, KillGenColumn, KillGenSets};
pub use solver::{Failure, MOST_CHANGES, Method, Order, Progress, Solver, Start, Status, Strategy};
pub use subject::Subject;
pub use system::{Direction, System};

pub use crate::set::Set;
pub use crate::table::{Cell, Side, Table};
