//! Results put into words and notation for a student.

pub mod clauses;
pub mod definitions;
pub mod derivation;
pub mod equations;
pub mod liveness;
pub mod outcome;
pub mod proof;
pub mod quiz;
pub mod refutation;
pub mod removal;
pub mod reports;
pub mod solving;
pub mod twins;
