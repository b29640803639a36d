//! The exercise on screen, with the student's answers and their marks.

use whilelab_core::analysis::AnyTable;
use whilelab_core::semantics::{Configuration, Semantics};
use whilelab_lab::entries::Entries;
use whilelab_lab::practise::{AnswerSheet, Mark, Question, Task};

use super::app_state::AppState;
use super::shared::Shared;
use super::ui::Practice;

/// Owns all that a [`AnswerSheet`] borrows, so that it can be a prop.
#[derive(Clone, PartialEq)]
pub struct Exercise {
    pub task: Task,
    pub practice: Practice,
    solution: Shared<dyn AnyTable>,
    semantics: Shared<Semantics>,
    step: u64,
    configuration: Configuration,
    answers: Entries,
    is_checked: bool,
}

impl Exercise {
    pub fn of(state: &AppState) -> Option<Self> {
        let (session, results) = (&state.session, state.results.as_ref()?);
        let run = results.run.borrow();
        Some(Self {
            task: session.task,
            practice: state.ui.practice.clone(),
            solution: results.table.clone(),
            semantics: results.semantics.clone(),
            step: run.clamp(session.step),
            configuration: run.at(session.step),
            answers: session.answers.clone(),
            is_checked: session.checked,
        })
    }

    pub fn sheet(&self) -> AnswerSheet<'_> {
        AnswerSheet {
            solution: &**self.solution,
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
