//! `analyse`: the flow of a program, and the table of one analysis.

use std::borrow::Cow;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::input::{Diagnostic, Input, Refusal, Streamed};
use crate::analysis::{KillGenColumn, Side, Subject};
use crate::catalogue::{Analysis, Named};
use crate::lattice::Fact;
use crate::notation::{Printer, WHOLE};
use crate::presentation::{AnalysisSpec, AnyTable, Member, Written};
use crate::syntax::Label;

/// The options of [`analyse`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct AnalyseOptions {
    /// Live variables, unless another is chosen.
    pub analysis: Analysis,
    /// The text of a definition, such as a [`shipped_definition`]. It is used in place of `analysis`.
    pub definition: Option<String>,
    /// The variables live at the end, as in `x, y`. `*` is all of them. A definition has them as `Chosen`.
    pub live_at_end: String,
    /// Gives a final label ι alone at its exit, as many course notes do. It is unsound for a program that ends in a loop.
    pub assume_isolated_exits: bool,
}

/// The result of [`analyse`]. It serializes to the JSON of `whilelab analyse`.
pub struct AnalysisReport {
    subject: Subject,
    table: AnyTable,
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
    /// kill(ℓ), if the analysis has kill and gen.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kill: Option<Vec<Cow<'a, str>>>,
    /// gen(ℓ), if the analysis has kill and gen.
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
    analyse_with(&Named::from(options.analysis).spec(), source, options)
}

/// The text of the definition that ships as `name`, such as `signs` or `intervals`.
///
/// ```
/// let mut options = whilelab_core::AnalyseOptions::default();
/// options.definition = whilelab_core::shipped_definition("signs").map(String::from);
/// let report = whilelab_core::analyse("x := 1", &options)?;
/// assert_eq!(report.rows().next().unwrap().exit, ["x↦{pos}"]);
/// # Ok::<(), whilelab_core::Refusal>(())
/// ```
pub fn shipped_definition(name: &str) -> Option<&'static str> {
    name.parse().ok().map(Named::text)
}

/// [`analyse`] with any analysis in place of `options.analysis`.
#[doc(hidden)]
pub fn analyse_with(
    analysis: &AnalysisSpec,
    source: &str,
    options: &AnalyseOptions,
) -> Result<AnalysisReport, Refusal> {
    let mut input = Input::read(source)?;
    let mut subject = input.subject(&options.live_at_end);
    subject.isolated = options.assume_isolated_exits;
    let analysis = match &options.definition {
        Some(text) => &input.definition(text)?.spec(),
        None => analysis,
    };
    let description = analysis.description();
    if !subject.chosen.is_empty() && description.chosen.is_none() {
        let message = "Variables live at the end bear on live variables only, and on definitions that use `Chosen`.";
        input.warn(message, "They are ignored for this analysis.");
    }
    if subject.isolated && !description.can_isolate_exits() {
        let message = "Isolated exits bear on live variables only, and on backward definitions that use `Chosen`.";
        input.warn(message, "They are ignored for this analysis.");
    }
    let table = analysis.solve(&subject).map_err(|problem| match &options.definition {
        Some(text) => Refusal::in_definition(*problem, text),
        None => problem.into(),
    })?;
    if table.is_widened {
        input.warn("Widening was used, so the table may be above the least solution.", "");
    }
    Ok(AnalysisReport { subject, table, diagnostics: input.diagnostics })
}

/// Each member of `value` as plain text.
pub(super) fn members<'a>(
    value: Written<'a>,
    printer: Printer<'a>,
) -> impl Iterator<Item = Cow<'a, str>> {
    value.members.map(move |member| match member {
        // Most members of most tables are variables, whose names need no copy.
        Member::Fact(Fact::Variable(variable)) => printer.program.variable_name(*variable).into(),
        _ => member.text(printer).plain().into(),
    })
}

impl AnalysisReport {
    /// One row for each label, in source order.
    ///
    /// A row holds the text of all its facts, which for long expressions can be far more than the
    /// source. Serializing the report writes one fact at a time instead.
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let printer = Printer::new(&self.subject.program, WHOLE);
        printer.program.labels().map(move |label| {
            let written = |value| members(value, printer).collect();
            let sets = self.table.analysis().kill_gen();
            let [kill, generated] =
                KillGenColumn::BOTH.map(|it| Some(written(sets?.write(it, label))));
            let [entry, exit] =
                Side::BOTH.map(|it| written(self.table.value(it.of(label), printer)));
            let block = printer.block(label).plain();
            Row { label: printer.program.label_name(label), block, kill, generated, entry, exit }
        })
    }

    /// Warnings about how the input was read.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    #[doc(hidden)]
    pub fn table(&self) -> &AnyTable {
        &self.table
    }

    #[doc(hidden)]
    pub fn subject(&self) -> &Subject {
        &self.subject
    }
}

impl Serialize for AnalysisReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let system = self.table.system();
        let name = |label: Label| system.program.label_name(label);
        let mut report = serializer.serialize_struct("AnalysisReport", 5)?;
        report.serialize_field("init", name(system.flow.init))?;
        let (finals, edges) = (&system.flow.finals, &system.flow.edges);
        report.serialize_field("final", &Streamed(|| finals.iter().map(|&label| name(label))))?;
        let edges = || edges.iter().map(|&(from, to)| [name(from), name(to)]);
        report.serialize_field("flow", &Streamed(edges))?;
        report.serialize_field("diagnostics", &self.diagnostics)?;
        let rows = || system.program.labels().map(|label| StreamedRow(&self.table, label));
        report.serialize_field("rows", &Streamed(rows))?;
        report.end()
    }
}

/// Serializes as a [`Row`] does.
struct StreamedRow<'a>(&'a AnyTable, Label);

impl Serialize for StreamedRow<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(table, label) = *self;
        let printer = Printer::new(table.program(), WHOLE);
        let fields = if table.analysis().kill_gen().is_some() { 6 } else { 4 };
        let mut row = serializer.serialize_struct("Row", fields)?;
        row.serialize_field("label", printer.program.label_name(label))?;
        row.serialize_field("block", &printer.block(label).plain())?;
        if let Some(sets) = table.analysis().kill_gen() {
            for column in KillGenColumn::BOTH {
                let facts = || members(sets.write(column, label), printer);
                row.serialize_field(column.name(), &Streamed(facts))?;
            }
        }
        for side in Side::BOTH {
            let facts = || members(table.value(side.of(label), printer), printer);
            row.serialize_field(side.name(), &Streamed(facts))?;
        }
        row.end()
    }
}
