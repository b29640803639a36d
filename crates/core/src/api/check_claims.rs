//! `check` for any analysis: what a table is, and a run that contradicts its claim.

use serde::Serialize;
use serde::ser::Serializer;

use super::check::{CheckOptions, LiveTable, for_each_cell};
use super::contradiction::Contradiction;
use super::input::{Diagnostic, Input, Refusal};
use super::run::NamedState;
use crate::analysis::Named;
use crate::correctness::claims::{TableCheck, Violation};
use crate::definition::Sense;
use crate::diagnostic::{Problem, excerpt};
use crate::notation::{Printer, WHOLE};

/// The result of [`check_claims`]. It serializes to the JSON of `whilelab check --analysis`.
pub struct ClaimsReport {
    /// The finished check.
    pub check: TableCheck,
    /// Warnings about how the input was read.
    pub diagnostics: Vec<Diagnostic>,
}

/// Judges a table of `analysis`, or of the text of a `definition` in its place.
pub fn check_claims(
    (analysis, definition): (Named, Option<&str>),
    source: &str,
    table: &LiveTable,
    options: &CheckOptions,
) -> Result<ClaimsReport, Refusal> {
    let mut input = Input::read(source)?;
    let subject = input.subject(&options.live_at_end);
    let text = definition.or(analysis.definition()).ok_or_else(|| {
        Refusal::because("This analysis has no definition to say what its facts claim.", "")
    })?;
    let refusal = |problem: Box<Problem>| match definition {
        Some(text) => Refusal::in_definition(*problem, text),
        None => problem.into(),
    };
    let read = input.definition(text)?;
    let spec = if definition.is_some() { read.spec() } else { analysis.spec() };
    let solved = spec.solve(&subject).map_err(refusal)?;
    let help = format!(
        "Give `entry` and `exit` a list for each label, as `analyse` writes them. Its members are like `{}`.",
        solved.example()
    );
    let mut edits = Vec::new();
    for_each_cell(table, source, &input.program, |cell, members| {
        edits.push((cell, members.join(", ")));
        Ok(())
    })
    .map_err(|error| Refusal::because(&error, &help))?;
    let mut check = TableCheck::new(read.claims(&subject).map_err(refusal)?, solved, &edits, None);
    if let Some((cell, error)) = check.errors.first() {
        let (side, label) = (cell.side.name(), excerpt(input.program.label_name(cell.label)));
        let message = format!("The table's `{side}` cannot be read at the label `{label}`.");
        return Err(Refusal::because(&message, error));
    }
    while check.advance(u64::MAX) {}
    match check.problem.take() {
        Some(problem) => Err(refusal(problem)),
        None => Ok(ClaimsReport { check, diagnostics: input.diagnostics }),
    }
}

#[derive(Serialize)]
struct NamedViolation<'a> {
    label: &'a str,
    side: &'static str,
    missing: Vec<String>,
    extra: Vec<String>,
}

#[derive(Serialize)]
struct NamedRefutation<'a> {
    start: NamedState<'a>,
    at: u64,
    #[serde(flatten)]
    contradiction: Contradiction<'a>,
}

#[derive(Serialize)]
struct NamedReport<'a> {
    equations: bool,
    constraints: bool,
    least: Option<bool>,
    violations: Vec<NamedViolation<'a>>,
    /// Two related start states are a notion of live variables alone.
    counterexample: Option<()>,
    refutation: Option<NamedRefutation<'a>>,
    diagnostics: &'a [Diagnostic],
}

impl Serialize for ClaimsReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (check, program) = (&self.check, &*self.check.claims.subject.program);
        let violation = |violation: &Violation| {
            let member =
                |fact| check.claims.member(&violation.required, fact, Printer::new(program, WHOLE));
            let (mut missing, mut extra) = (Vec::new(), Vec::new());
            let list = if check.claims.sense() == Sense::Must { &mut extra } else { &mut missing };
            list.extend(check.offending(violation).map(|fact| member(fact).plain()));
            let cell = violation.cell;
            NamedViolation {
                label: program.label_name(cell.label),
                side: cell.side.name(),
                missing,
                extra,
            }
        };
        let refutation = check.refutation().map(|witness| NamedRefutation {
            start: NamedState(program, witness.start().clone()),
            at: witness.point().steps,
            contradiction: Contradiction::of(witness),
        });
        let report = NamedReport {
            equations: check.solves_equations(),
            constraints: check.solves_constraints(),
            least: check.is_least(),
            violations: check.violations.iter().map(violation).collect(),
            counterexample: None,
            refutation,
            diagnostics: &self.diagnostics,
        };
        report.serialize(serializer)
    }
}
