//! The correctness of live variables.
//!
//! | Module | Job |
//! | --- | --- |
//! | [`judge`] | Says what a whole table solves |
//! | [`constraint`] | Judges one constraint, as a step needs it |
//! | [`twins`] | Two runs in lockstep |
//! | [`proof`] | Unfolds the proof of each result, line by line |
//! | [`search`] | Looks for runs that refute a table |
//! | [`dead`] | Finds and removes dead assignments |

pub mod constraint;
pub mod dead;
pub mod judge;
pub mod proof;
pub mod search;
pub mod twins;
