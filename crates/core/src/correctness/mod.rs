//! Why the results can be trusted: every correctness result, made executable.

pub mod dead;
pub mod judge;
pub mod lemmas;
pub mod search;
pub mod twins;
