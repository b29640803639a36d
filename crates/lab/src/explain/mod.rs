//! Results put into words and notation for a student.

pub mod claims;
pub mod clauses;
pub mod definitions;
pub mod derivation;
pub mod equations;
pub mod laws;
pub mod liveness;
pub mod outcome;
pub mod paths;
pub mod proof;
pub mod quiz;
pub mod refutation;
pub mod removal;
pub mod reports;
pub mod rules;
pub mod solving;
pub mod twins;
pub mod verdict;
pub mod vetting;
pub mod witness;
