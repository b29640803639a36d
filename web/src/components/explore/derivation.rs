//! The derivation tree of the step that the run takes next.

use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Configuration, Rule, Semantics};
use whilelab_core::text;
use whilelab_lab::explain::derivation::{
    Derivation, evaluation, rule_definition, rule_name, state_name,
};
use yew::prelude::*;

use crate::components::context::use_page;
use crate::components::widgets::{NOTE_CHARACTERS, paragraphs, typeset, use_width};
use crate::state::Shared;

/// The inferences past which the rest are counted and not drawn.
const MOST_INFERENCES: usize = 8;
/// The width in rem that the names of the rules take.
const RULE_WIDTH: u32 = 3;
const LEAST_CHARACTERS: usize = 30;

#[derive(Properties, PartialEq)]
pub struct NextDerivationProps {
    pub semantics: Shared<Semantics>,
    pub step: u64,
    pub configuration: Configuration,
}

#[component]
pub fn NextDerivation(props: &NextDerivationProps) -> Html {
    let opened = use_state_eq(|| None::<Rule>);
    let node = use_node_ref();
    let width = use_page().display.to_rem(use_width(&node)).saturating_sub(RULE_WIDTH);
    // Nine characters of a formula take four rem.
    let characters = (width as usize * 9 / 4).max(LEAST_CHARACTERS);
    html! { <div ref={node}>{ content(props, characters, &opened) }</div> }
}

fn content(
    props: &NextDerivationProps,
    characters: usize,
    opened: &UseStateHandle<Option<Rule>>,
) -> Html {
    let NextDerivationProps { ref semantics, step, ref configuration } = *props;
    let full = Printer::new(&semantics.program, NOTE_CHARACTERS);
    let Some(label) = semantics.label(configuration) else {
        let state = text!("$§ = §$", state_name(step), full.state(&configuration.state));
        return html! { <><h3>{ "The run has terminated" }</h3>{ paragraphs(&[state]) }</> };
    };
    let value = evaluation(semantics, full, label, &configuration.state, step).unwrap_or_default();
    let Some(Derivation { lines, legend }) =
        Derivation::fitting(semantics, characters, configuration, step, MOST_INFERENCES)
    else {
        return html! { <><h3>{ "No step can be taken" }</h3>{ paragraphs(&[value]) }</> };
    };
    let left_out = match (semantics.parts(configuration).len() - lines.len()) as u64 {
        0 => Text::default(),
        count => {
            text!("…and § more by §, down to the whole statement.", count, rule_name(Rule::Seq1))
        }
    };
    let legend: Vec<Text> = legend.iter().map(Text::quiet).collect();
    let tree = lines.iter().fold(Html::default(), |premise, line| inference(premise, line, opened));
    html! {
        <>
            <h3>{ format!("What Step does next: the derivation of step {step} → {}", step + 1) }</h3>
            <div class="derivation">{ tree }</div>
            if let Some(rule) = opened.filter(|&rule| lines.iter().any(|line| line.1 == rule)) {
                <p class="note">{ typeset(&text!("The rule §: §", rule_name(rule), rule_definition(rule))) }</p>
            }
            { paragraphs(&[left_out, value]) }
            <div class="muted">{ paragraphs(&legend) }</div>
        </>
    }
}

/// `opened` is the rule whose definition is shown.
fn inference(
    premise: Html,
    (conclusion, rule): &(Text, Rule),
    opened: &UseStateHandle<Option<Rule>>,
) -> Html {
    let (is_open, setter, rule) = (**opened == Some(*rule), opened.setter(), *rule);
    html! {
        <div class="inference">
            { premise }
            <span class="conclusion">{ typeset(&conclusion.quiet()) }</span>
            <button
                class="rule"
                title="Show this rule"
                aria-expanded={is_open.to_string()}
                onclick={move |_| setter.set((!is_open).then_some(rule))}
            >
                { typeset(&rule_name(rule)) }
            </button>
        </div>
    }
}
