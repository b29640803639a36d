//! Exercises: making them, reading the answers, marking and hints.

mod answers;
mod cells;
mod generate;
mod hints;
mod marking;
mod sheet;

pub use cells::unwidened;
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

impl Task {
    /// Whether its answers depend on the analysis.
    pub fn is_about_an_analysis(self) -> bool {
        matches!(self, Self::KillGen | Self::Solution)
    }
}
