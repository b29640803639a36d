//! Lattices: the values that an analysis computes with.
//!
//! Most analyses need no [`Lattice`] of their own, and put one together from these parts:
//!
//! | Lattice | Values | ⊥ | Join |
//! | --- | --- | --- | --- |
//! | [`Powerset`] | Sets of [`Fact`]s, for a "may" analysis | ∅ | ∪ |
//! | [`Dual`] of a powerset | The same sets upside down, for a "must" analysis | every fact | ∩ |
//! | [`Map`] | A value of another lattice for each fact | ⊥ for each | pointwise |
//! | [`Lifted`] | Another lattice, with a new ⊥ for "no run comes here" | the new one | as before |
//! | [`Constants`] | ⊥, the integers side by side, and ⊤, as the values of a map | ⊥ | ⊤ unless equal |
//! | [`Intervals`] | Intervals of integers, as the values of a map | the empty one | the hull |
//! | [`Classes`] | Named classes of integers, or sets of them, as the values of a map | no class | ∪, or ⊤ if flat |
//!
//! A lattice is built at run time from the program, so every operation takes `self`.

mod classes;
mod constants;
mod dual;
mod fact;
mod intervals;
mod lifted;
mod map;
mod order;
mod powerset;
mod universe;

pub use classes::{ClassSet, Classes, classes_in};
pub use constants::{Constant, Constants};
pub use dual::Dual;
pub use fact::{Fact, FactKind};
pub use intervals::{Bound, Interval, Intervals};
pub use lifted::{Lift, Lifted};
pub use map::{Map, Mapping};
pub use order::Lattice;
pub use powerset::Powerset;
pub use universe::Universe;
