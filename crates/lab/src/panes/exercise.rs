//! The Exercise pane: its questions, with the student's answers and their marks.

use whilelab_core::notation::Text;
use whilelab_core::presentation::AnyTable;
use whilelab_core::semantics::{Configuration, Semantics};
use whilelab_core::text;

use super::Shared;
use crate::entries::Entries;
use crate::practise::{AnswerSheet, Grade, Mark, Question, Task};

const HINT_NAMES: [&str; 3] = ["Hint 1", "Hint 2", "Answer"];
const GIVES_AWAY: &str = "*Test my table* would give away the answers to the blank cells.";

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
    pub unwidened: Option<Shared<AnyTable>>,
    pub semantics: Shared<Semantics>,
    pub step: u64,
    pub configuration: Configuration,
    pub answers: Entries,
    pub is_checked: bool,
}

/// What is said and offered under the questions.
pub struct Feedback {
    /// The score, and the comment and the hints for the question that the student is at.
    pub texts: Vec<Text>,
    pub is_focused: bool,
    /// The question that the next hint is about.
    pub hinted: Question,
    pub is_done: bool,
    pub offers_test: bool,
}

impl ExerciseView {
    pub fn sheet(&self) -> AnswerSheet<'_> {
        AnswerSheet {
            solution: &self.solution,
            unwidened: self.unwidened.as_ref().map(|least| &***least),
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

    /// There is none without questions. If it `is_brief`, a hint takes the place of what came before it.
    pub fn feedback(&self, can_be_tested: bool, is_brief: bool) -> Option<Feedback> {
        let (sheet, questions) = (self.sheet(), self.questions());
        let marks: Vec<_> = questions.iter().map(|&question| self.mark(question)).collect();
        let focused = questions.iter().position(|&it| Some(it) == self.practice.question);
        let has_grade = |grade| marks.iter().flatten().any(|mark| mark.grade == grade);
        let offers_test =
            can_be_tested && (has_grade(Grade::Unsafe) || has_grade(Grade::Imprecise));
        let is_unsolved =
            |&at: &usize| marks[at].as_ref().is_none_or(|it| it.grade != Grade::Right);
        let unsolved = focused.into_iter().chain(0..questions.len()).find(is_unsolved);

        let mut about = Vec::new();
        if let Some((question, mark)) = focused.map(|at| (questions[at], &marks[at])) {
            let comment = mark.iter().map(|mark| &mark.comment).filter(|it| !it.is_empty());
            about.extend(comment.map(|comment| text!("§: §", sheet.title(question), comment)));
            if self.practice.hints > 0 {
                let hints = HINT_NAMES.iter().zip(sheet.hints(question)).take(self.practice.hints);
                about.extend(hints.map(|(name, hint)| text!("*§:* §", name, hint)));
            }
        }
        let all_marks: Option<Vec<&Mark>> = marks.iter().map(Option::as_ref).collect();
        let mut texts = Vec::from_iter(all_marks.as_deref().map(score));
        texts.extend(about.drain(if is_brief { about.len().saturating_sub(1) } else { 0 }..));
        texts.extend((offers_test && has_grade(Grade::Blank)).then(|| text!(GIVES_AWAY)));
        let (hinted, is_done) = (*questions.get(unsolved.unwrap_or(0))?, unsolved.is_none());
        Some(Feedback { texts, is_focused: focused.is_some(), hinted, is_done, offers_test })
    }
}

fn score(marks: &[&Mark]) -> Text {
    let total = marks.len() as u64;
    let right = marks.iter().filter(|mark| mark.grade == Grade::Right).count() as u64;
    let mistakes = marks.iter().filter(|mark| mark.is_mistake()).count() as u64;
    let following =
        marks.iter().filter(|mark| mark.grade != Grade::Right && mark.follows).count() as u64;
    let tally = text!("*§ of § right.*", right, total);
    match following {
        _ if right == total => text!("*All § are right.*", total),
        // With no first mistake to follow from, they support each other round a loop.
        _ if following == 0 || following == mistakes => tally,
        1 => text!("§ One of the mistakes just follows from another.", tally),
        _ => text!("§ § of the mistakes just follow from others.", tally, following),
    }
}
