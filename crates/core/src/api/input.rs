//! What every command does first: reads the program, and reports on the input.

use std::fmt;
use std::rc::Rc;

use serde::Serialize;

use crate::analysis::Subject;
use crate::definition::{self, Definition};
use crate::diagnostic::{Problem, Severity};
use crate::fields::{self, Field};
use crate::semantics::State;
use crate::syntax::lines::Places;
use crate::syntax::{Program, parse};

/// An error or a warning about the input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether the input was refused.
    pub severity: Severity,
    /// What is wrong. Code is between backticks.
    pub message: String,
    /// What to write instead. It may be empty.
    pub help: String,
    /// The line in the source, from 1. It is 1 for a problem with an option or a table.
    pub line: usize,
    /// The character in that line, from 1.
    pub column: usize,
    /// Whether the line and the column are in the definition of the analysis, and not in the source.
    #[serde(rename = "inDefinition", skip_serializing_if = "std::ops::Not::not")]
    pub in_definition: bool,
    /// The problem in full, if it is about the source or the definition.
    #[doc(hidden)]
    #[serde(skip)]
    pub problem: Option<Problem>,
}

/// Input that could not be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Refusal {
    /// Holds at least one error.
    pub diagnostics: Vec<Diagnostic>,
}

impl Diagnostic {
    /// A warning about something other than the source.
    #[doc(hidden)]
    pub fn warning(message: &str, help: &str) -> Self {
        Self::outside_source(Severity::Warning, message, help)
    }

    fn outside_source(severity: Severity, message: &str, help: &str) -> Self {
        let (message, help) = (message.to_owned(), help.to_owned());
        Self { severity, message, help, line: 1, column: 1, in_definition: false, problem: None }
    }

    /// Each of `problems`, which are in the order of `text`, with its line and column.
    fn placed(problems: Vec<Problem>, text: &str, in_definition: bool) -> Vec<Self> {
        let mut places = Places::new(text);
        let placed = |problem: Problem| {
            let place = places.at(problem.span.start);
            let unplaced = Self::outside_source(problem.severity, &problem.message, &problem.help);
            let (line, column) = (place.line + 1, place.character + 1);
            Self { line, column, in_definition, problem: Some(problem), ..unplaced }
        };
        problems.into_iter().map(placed).collect()
    }
}

impl Refusal {
    /// A refusal of something other than the source.
    #[doc(hidden)]
    pub fn because(message: &str, help: &str) -> Self {
        Self { diagnostics: vec![Diagnostic::outside_source(Severity::Error, message, help)] }
    }

    /// A refusal by a `problem` that solving found in the definition `text`.
    pub(super) fn in_definition(problem: Problem, text: &str) -> Self {
        Self { diagnostics: Diagnostic::placed(vec![problem], text, true) }
    }
}

impl From<Box<Problem>> for Refusal {
    fn from(problem: Box<Problem>) -> Self {
        Self::because(&problem.message, &problem.help)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostics.iter().try_for_each(|found| {
            let Diagnostic { line, column, message, help, .. } = found;
            let text = if found.in_definition { "definition:" } else { "" };
            writeln!(out, "{text}{line}:{column}: {message} {help}")
        })
    }
}

impl std::error::Error for Refusal {}

pub(super) struct Input {
    pub program: Rc<Program>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Input {
    pub fn read(source: &str) -> Result<Self, Refusal> {
        let parsed = parse(source);
        let diagnostics = Diagnostic::placed(parsed.problems, source, false);
        match parsed.program {
            Some(program) => Ok(Self { program, diagnostics }),
            None => Err(Refusal { diagnostics }),
        }
    }

    /// The definition that `text` is. Its warnings join those on the source.
    pub fn definition(&mut self, text: &str) -> Result<Definition, Refusal> {
        let reading = definition::read(text);
        let diagnostics = Diagnostic::placed(reading.problems, text, true);
        let Some(definition) = reading.definition else { return Err(Refusal { diagnostics }) };
        self.diagnostics.extend(diagnostics);
        Ok(definition)
    }

    pub fn warn(&mut self, message: &str, help: &str) {
        self.diagnostics.push(Diagnostic::warning(message, help));
    }

    /// The value of a field, with a warning about the names in it that the program does not have.
    pub fn accept<T>(&mut self, field: Field<T>, what: &str) -> T {
        if let Some(remark) = field.remark() {
            self.warn(&remark, &format!("It is left out of {what}."));
        }
        field.value
    }

    /// The state that `text` gives. Messages call it `name`.
    pub fn state(&mut self, text: &str, name: &str) -> Result<State, Refusal> {
        let field = fields::state(text, &self.program)
            .map_err(|error| Refusal::because(&format!("The {name} cannot be read."), &error))?;
        Ok(self.accept(field, &format!("the {name}")))
    }

    /// The program, with the variables that `live_at_end` names as the chosen ones.
    pub fn subject(&mut self, live_at_end: &str) -> Subject {
        let field = fields::variables(live_at_end, &self.program);
        let chosen = self.accept(field, "the variables live at the end");
        Subject { chosen, ..Subject::of(&self.program) }
    }
}

/// Serializes what an iterator gives without collecting it, since an answer can outgrow memory.
pub(super) struct Streamed<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}
