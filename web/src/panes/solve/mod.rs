//! The panes of Solve: the whole system, and the steps that solve it.

pub mod steps;
pub mod system;
