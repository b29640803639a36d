//! `check`: what a table of live variables is, and runs that refute it.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::input::{Diagnostic, Input, Refusal, Streamed};
use super::run::NamedState;
use crate::analysis::{Cell, Live, Set, Side, Table, live_variables};
use crate::correctness::live::judge::{Judgement, Mismatch};
use crate::correctness::live::search::{
    Counterexample, CounterexampleSearch, Obstacle, Refutation, RefutationSearch,
};
use crate::correctness::live::twins::Twins;
use crate::diagnostic::excerpt;
use crate::semantics::Semantics;
use crate::syntax::words::plain_label;
use crate::syntax::{Program, Variable, renamed_labels};

/// A claim of which variables are live at each label.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[serde(expecting = "a table with `entry` and `exit`")]
#[non_exhaustive]
pub struct LiveTable {
    /// The variables live before each block, by label.
    pub entry: BTreeMap<String, Vec<String>>,
    /// The variables live after it.
    pub exit: BTreeMap<String, Vec<String>>,
}

/// The options of [`check`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CheckOptions {
    /// The variables live at the end, as in `x, y`. `*` is all of them.
    pub live_at_end: String,
}

/// The result of [`check`]. It serializes to the JSON of `whilelab check`.
pub struct CheckReport {
    tested: Live,
    twins: Rc<Twins>,
    judgement: Judgement,
    counterexample: Option<Counterexample>,
    refutation: Option<Refutation>,
    search: RefutationSearch,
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
    let mut input = Input::read(source)?;
    let least = live_variables(&input.subject(&options.live_at_end));
    let table = resolve(table, source, &input.program)?;
    let judgement = Judgement::of(&least, &table);
    let twins = Rc::new(Twins {
        semantics: Semantics::of(&input.program),
        table: table.clone(),
        overwrites: Vec::new(),
    });
    let mut search = CounterexampleSearch::new(twins.clone());
    while !judgement.solves_constraints() && search.advance(u64::MAX) {}
    let counterexample = search.found().cloned();
    let mut search = RefutationSearch::new(twins.clone(), &judgement.violations, None);
    while search.advance(u64::MAX) {}
    let from_the_start = || Some(Refutation::of_counterexample(&twins, counterexample.as_ref()?));
    let refutation = search.found().cloned().or_else(from_the_start);
    Ok(CheckReport {
        tested: least.with_table(table),
        twins,
        judgement,
        counterexample,
        refutation,
        search,
        diagnostics: input.diagnostics,
    })
}

/// The table that `named` gives for `program`, which was read from `source`.
pub(super) fn resolve(
    named: &LiveTable,
    source: &str,
    program: &Program,
) -> Result<Table<Set>, Refusal> {
    let help = "Give `entry` and `exit` a list of the program's variables for each of its labels.";
    cells(named, source, program).map_err(|error| Refusal::because(&error, help))
}

fn cells(named: &LiveTable, source: &str, program: &Program) -> Result<Table<Set>, String> {
    let mut table = Table::filled(program.labels().len(), Set::empty(program.variables().len()));
    for_each_cell(named, source, program, |cell, variables| {
        for variable in variables {
            let unknown = || {
                format!(
                    "The table's `{}` has the label `{}` with `{}`, which is not a variable of the program.",
                    cell.side.name(),
                    excerpt(program.label_name(cell.label)),
                    excerpt(variable)
                )
            };
            table[cell].insert(program.variable_named(variable).ok_or_else(unknown)?.0);
        }
        Ok(())
    })?;
    Ok(table)
}

