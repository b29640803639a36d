//! What live variables adds to the [check of a table](super::table): twin runs, and the proof of Theorem 2.
//!
//! | Module | Job |
//! | --- | --- |
//! | [`StartingTable`] | The ready-made tables to put under test |
//! | [`constraint`] | Judges one constraint, as a step needs it |
//! | [`twins`] | Two runs in lockstep |
//! | [`proof`] | Unfolds the proof of each result, line by line |
//! | [`search`] | Looks for runs that refute a table |
//! | [`dead`] | Finds and removes dead assignments |

pub mod constraint;
pub mod dead;
pub mod proof;
pub mod search;
mod starting_table;
pub mod twins;

pub use starting_table::StartingTable;
