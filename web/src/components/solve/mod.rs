//! The panes of Solve: the whole system, and the steps that solve it.

mod rounds;
mod solving;
mod system;

pub use solving::{SolvingPane, SolvingProps};
pub use system::SystemPane;
