//! Work with no small bound. It is done in short turns, so that the page never freezes.

mod job;
mod run;
mod search;
mod solution;
mod solving;

pub use job::{Job, Snapshot, WORK_PER_TURN};
pub use run::BackgroundRun;
pub use search::{BackgroundSearch, search_on};
pub use solution::BackgroundSolution;
pub use solving::{METHODS, SteppedIteration, StrategyCosts, method_index};
