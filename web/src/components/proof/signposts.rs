//! The ways to a step that is worth seeing: one that uses a rule, and the first where the proof breaks.

use whilelab_core::correctness::live::proof::{SoughtStep, Theorem, rule_name};
use whilelab_core::notation::Text;
use whilelab_core::semantics::Rule;
use whilelab_core::text;
use whilelab_lab::explain::proof::{RULES, no_break, rule_not_used};
use whilelab_lab::link::Session;
use whilelab_lab::panes::proof::ProofInstance;
use yew::prelude::*;

use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::{Button, paragraphs, typeset};
use crate::state::examples::example_of_rule;
use crate::state::{AppState, ProofAction};

#[derive(Clone, Properties, PartialEq)]
pub struct RuleChipsProps {
    /// The rules of the current step's derivation.
    used: Vec<Rule>,
    /// How the search for a rule stands, and an example to open once it has found none.
    search: Option<(Text, Option<Box<Session>>)>,
}

impl RuleChipsProps {
    /// Only the proofs by induction on a derivation have a case for each rule.
    pub fn of(state: &AppState, instance: &ProofInstance) -> Option<Self> {
        if !matches!(state.session.result, Theorem::Theorem2 | Theorem::Lemma1) {
            return None;
        }
        let search = state.ui.rule_search.as_ref().map(|(rule, search)| match **search.found() {
            SoughtStep::None { gave_up } => {
                (rule_not_used(*rule, gave_up), Some(example_of_rule(*rule, &state.session).into()))
            }
            _ => (text!("Looking for a step that uses §…", rule_name(*rule)), None),
        });
        let used = instance.with_step(|step| step.rules.clone()).unwrap_or_default();
        Some(Self { used, search })
    }
}

#[component]
pub fn RuleChips(props: &RuleChipsProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="rule-chips">
            <div class="tools rules" role="group" aria-label="Go to a step that uses a rule">
                <span class="muted">{ "Go to a step that uses" }</span>
                for rule in RULES {
                    <button
                        aria-label={rule.name()}
                        aria-current={props.used.contains(&rule).then_some("step")}
                        onclick={dispatch.sends(ProofAction::GoToRule(rule))}
                    >
                        <span>{ typeset(&rule_name(rule)) }</span>
                    </button>
                }
            </div>
            <div role="status">
                if let Some((sentence, example)) = &props.search {
                    <div class="note offer">
                        <p>{ typeset(sentence) }</p>
                        if let Some(example) = example.clone() {
                            <Button text="Open a small example" onclick={dispatch.sends(Request::open(*example))} />
                        }
                    </div>
                }
            </div>
        </div>
    }
}

#[derive(Clone, Properties, PartialEq)]
pub struct BreakOfferProps {
    sentence: Text,
    step: Option<u64>,
}

impl BreakOfferProps {
    /// There is an offer if the table is wrong, unless the first step that shows it is on screen.
    pub fn of(state: &AppState) -> Option<Self> {
        let twins = state.results.as_ref()?.twins().filter(|_| !state.is_iterating())?;
        let (sought, step) = (**twins.break_search.as_ref()?.found(), twins.first_break());
        let sentence = match sought {
            SoughtStep::At(_)
                if step == state.twin_step() && state.session.result == Theorem::Theorem2 =>
            {
                return None;
            }
            SoughtStep::At(step) => text!(
                "The table is wrong. The proof of Theorem 2 first breaks at step § → §.",
                step,
                step + 1
            ),
            SoughtStep::None { gave_up } => no_break(gave_up),
            SoughtStep::Searching => {
                text!("The table is wrong. Looking for a step that rests on a wrong cell…")
            }
        };
        Some(Self { sentence, step })
    }
}

#[component]
pub fn BreakOffer(BreakOfferProps { sentence, step }: &BreakOfferProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="remark warning offer">
            { paragraphs(std::slice::from_ref(sentence)) }
            if let Some(step) = *step {
                <Button text="Go to where it breaks" onclick={dispatch.sends(ProofAction::ShowStep(step))} />
            }
        </div>
    }
}
