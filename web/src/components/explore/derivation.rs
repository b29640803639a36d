//! The derivation tree of the step that the run takes next.

use whilelab_core::notation::Text;
use whilelab_core::semantics::Rule;
use whilelab_lab::explain::derivation::rule_name;
use whilelab_lab::panes::derivation::{DerivationView, NextStep};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::context::{Dispatch, use_dispatch, use_page};
use crate::components::widgets::{paragraphs, typeset, use_width};
use crate::state::Action;

/// The width in rem that the names of the rules take.
const RULE_WIDTH: u32 = 3;
const LEAST_CHARACTERS: usize = 30;

#[autoprops]
#[component]
pub fn NextDerivation(view: &DerivationView) -> Html {
    let dispatch = use_dispatch();
    let node = use_node_ref();
    let width = use_page().display.to_rem(use_width(&node)).saturating_sub(RULE_WIDTH);
    // Nine characters of a formula take four rem.
    let characters = (width as usize * 9 / 4).max(LEAST_CHARACTERS);
    let NextStep { heading, lines, rule, notes, legend } = view.next_step(characters);
    let infer = |premise, line: &(Text, Rule)| {
        inference(premise, line, view.opened == Some(line.1), &dispatch)
    };
    html! {
        <div ref={node}>
            <h3>{ heading }</h3>
            if !lines.is_empty() {
                <div class="derivation">{ lines.iter().fold(Html::default(), infer) }</div>
            }
            if let Some(rule) = rule {
                <p class="note">{ typeset(&rule) }</p>
            }
            { paragraphs(&notes) }
            if !lines.is_empty() {
                <div class="muted">{ paragraphs(&legend) }</div>
            }
        </div>
    }
}

/// `is_open` says whether the definition of its rule is shown.
fn inference(
    premise: Html,
    &(ref conclusion, rule): &(Text, Rule),
    is_open: bool,
    dispatch: &Dispatch,
) -> Html {
    html! {
        <div class="inference">
            { premise }
            <span class="conclusion">{ typeset(&conclusion.quiet()) }</span>
            <button
                class="rule"
                title="Show this rule"
                aria-expanded={is_open.to_string()}
                onclick={dispatch.sends(Action::OpenRule((!is_open).then_some(rule)))}
            >
                { typeset(&rule_name(rule)) }
            </button>
        </div>
    }
}
