//! The panes of Correctness, which are about live variables alone.

pub mod lemmas;
pub mod tested;
pub mod twins;
pub mod verdict;
