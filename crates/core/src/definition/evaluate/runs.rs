//! The words of a claim, which only a run can answer.

use super::{Evaluator, Item};
use crate::definition::check::terms::{RunQuestion, RunWord};
use crate::definition::fault::{Cause, Result, Wanted};
use crate::integer::Integer;
use crate::syntax::Label;

/// What a run answers to one word.
pub enum Reply {
    /// For `now`, `initial` and `uses`.
    Number(Integer),
    /// For `last` and `next`, with `None` for `?`.
    Label(Option<Label>),
    /// For `Earlier`, `Later` and `readers`, in ascending order.
    Labels(Vec<Option<Label>>),
    /// For `computed`, `matters` and `depends`.
    Truth(bool),
    /// The expression divides by zero.
    Undefined,
    /// The run is no evidence either way.
    NoEvidence,
}

/// Answers a word about its argument. `Earlier` and `Later` may be given the one label that is in question.
pub type Ask<'a> = &'a dyn Fn(RunWord, Option<&Item>) -> Reply;

impl Evaluator<'_> {
    fn ask(&mut self, question: &RunQuestion, label: Option<&Item>) -> Result<Reply> {
        use RunWord::*;
        let argument = match (&question.argument, question.word) {
            (None, _) => label.cloned(),
            (Some(term), Now | Initial | Computed | Uses) => Some(self.expression(term)?),
            (Some(term), _) => match self.fact(term)? {
                variable @ Item::Variable(_) => Some(variable),
                other => return Err(self.wrong_fact(&other, Wanted::Variable, term.span)),
            },
        };
        self.spend(2)?;
        match self.run.map(|ask| ask(question.word, argument.as_ref())) {
            Some(Reply::Undefined) => Err(Cause::DivisionByZero.at(self.place)),
            reply => Ok(reply.unwrap_or(Reply::NoEvidence)),
        }
    }

    pub(super) fn run_fact(&mut self, question: &RunQuestion) -> Result<Item> {
        match self.ask(question, None)? {
            Reply::Number(number) => Ok(Item::Number(number)),
            Reply::Label(label) => Ok(label.map_or(Item::NoLabel, Item::Label)),
            _ => Err(Cause::NoEvidence.at(self.place)),
        }
    }

    pub(super) fn run_test(&mut self, question: &RunQuestion) -> Result<bool> {
        match self.ask(question, None)? {
            Reply::Truth(truth) => Ok(truth),
            _ => Err(Cause::NoEvidence.at(self.place)),
        }
    }

    /// The labels that `question` gives, or just those among them that are `label`.
    pub(super) fn run_set(
        &mut self,
        question: &RunQuestion,
        label: Option<&Item>,
    ) -> Result<Vec<Item>> {
        let Reply::Labels(labels) = self.ask(question, label)? else {
            return Err(Cause::NoEvidence.at(self.place));
        };
        self.spend(labels.len())?;
        Ok(labels.into_iter().map(|label| label.map_or(Item::NoLabel, Item::Label)).collect())
    }
}