/// Calls `take` with each cell of `program` and the members that `named` lists for it. No cell may be left out.
pub(super) fn for_each_cell(
    named: &LiveTable,
    source: &str,
    program: &Program,
    mut take: impl FnMut(Cell, &[String]) -> Result<(), String>,
) -> Result<(), String> {
    // A key such as `_1` shows that the table has the names that release 1 gave the labels.
    let is_old = |name: &String| name.starts_with('_') && program.label_named(name).is_none();
    let renamed =
        if named.entry.keys().any(is_old) { renamed_labels(source) } else { BTreeMap::new() };
    for (side, column) in Side::BOTH.into_iter().zip([&named.entry, &named.exit]) {
        let mut given = vec![false; program.labels().len()];
        for (name, members) in column {
            let present = renamed.get(&plain_label(name)).map_or(Some(name), Option::as_ref);
            let label = present.and_then(|name| program.label_spelt(name)).ok_or_else(|| {
                let (side, name) = (side.name(), excerpt(name));
                format!("The table's `{side}` has the label `{name}`, which is not in the program.")
            })?;
            given[label.0] = true;
            take(side.of(label), members)?;
        }
        if let Some(label) = program.labels().find(|label| !given[label.0]) {
            return Err(format!(
                "The table's `{}` is missing the label `{}`.",
                side.name(),
                excerpt(program.label_name(label))
            ));
        }
    }
    Ok(())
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
        self.judgement.is_least()
    }

    /// A counterexample was found. The search is bounded, so one may exist even if not.
    pub fn is_refuted(&self) -> bool {
        self.counterexample.is_some()
    }

    /// Warnings about how the input was read.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    #[doc(hidden)]
    pub fn tested(&self) -> &Live {
        &self.tested
    }

    #[doc(hidden)]
    pub fn judgement(&self) -> &Judgement {
        &self.judgement
    }

    #[doc(hidden)]
    pub fn counterexample(&self) -> Option<(&Twins, &Counterexample)> {
        Some((&self.twins, self.counterexample.as_ref()?))
    }

    #[doc(hidden)]
    pub fn refutation(&self) -> Option<&Refutation> {
        self.refutation.as_ref()
    }

    #[doc(hidden)]
    pub fn obstacle(&self, violation: &Mismatch) -> Option<Obstacle> {
        self.search.obstacle(violation.cell, &self.tested.system().flow)
    }
}

#[derive(serde::Serialize)]
struct NamedViolation<'a> {
    label: &'a str,
    side: &'static str,
    missing: Vec<&'a str>,
}

#[derive(serde::Serialize)]
struct NamedCounterexample<'a> {
    first: NamedState<'a>,
    second: NamedState<'a>,
    step: u64,
}

#[derive(serde::Serialize)]
struct NamedRefutation<'a> {
    start: NamedState<'a>,
    at: u64,
    side: &'static str,
    second: NamedState<'a>,
    step: u64,
}

impl Serialize for CheckReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let program = &*self.tested.system().program;
        let violation = |Mismatch { cell, variables }: &Mismatch| NamedViolation {
            label: program.label_name(cell.label),
            side: cell.side.name(),
            missing: variables
                .members()
                .map(|member| program.variable_name(Variable(member)))
                .collect(),
        };
        let counterexample = self.counterexample.clone().map(
            |Counterexample { states: [first, second], step, .. }| NamedCounterexample {
                first: NamedState(program, first),
                second: NamedState(program, second),
                step,
            },
        );
        let refutation = self.refutation.as_ref().map(|found| NamedRefutation {
            start: NamedState(program, found.start.clone()),
            at: found.at,
            side: found.point.side.name(),
            second: NamedState(program, found.states[1].clone()),
            step: found.step,
        });
        let mut report = serializer.serialize_struct("CheckReport", 7)?;
        report.serialize_field("equations", &self.solves_equations())?;
        report.serialize_field("constraints", &self.solves_constraints())?;
        report.serialize_field("least", &self.is_least())?;
        report.serialize_field(
            "violations",
            &Streamed(|| self.judgement.violations.iter().map(violation)),
        )?;
        report.serialize_field("counterexample", &counterexample)?;
        report.serialize_field("refutation", &refutation)?;
        report.serialize_field("diagnostics", &self.diagnostics)?;
        report.end()
    }
}
