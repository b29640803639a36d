//! `analyse`: the flow of a program, and the table of one analysis.

use std::borrow::Cow;
use std::rc::Rc;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::input::{Diagnostic, Input, Refusal, Streamed};
use crate::analysis::{Analysis, Fact, FactTable, Facts, Live, Side, solve};
use crate::notation::{Printer, WHOLE};
use crate::syntax::{Label, Program};

/// The options of [`analyse`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct AnalyseOptions {
    /// Live variables, unless another is chosen.
    pub analysis: Analysis,
    /// The variables live at the end, as in `x, y`. `*` is all of them.
    pub live_at_end: String,
    /// Gives a final label ι alone at its exit, as many course notes do. It is unsound for a program that ends in a loop.
    pub assume_isolated_exits: bool,
}

/// The result of [`analyse`]. It serializes to the JSON of `whilelab analyse`.
pub struct AnalysisReport {
    table: Rc<dyn FactTable>,
    /// The table again, if it is of live variables.
    live: Option<Rc<Live>>,
    diagnostics: Vec<Diagnostic>,
}

/// What an analysis says about one label.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Row<'a> {
    /// The label's name.
    pub label: &'a str,
    /// The block, without brackets.
    pub block: String,
    /// kill(ℓ). Constant propagation has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kill: Option<Vec<Cow<'a, str>>>,
    /// gen(ℓ). Constant propagation has none.
    #[serde(rename = "gen", skip_serializing_if = "Option::is_none")]
    pub generated: Option<Vec<Cow<'a, str>>>,
    /// The facts before the block.
    pub entry: Vec<Cow<'a, str>>,
    /// The facts after it.
    pub exit: Vec<Cow<'a, str>>,
}

/// Analyses a program.
///
/// ```
/// let mut options = whilelab_core::AnalyseOptions::default();
/// options.live_at_end = "x".into();
/// let report = whilelab_core::analyse("x := y + 1", &options)?;
/// let row = report.rows().next().unwrap();
/// assert_eq!((row.entry, row.exit), (vec!["y".into()], vec!["x".into()]));
/// # Ok::<(), whilelab_core::Refusal>(())
/// ```
pub fn analyse(source: &str, options: &AnalyseOptions) -> Result<AnalysisReport, Refusal> {
    let mut input = Input::read(source)?;
    let live = Rc::new(input.live_variables(&options.live_at_end, options.assume_isolated_exits));
    if options.analysis != Analysis::LiveVariables
        && (options.assume_isolated_exits || !live.live_at_end().is_empty())
    {
        input.warn(
            "Variables live at the end and isolated exits bear on live variables only.",
            "They are ignored for this analysis.",
        );
    }
    let table = solve(options.analysis, &live)?;
    let live = (options.analysis == Analysis::LiveVariables).then_some(live);
    Ok(AnalysisReport { table, live, diagnostics: input.diagnostics })
}

fn written<'a>(program: &'a Program, facts: Facts<'a>) -> impl Iterator<Item = Cow<'a, str>> {
    facts.map(move |fact| match fact {
        Fact::Variable(variable) => program.variable_name(variable).into(),
        _ => Printer::new(program, WHOLE).fact(&fact).plain().into(),
    })
}

impl AnalysisReport {
    /// One row for each label, in source order.
    ///
    /// A row holds the text of all its facts, which for long expressions can be far more than the
    /// source. Serializing the report writes one fact at a time instead.
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let program = &self.table.system().program;
        let listed = move |facts| written(program, facts).collect::<Vec<_>>();
        program.labels().map(move |label| {
            let [kill, generated] = self
                .table
                .kill_and_gen(label)
                .map_or([None, None], |sets| sets.map(|set| Some(listed(set))));
            let [entry, exit] = Side::BOTH.map(|side| listed(self.table.facts(side.of(label))));
            let block = Printer::new(program, WHOLE).block(label).plain();
            Row { label: program.label_name(label), block, kill, generated, entry, exit }
        })
    }

    /// Warnings about how the input was read.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    #[doc(hidden)]
    pub fn table(&self) -> &dyn FactTable {
        &*self.table
    }

    /// The table, if it is of live variables.
    #[doc(hidden)]
    pub fn live(&self) -> Option<&Live> {
        self.live.as_deref()
    }
}

impl Serialize for AnalysisReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let system = self.table.system();
        let name = |label: Label| system.program.label_name(label);
        let mut report = serializer.serialize_struct("AnalysisReport", 5)?;
        report.serialize_field("init", name(system.flow.init))?;
        report.serialize_field(
            "final",
            &Streamed(|| system.flow.finals.iter().map(|&label| name(label))),
        )?;
        report.serialize_field(
            "flow",
            &Streamed(|| system.flow.edges.iter().map(|&(from, to)| [name(from), name(to)])),
        )?;
        report.serialize_field("diagnostics", &self.diagnostics)?;
        let rows = || system.program.labels().map(|label| StreamedRow(&*self.table, label));
        report.serialize_field("rows", &Streamed(rows))?;
        report.end()
    }
}

/// Serializes as a [`Row`] does.
struct StreamedRow<'a>(&'a dyn FactTable, Label);

impl Serialize for StreamedRow<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(table, label) = *self;
        let program = &table.system().program;
        let kills = table.kill_and_gen(label).is_some();
        let mut row = serializer.serialize_struct("Row", if kills { 6 } else { 4 })?;
        row.serialize_field("label", program.label_name(label))?;
        row.serialize_field("block", &Printer::new(program, WHOLE).block(label).plain())?;
        for (index, name) in ["kill", "gen"].into_iter().enumerate().filter(|_| kills) {
            let set = || table.kill_and_gen(label).into_iter().flatten().nth(index);
            let facts = || set().into_iter().flat_map(|facts| written(program, facts));
            row.serialize_field(name, &Streamed(facts))?;
        }
        for side in Side::BOTH {
            let facts = || written(program, table.facts(side.of(label)));
            row.serialize_field(side.name(), &Streamed(facts))?;
        }
        row.end()
    }
}
