//! The panes of Correctness, which are about live variables alone.

pub mod lemmas;
mod pairs;
pub mod tested;
pub mod twins;
pub mod verdict;
