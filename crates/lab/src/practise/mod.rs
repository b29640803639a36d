//! Exercises: making them, reading the answers, marking and hints.

mod answers;
mod generate;
mod hints;
mod marking;
mod sheet;

pub use generate::{Exercise, Level, exercise};
pub use marking::{Grade, Mark};
pub use sheet::{AnswerSheet, Question};

/// What the student works out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Task {
    Flow,
    KillGen,
    #[default]
    Solution,
    Step,
}
