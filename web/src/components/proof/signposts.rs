//! The ways to a step that is worth seeing: one that uses a rule, and the first where the proof breaks.

use whilelab_core::correctness::live::proof::rule_name;
use whilelab_lab::explain::proof::RULES;
use whilelab_lab::link::Session;
use whilelab_lab::panes::proof::ProofView;
use yew::prelude::*;

use crate::components::context::{Dispatch, Request};
use crate::components::widgets::{Button, paragraphs, typeset};
use crate::state::ProofAction;

/// `example` is a session that uses the rule which was sought in vain.
pub fn rule_chips(view: &ProofView, example: Option<&Session>, dispatch: &Dispatch) -> Html {
    let Some(used) = view.rules_used() else { return Html::default() };
    html! {
        <div class="rule-chips">
            <div class="tools rules" role="group" aria-label="Go to a step that uses a rule">
                <span class="muted">{ "Go to a step that uses" }</span>
                for rule in RULES {
                    <button
                        aria-label={rule.name()}
                        aria-current={used.contains(&rule).then_some("step")}
                        onclick={dispatch.sends(ProofAction::GoToRule(rule))}
                    >
                        <span>{ typeset(&rule_name(rule)) }</span>
                    </button>
                }
            </div>
            <div role="status">
                if let Some(sentence) = view.rule_note() {
                    <div class="note offer">
                        <p>{ typeset(&sentence) }</p>
                        if let Some(example) = example.cloned() {
                            <Button text="Open a small example" onclick={dispatch.sends(Request::open(example))} />
                        }
                    </div>
                }
            </div>
        </div>
    }
}

pub fn break_offer(view: &ProofView, dispatch: &Dispatch) -> Html {
    let Some(sentence) = view.break_note() else { return Html::default() };
    html! {
        <div class="remark warning offer">
            { paragraphs(&[sentence]) }
            if let Some(step) = view.instance.first_break {
                <Button text="Go to where it breaks" onclick={dispatch.sends(ProofAction::ShowStep(step))} />
            }
        </div>
    }
}
