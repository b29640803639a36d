//! The derivation tree of the step that the run takes next.

use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Configuration, Rule, Semantics};
use whilelab_core::text;
use whilelab_lab::explain::derivation::{Derivation, evaluation, rule_name, state_name};
use yew::prelude::*;

use crate::components::widgets::{CELL_CHARACTERS, NOTE_CHARACTERS, paragraphs, typeset};
use crate::state::Shared;

/// The inferences past which the rest are counted and not drawn.
const MOST_INFERENCES: usize = 8;

#[derive(Properties, PartialEq)]
pub struct NextDerivationProps {
    pub semantics: Shared<Semantics>,
    pub step: u64,
    pub configuration: Configuration,
}

#[component]
pub fn NextDerivation(props: &NextDerivationProps) -> Html {
    let NextDerivationProps { ref semantics, step, ref configuration } = *props;
    let brief = Printer::new(&semantics.program, CELL_CHARACTERS);
    let full = Printer::new(&semantics.program, NOTE_CHARACTERS);
    let Some(label) = semantics.label(configuration) else {
        let state = text!("$§ = §$", state_name(step), full.state(&configuration.state));
        return html! { <><h3>{ "The run has terminated" }</h3>{ paragraphs(&[state]) }</> };
    };
    let value = evaluation(semantics, full, label, &configuration.state, step).unwrap_or_default();
    let Some(Derivation { lines, legend }) =
        Derivation::top(semantics, brief, configuration, step, Some(MOST_INFERENCES))
    else {
        return html! { <><h3>{ "No step can be taken" }</h3>{ paragraphs(&[value]) }</> };
    };
    let left_out = match (semantics.parts(configuration).len() - lines.len()) as u64 {
        0 => Text::default(),
        count => {
            text!("…and § more by §, down to the whole statement.", count, rule_name(Rule::Seq1))
        }
    };
    html! {
        <>
            <h3>{ "Derivation of the next step" }</h3>
            <div class="derivation">{ lines.iter().fold(Html::default(), inference) }</div>
            { paragraphs(&[left_out, value]) }
            <div class="muted">{ paragraphs(&legend) }</div>
        </>
    }
}

fn inference(premise: Html, (conclusion, rule): &(Text, Rule)) -> Html {
    html! {
        <div class="inference">
            { premise }
            <span class="conclusion">{ typeset(&conclusion.quiet()) }</span>
            <span class="rule">{ typeset(&rule_name(*rule)) }</span>
        </div>
    }
}
