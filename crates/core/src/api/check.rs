//! `check`: what a table is, and runs that refute it.

use std::rc::Rc;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::contradiction::Contradiction;
use super::input::{Diagnostic, Input, Refusal, Streamed};
use super::named_table::{LiveTable, for_each_cell, resolve};
use super::run::NamedState;
use crate::analysis::live_variables;
use crate::budget::{Budget, Pausable};
use crate::catalogue::Named;
use crate::correctness::table::{Judgement, Mismatch, Outcome, TableCheck, TestedTable, Verdict};
use crate::diagnostic::{Problem, excerpt};
use crate::notation::{Printer, Text, WHOLE};
use crate::presentation::Symbols;
use crate::semantics::Semantics;

/// The options of [`check`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CheckOptions {
    /// The variables live at the end, as in `x, y`. `*` is all of them.
    pub live_at_end: String,
}

/// The result of [`check`]. It serializes to the JSON of `whilelab check`.
pub struct CheckReport {
    verdict: Verdict,
    judgement: Rc<Judgement>,
    diagnostics: Vec<Diagnostic>,
}

/// Judges a table, and searches for runs that refute it if it breaks a constraint.
///
/// ```
/// let mut table = whilelab_core::LiveTable::default();
/// table.entry.insert("1".into(), vec![]);
/// table.exit.insert("1".into(), vec!["x".into()]);
/// let report = whilelab_core::check("x := y", &table, &Default::default())?;
/// assert!(!report.solves_constraints() && report.is_refuted());
/// # Ok::<(), whilelab_core::Refusal>(())
/// ```
pub fn check(
    source: &str,
    table: &LiveTable,
    options: &CheckOptions,
) -> Result<CheckReport, Refusal> {
    check_with((Some(Named::LIVE_VARIABLES), ""), source, table, options)
}

/// [`check`] for a table of any `analysis`, which with `None` is the one in `definition`.
#[doc(hidden)]
pub fn check_with(
    (analysis, definition): (Option<Named>, &str),
    source: &str,
    table: &LiveTable,
    options: &CheckOptions,
) -> Result<CheckReport, Refusal> {
    let mut input = Input::read(source)?;
    let subject = input.subject(&options.live_at_end);
    let refusal = |problem: Box<Problem>| match analysis {
        Some(_) => problem.into(),
        None => Refusal::in_definition(*problem, definition),
    };
    let program = &subject.program;
    let tested = if analysis == Some(Named::LIVE_VARIABLES) {
        let sets = resolve(table, source, program)?;
        TestedTable::of_live(&live_variables(&subject), Semantics::of(program), sets, Vec::new())
    } else {
        let read = input.definition(analysis.map_or(definition, |named| named.text()))?;
        let spec = analysis.map_or_else(|| read.spec(), Named::spec);
        let solved = spec.solve(&subject).map_err(refusal)?;
        let help = format!(
            "Give `entry` and `exit` a list for each label, as `analyse` writes them. Its members are like `{}`.",
            solved.lattice().example()
        );
        let mut edits = Vec::new();
        for_each_cell(table, source, program, |cell, members| {
            edits.push((cell, members.join(", ")));
            Ok(())
        })
        .map_err(|error| Refusal::because(&error, &help))?;
        let claims = read.claims(&subject, &mut Budget::unlimited()).map_err(refusal)?;
        TestedTable::new(solved.into(), claims, edits)
    };
    if let Some((cell, error)) = tested.remarks.first() {
        let (side, label) = (cell.side.name(), excerpt(program.label_name(cell.label)));
        let message = format!("The table's `{side}` cannot be read at the label `{label}`.");
        return Err(Refusal::because(&message, error));
    }
    let mut check = TableCheck::new(tested.into(), None);
    check.wants_counterexample = true;
    check.run_to_end();
    let verdict = check.verdict();
    if let Outcome::Error(problem) = verdict.outcome {
        return Err(refusal(problem));
    }
    let judgement = verdict.judgement.clone().expect("only an error leaves a table unjudged");
    Ok(CheckReport { verdict, judgement, diagnostics: input.diagnostics })
}

impl CheckReport {
    /// live ⊨ LV⁼(S)
    pub fn solves_equations(&self) -> bool {
        self.judgement.solves_equations()
    }

    /// live ⊨ LV^⊆(S)
    pub fn solves_constraints(&self) -> bool {
        self.judgement.solves_constraints()
    }

    /// It is the least solution.
    pub fn is_least(&self) -> bool {
        self.judgement.is_least == Some(true)
    }

    /// A counterexample was found. The search is bounded, so one may exist even if not.
    pub fn is_refuted(&self) -> bool {
        self.verdict.counterexample.is_some()
    }

    /// Warnings about how the input was read.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    #[doc(hidden)]
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }
}

#[derive(serde::Serialize)]
struct NamedViolation<'a> {
    label: &'a str,
    side: &'static str,
    missing: Vec<String>,
    /// A report on live variables has no such field.
    #[serde(skip_serializing_if = "Option::is_none")]
    extra: Option<Vec<String>>,
}

#[derive(serde::Serialize)]
struct NamedCounterexample<'a> {
    first: NamedState<'a>,
    second: NamedState<'a>,
    step: u64,
}

#[derive(serde::Serialize)]
#[serde(untagged)]
enum NamedRefutation<'a> {
    TwinRuns {
        start: NamedState<'a>,
        at: u64,
        side: &'static str,
        second: NamedState<'a>,
        step: u64,
    },
    Run {
        start: NamedState<'a>,
        at: u64,
        #[serde(flatten)]
        contradiction: Contradiction<'a>,
    },
}

impl Serialize for CheckReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Verdict { tested, outcome, .. } = &self.verdict;
        let (program, lattice) = (&**tested.table.program(), tested.table.lattice());
        let violation = |Mismatch { cell, required }: &Mismatch| {
            let members =
                lattice.excess(required, &tested.table[*cell], Printer::new(program, WHOLE));
            let (mut missing, mut extra) = (members.iter().map(Text::plain).collect(), Vec::new());
            if lattice.symbols() == Symbols::INTERSECTION {
                std::mem::swap(&mut missing, &mut extra);
            }
            let (label, side) = (program.label_name(cell.label), cell.side.name());
            let extra = tested.twins().is_none().then_some(extra);
            NamedViolation { label, side, missing, extra }
        };
        let counterexample = self.verdict.counterexample.clone().map(|found| {
            let [first, second] = found.states.map(|state| NamedState(program, state));
            NamedCounterexample { first, second, step: found.step }
        });
        let refutation = match outcome {
            Outcome::Parted(found) => Some(NamedRefutation::TwinRuns {
                start: NamedState(program, found.start.clone()),
                at: found.at,
                side: found.point.side.name(),
                second: NamedState(program, found.states[1].clone()),
                step: found.step,
            }),
            Outcome::Contradicted(witness) => Some(NamedRefutation::Run {
                start: NamedState(program, witness.start().clone()),
                at: witness.point().steps,
                contradiction: Contradiction::of(witness),
            }),
            _ => None,
        };
        let mut report = serializer.serialize_struct("CheckReport", 7)?;
        report.serialize_field("equations", &self.solves_equations())?;
        report.serialize_field("constraints", &self.solves_constraints())?;
        report.serialize_field("least", &self.judgement.is_least)?;
        let violations = || self.judgement.violations.iter().map(violation);
        report.serialize_field("violations", &Streamed(violations))?;
        report.serialize_field("counterexample", &counterexample)?;
        report.serialize_field("refutation", &refutation)?;
        report.serialize_field("diagnostics", &self.diagnostics)?;
        report.end()
    }
}
