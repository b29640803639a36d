//! Work with no small bound. It is done in short turns, so that the page never freezes.

mod findings;
mod job;
mod observing;
mod solving;

pub use job::{Job, WORK_PER_TURN};
pub use observing::Observing;
pub use solving::{SteppedIteration, StrategyCosts};
