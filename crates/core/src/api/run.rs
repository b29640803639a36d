//! `run`: what a program does from a start state.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::input::{Diagnostic, Input, Refusal, Streamed};
use crate::limits::STEPS;
use crate::semantics::{Ending, Halt, Rule, Run, Semantics, State};
use crate::syntax::Program;

/// The options of [`run`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    /// The start state, as in `x = 4, y = -1`. Any other variable starts at 0.
    pub state: String,
    /// The most steps to take. Ten million if none is given.
    pub max_steps: Option<u64>,
    /// Whether the serialized report lists every step.
    pub trace: bool,
}

/// The result of [`run`]. It serializes to the JSON of `whilelab run`.
pub struct RunReport {
    run: Run<Semantics>,
    trace: bool,
    diagnostics: Vec<Diagnostic>,
}

/// Runs a program until it terminates, gets stuck, repeats a configuration or reaches a limit.
///
/// ```
/// let mut options = whilelab_core::RunOptions::default();
/// options.state = "n = 3".into();
/// let report = whilelab_core::run("while n > 0 do (s := s + n; n := n - 1)", &options)?;
/// assert_eq!((report.outcome(), report.steps()), ("terminated", 10));
/// assert_eq!(report.value("s").as_deref(), Some("6"));
/// # Ok::<(), whilelab_core::Refusal>(())
/// ```
pub fn run(source: &str, options: &RunOptions) -> Result<RunReport, Refusal> {
    let mut input = Input::read(source)?;
    let state = input.state(&options.state, "start state")?;
    let semantics = Semantics::of(&input.program);
    let mut run = Run::new(semantics.clone(), semantics.start(state));
    run.complete(options.max_steps.unwrap_or(STEPS));
    Ok(RunReport { run, trace: options.trace, diagnostics: input.diagnostics })
}

impl RunReport {
    /// `terminated`, `stuck`, `diverges` or `limit`.
    pub fn outcome(&self) -> &'static str {
        match self.run.extent().ending {
            Some(Ending::Halts(Halt::Terminated)) => "terminated",
            Some(Ending::Halts(Halt::Stuck)) => "stuck",
            Some(Ending::Diverges(_)) => "diverges",
            Some(Ending::Halts(Halt::TooLarge | Halt::TooCostly)) | None => "limit",
        }
    }

    /// The transitions made. A diverging run stops at its first repeated configuration.
    pub fn steps(&self) -> u64 {
        self.run.extent().steps
    }

    /// The last value of a variable, in decimal.
    pub fn value(&self, variable: &str) -> Option<String> {
        let variable = self.run.machine.program.variable_named(variable)?;
        Some(self.run.at(self.steps()).state[variable].to_string())
    }

    /// Warnings about how the input was read.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    #[doc(hidden)]
    pub fn run(&self) -> &Run<Semantics> {
        &self.run
    }

    fn trace(&self) -> impl Iterator<Item = TraceEntry<'_>> {
        let semantics = &self.run.machine;
        let transitions = self.run.from(0).zip(self.run.from(1));
        let steps = transitions.take_while(|((step, _), _)| *step < self.steps());
        steps.map(|((_, before), (_, after))| TraceEntry {
            label: semantics.label(&before).map_or("", |label| semantics.program.label_name(label)),
            rules: semantics
                .rules(&before)
                .unwrap_or_default()
                .into_iter()
                .map(Rule::name)
                .collect(),
            state: NamedState(&semantics.program, after.state),
        })
    }
}

/// A state as an object from names to decimal strings.
pub(super) struct NamedState<'a>(pub &'a Program, pub State);

impl Serialize for NamedState<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(program, state) = self;
        let binding = |it| (program.variable_name(it), state[it].to_string());
        serializer.collect_map(program.variables().map(binding))
    }
}

#[derive(serde::Serialize)]
struct TraceEntry<'a> {
    label: &'a str,
    rules: Vec<&'static str>,
    state: NamedState<'a>,
}

impl Serialize for RunReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut report = serializer.serialize_struct("RunReport", 6)?;
        report.serialize_field("outcome", self.outcome())?;
        report.serialize_field("steps", &self.steps())?;
        let state = NamedState(&self.run.machine.program, self.run.at(self.steps()).state);
        report.serialize_field("state", &state)?;
        if let Some(Ending::Diverges(cycle)) = self.run.extent().ending {
            report.serialize_field("cycle", &cycle)?;
        }
        report.serialize_field("diagnostics", &self.diagnostics)?;
        if self.trace {
            report.serialize_field("trace", &Streamed(|| self.trace()))?;
        }
        report.end()
    }
}
