//! Why the results can be trusted: every correctness result, made executable.

pub mod claims;
pub mod live;
mod states;
pub mod table;
