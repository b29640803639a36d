//! Where the student is in an exercise.

use whilelab_lab::link::Mode;
use whilelab_lab::practise::{Grade, Mark, Question, Sheet};

use super::{State, View};

#[derive(Clone, Default)]
pub struct Practice {
    /// The one that comments and hints are about.
    pub question: Option<Question>,
    /// How many of its hints are shown.
    pub hints: usize,
    /// The keys of the answers changed since the last check. They are not marked while they are typed.
    pub changed: Vec<String>,
    /// The answers have been taken to Correctness, which then offers the way back.
    pub is_carried: bool,
}

impl State {
    pub fn with_sheet<T>(&self, read: impl FnOnce(&Sheet) -> T) -> Option<T> {
        let results = self.results.as_ref()?;
        let (step, configuration) = results.configuration(self.session.step);
        Some(read(&Sheet {
            solution: &*results.table,
            semantics: &results.semantics,
            configuration: &configuration,
            step,
            answers: &self.session.answers,
        }))
    }

    /// `None` until the answer has been checked.
    pub fn mark(&self, sheet: &Sheet, question: Question) -> Option<Mark> {
        (self.session.checked && !self.passing.practice.changed.contains(&sheet.key(question)))
            .then(|| sheet.mark(question))
    }

    pub(super) fn ask(&mut self, question: Question) {
        let practice = &mut self.passing.practice;
        if practice.question.replace(question) != Some(question) {
            practice.hints = 0;
        }
    }

    /// Marks the answers, and turns to the mistake that most needs mending.
    pub(super) fn check(&mut self) {
        self.session.checked = true;
        self.passing.practice.changed.clear();
        let asked = self.passing.practice.question;
        let worst = self.with_sheet(|sheet| {
            let urgency = |question| match sheet.mark(question) {
                Mark { grade: Grade::Right, .. } => 3,
                Mark { grade: Grade::Blank, .. } => 2,
                mark => u8::from(mark.follows),
            };
            sheet
                .questions(self.session.task)
                .into_iter()
                .min_by_key(|&question| (urgency(question), Some(question) != asked))
        });
        worst.flatten().into_iter().for_each(|question| self.ask(question));
    }

    pub(super) fn carry_answers(&mut self) {
        self.session.cells = self.with_sheet(|sheet| sheet.table_cells()).unwrap_or_default();
        (self.session.mode, self.session.table, self.session.step) =
            (Mode::Correctness, Default::default(), 0);
        self.passing.practice.is_carried = true;
        self.raise(View::Tested);
    }
}
