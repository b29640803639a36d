//! What is said about the current step of the trace: its derivation, and how the table stands against it.

use whilelab_core::correctness::claims::Observations;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Configuration, Rule, Semantics};
use whilelab_core::text;

use super::{Computed, NOTE_CHARACTERS, Shared};
use crate::explain::derivation::{Derivation, evaluation, rule_definition, rule_name, state_name};

/// The inferences past which the rest are counted and not drawn.
const MOST_INFERENCES: usize = 8;

#[derive(Clone, PartialEq)]
pub struct DerivationView {
    pub semantics: Shared<Semantics>,
    pub step: u64,
    pub configuration: Configuration,
    /// The rule whose definition has been asked for.
    pub opened: Option<Rule>,
    /// The table against the run at this step, if the analysis claims anything about it.
    pub observations: Option<Shared<Computed<Observations>>>,
    /// Whether live variables are held against the run, if they are the analysis.
    pub observes_liveness: Option<bool>,
}

/// The next step, set for some width.
#[derive(Default)]
pub struct NextStep {
    pub heading: String,
    /// The inferences, from the axiom down. A run that can take no step has none.
    pub lines: Vec<(Text, Rule)>,
    /// The definition of the rule that is open.
    pub rule: Option<Text>,
    pub notes: Vec<Text>,
    /// What the names in the lines stand for.
    pub legend: Vec<Text>,
}

impl DerivationView {
    /// The derivation of the next step, with lines of about so many `characters`.
    pub fn next_step(&self, characters: usize) -> NextStep {
        let Self { ref semantics, step, ref configuration, opened, .. } = *self;
        let full = Printer::new(&semantics.program, NOTE_CHARACTERS);
        let none = |heading: &str, note| NextStep {
            heading: heading.into(),
            notes: vec![note],
            ..NextStep::default()
        };
        let Some(label) = semantics.label(configuration) else {
            let state = text!("$§ = §$", state_name(step), full.state(&configuration.state));
            return none("The run has terminated", state);
        };
        let value =
            evaluation(semantics, full, label, &configuration.state, step).unwrap_or_default();
        let Some(Derivation { lines, legend }) =
            Derivation::fitting(semantics, characters, configuration, step, MOST_INFERENCES)
        else {
            return none("No step can be taken", value);
        };
        let left_out = match (semantics.parts(configuration).len() - lines.len()) as u64 {
            0 => Text::default(),
            count => text!(
                "…and § more by §, down to the whole statement.",
                count,
                rule_name(Rule::Seq1)
            ),
        };
        let rule = opened.filter(|&rule| lines.iter().any(|line| line.1 == rule));
        NextStep {
            heading: format!("What Step does next: the derivation of step {step} → {}", step + 1),
            lines,
            rule: rule.map(|rule| text!("The rule §: §", rule_name(rule), rule_definition(rule))),
            notes: vec![left_out, value],
            legend: legend.iter().map(Text::quiet).collect(),
        }
    }
}
