//! `vet`: tries to prove a definition wrong.

use serde::Serialize;
use serde::ser::Serializer;

use super::analyse::members;
use super::contradiction::Contradiction;
use super::input::{Diagnostic, Input, Refusal};
use super::run::NamedState;
use crate::budget::Pausable;
use crate::correctness::claims::{
    Failure, LawWitness, MOST_OWN_BLOCKS, Tried, Vetted, Vetting, VettingOptions, Witness,
};
use crate::definition::WrongRule;
use crate::notation::format::plain_source;
use crate::notation::{Printer, WHOLE};
use crate::set::Set;
use crate::syntax::lines::Places;
use crate::syntax::{Program, Variable};

/// The options of [`vet`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct VetOptions {
    /// The source of a program to try first.
    pub program: Option<String>,
    /// Another seed tries other programs.
    pub seed: u64,
}

/// The result of [`vet`]. It serializes to the JSON of `whilelab vet`.
pub struct VetReport {
    vetting: Vetted,
    diagnostics: Vec<Diagnostic>,
}

/// Searches for what is wrong with the text of a definition. With no finding, that takes a second or two.
///
/// ```
/// let copies = whilelab_core::shipped_definition("copies").unwrap();
/// let report = whilelab_core::vet(&copies.replace(" or q = x", ""), &Default::default())?;
/// assert!(report.is_refuted());
/// assert_eq!(serde_json::to_value(&report).unwrap()["unsound"]["side"], "exit");
/// # Ok::<(), whilelab_core::Refusal>(())
/// ```
pub fn vet(definition: &str, options: &VetOptions) -> Result<VetReport, Refusal> {
    let mut input = Input::read(options.program.as_deref().unwrap_or("skip"))?;
    let definition = input.definition(definition)?;
    let own = options.program.as_ref().map(|_| input.subject(""));
    let options = VettingOptions { own, seed: options.seed, ..VettingOptions::default() };
    let mut vetting = Vetting::new(&definition, options);
    vetting.run_to_end();
    let vetting = vetting.verdict();
    if vetting.has_tried_own == Some(false) {
        let help = format!("Vetting takes up to {MOST_OWN_BLOCKS} blocks of ordinary length.");
        input.warn("The program is too large, and has been left out.", &help);
    }
    Ok(VetReport { vetting, diagnostics: input.diagnostics })
}

impl VetReport {
    /// It was found to be unsound or not monotone, or to have a wrong rule or an error on some program.
    /// The search is bounded, so it may be wrong even if not.
    pub fn is_refuted(&self) -> bool {
        let vetting = &self.vetting;
        vetting.unsound().is_some()
            || vetting.not_monotone().is_some()
            || vetting.failure.is_some()
            || !vetting.wrong_rules().is_empty()
    }

    /// Warnings about how the input was read.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    #[doc(hidden)]
    pub fn vetting(&self) -> &Vetted {
        &self.vetting
    }
}

#[derive(Serialize)]
struct NamedLaw<'a> {
    block: String,
    first: Vec<String>,
    second: Vec<String>,
    source: String,
    label: &'a str,
    chosen: Vec<&'a str>,
}

#[derive(Serialize)]
struct NamedUnsound<'a> {
    source: String,
    state: NamedState<'a>,
    chosen: Vec<&'a str>,
    step: u64,
    #[serde(flatten)]
    contradiction: Contradiction<'a>,
}

#[derive(Serialize)]
struct NamedRule<'a> {
    rule: &'a str,
    line: usize,
    operator: &'static str,
    operands: Vec<String>,
    result: &'a str,
}

#[derive(Serialize)]
struct NamedFailure<'a> {
    source: &'a str,
    message: &'a str,
    line: usize,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct NamedReport<'a> {
    not_monotone: Option<NamedLaw<'a>>,
    not_distributive: Option<NamedLaw<'a>>,
    unsound: Option<NamedUnsound<'a>>,
    wrong_rules: Vec<NamedRule<'a>>,
    failure: Option<NamedFailure<'a>>,
    tried: Tried,
    diagnostics: &'a [Diagnostic],
}

fn names<'a>(program: &'a Program, chosen: &Set) -> Vec<&'a str> {
    chosen.members().map(|member| program.variable_name(Variable(member))).collect()
}

fn law(witness: &LawWitness) -> NamedLaw<'_> {
    let program = &*witness.table.system().program;
    let printer = Printer::new(program, WHOLE);
    let [first, second] = [0, 1].map(|index| {
        let value = witness.table.lattice().write(&witness.inputs[index], printer);
        members(value, printer).map(String::from).collect()
    });
    NamedLaw {
        block: printer.block(witness.label).plain(),
        first,
        second,
        source: plain_source(program),
        label: program.label_name(witness.label),
        chosen: witness.chosen.iter().flat_map(|chosen| names(program, chosen)).collect(),
    }
}

fn unsound(witness: &Witness) -> NamedUnsound<'_> {
    let (program, point) = (&**witness.program(), witness.point());
    NamedUnsound {
        source: plain_source(program),
        state: NamedState(program, witness.start().clone()),
        chosen: names(program, &witness.claims.subject.chosen),
        step: point.steps,
        contradiction: Contradiction::of(witness),
    }
}

fn line(text: &str, offset: usize) -> usize {
    Places::new(text).at(offset).line + 1
}

fn rule<'a>(text: &'a str, wrong: &'a WrongRule) -> NamedRule<'a> {
    NamedRule {
        rule: wrong.rule.of(text),
        line: line(text, wrong.rule.start),
        operator: wrong.operator,
        operands: wrong.left.iter().chain([&wrong.right]).map(ToString::to_string).collect(),
        result: &wrong.result,
    }
}

impl Serialize for VetReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (vetting, text) = (&self.vetting, self.vetting.definition.text());
        let report = NamedReport {
            not_monotone: vetting.not_monotone().map(law),
            not_distributive: vetting.not_distributive().map(law),
            unsound: vetting.unsound().map(|witness| unsound(witness)),
            wrong_rules: vetting.wrong_rules().iter().map(|wrong| rule(text, wrong)).collect(),
            failure: vetting.failure.as_ref().map(|Failure { source, problem }| NamedFailure {
                source,
                message: &problem.message,
                line: line(text, problem.span.start),
            }),
            tried: vetting.tried,
            diagnostics: &self.diagnostics,
        };
        report.serialize(serializer)
    }
}
