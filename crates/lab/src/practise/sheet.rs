//! The questions of an exercise, and the student's answers to them.

use std::rc::Rc;

use crate::explain::equations::EquationWriter;
use whilelab_core::analysis::{Cell, Side};
use whilelab_core::notation::Text;
use whilelab_core::presentation::AnyTable;
use whilelab_core::semantics::{Configuration, Machine, Semantics};
use whilelab_core::syntax::{Label, Program};
use whilelab_core::text;

use super::Task;
use crate::entries::Entries;

/// The characters past which a label in a title is cut short.
const TITLE_CHARACTERS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    Init,
    Final,
    Flow,
    Kill(Label),
    Gen(Label),
    Value(Cell),
    Rule,
    NextLabel,
    NextState,
}

pub struct AnswerSheet<'a> {
    pub solution: &'a AnyTable,
    /// What [`unwidened`](super::unwidened) gives for the solution.
    pub unwidened: Option<&'a AnyTable>,
    pub semantics: &'a Rc<Semantics>,
    /// Where the run stands, for the questions on its next step.
    pub configuration: &'a Configuration,
    pub step: u64,
    pub answers: &'a Entries,
}

impl AnswerSheet<'_> {
    pub fn program(&self) -> &Program {
        &self.semantics.program
    }

    pub fn questions(&self, task: Task) -> Vec<Question> {
        let labels = self.program().labels();
        match task {
            Task::Flow => vec![Question::Init, Question::Final, Question::Flow],
            Task::KillGen if self.solution.analysis().kill_gen().is_none() => Vec::new(),
            Task::KillGen => {
                labels.flat_map(|label| [Question::Kill(label), Question::Gen(label)]).collect()
            }
            Task::Solution => labels
                .flat_map(|label| Side::BOTH.map(|side| Question::Value(side.of(label))))
                .collect(),
            Task::Step if self.next_configuration().is_none() => Vec::new(),
            Task::Step => vec![Question::Rule, Question::NextLabel, Question::NextState],
        }
    }

    /// The name that links keep its answer under.
    pub fn key(&self, question: Question) -> String {
        let (analysis, program) = (&self.solution.description().key, self.program());
        let of = |column: &str, label| format!("{analysis}.{column}.{}", program.label_name(label));
        match question {
            Question::Init => "init".to_owned(),
            Question::Final => "final".to_owned(),
            Question::Flow => "flow".to_owned(),
            Question::Kill(label) => of("kill", label),
            Question::Gen(label) => of("gen", label),
            Question::Value(cell) => of(cell.side.name(), cell.label),
            Question::Rule => format!("rule.{}", self.step),
            Question::NextLabel => format!("next.{}", self.step),
            Question::NextState => format!("state.{}", self.step),
        }
    }

    /// What a question asks for, as in `kill(3)`.
    pub fn title(&self, question: Question) -> Text {
        let writer = EquationWriter::new(self.solution, TITLE_CHARACTERS);
        match question {
            Question::Init => text!("$init(S)$"),
            Question::Final => text!("$final(S)$"),
            Question::Flow => text!("$flow(S)$"),
            Question::Kill(label) => text!("$kill(§)$", writer.printer.label(label)),
            Question::Gen(label) => text!("$gen(§)$", writer.printer.label(label)),
            Question::Value(cell) => writer.name(cell),
            Question::Rule => text!("The rule"),
            Question::NextLabel => text!("The next label"),
            Question::NextState => text!("The new state"),
        }
    }

    pub fn answer(&self, question: Question) -> &str {
        self.answers.get(&self.key(question)).unwrap_or_default()
    }

    /// What the student has typed in `cell`, unless that is blank.
    pub(super) fn cell_answer(&self, cell: Cell) -> Option<&str> {
        Some(self.answer(Question::Value(cell))).filter(|answer| !answer.trim().is_empty())
    }

    pub fn next_configuration(&self) -> Option<Configuration> {
        let mut next = self.configuration.clone();
        self.semantics.step(&mut next).ok().map(|()| next)
    }
}
