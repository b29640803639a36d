//! The Exercise pane: its questions, with the student's answers and their marks.

use whilelab_core::presentation::AnyTable;
use whilelab_core::semantics::{Configuration, Semantics};

use super::Shared;
use crate::entries::Entries;
use crate::practise::{AnswerSheet, Mark, Question, Task};

/// Where the student is in an exercise.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Practice {
    /// The question that comments and hints are about.
    pub question: Option<Question>,
    /// How many of its hints are shown.
    pub hints: usize,
    /// The answers changed since the last check, which are not marked while they are being typed.
    pub unchecked: Vec<Question>,
    /// The answers have been taken to Correctness, which then offers the way back.
    pub is_in_correctness: bool,
}

/// Owns all that an [`AnswerSheet`] borrows.
#[derive(Clone, PartialEq)]
pub struct ExerciseView {
    pub task: Task,
    pub practice: Practice,
    pub solution: Shared<AnyTable>,
    pub semantics: Shared<Semantics>,
    pub step: u64,
    pub configuration: Configuration,
    pub answers: Entries,
    pub is_checked: bool,
}

impl ExerciseView {
    pub fn sheet(&self) -> AnswerSheet<'_> {
        AnswerSheet {
            solution: &self.solution,
            semantics: &self.semantics,
            configuration: &self.configuration,
            step: self.step,
            answers: &self.answers,
        }
    }

    pub fn questions(&self) -> Vec<Question> {
        self.sheet().questions(self.task)
    }

    /// The mark for an answer, once it has been checked.
    pub fn mark(&self, question: Question) -> Option<Mark> {
        let is_checked = self.is_checked && !self.practice.unchecked.contains(&question);
        is_checked.then(|| self.sheet().mark(question))
    }
}
