//! Chooses the result, and sets out its proof.

use crate::state::examples::example_of_rule;
use whilelab_core::correctness::live::proof::Theorem;
use whilelab_core::text;
use whilelab_lab::link::{Mode, Session};
use whilelab_lab::panes::proof::ProofView;
use yew::prelude::*;

use super::chains::chain;
use super::goal::goal;
use super::lines::{Lines, use_proof};
use super::signposts::{break_offer, rule_chips};
use crate::components::context::use_dispatch;
use crate::components::correctness::{Overwrites, OverwritesProps};
use crate::components::widgets::{Button, Pane, Stepper, paragraphs, typeset};
use crate::state::{Action, AppState, ProofAction, Timeline};

/// The results in the order in which they build on each other. Theorem 1 stands apart, at the end.
const RESULTS: [Theorem; 8] = {
    use Theorem::*;
    [Lemma1, Lemma2, Lemma3, Lemma4, Lemma5, Theorem2, Corollary1, Theorem1]
};

const SYMBOLS: &str = "$live ⊨ LV^{⊆}(S)$ says that the table solves the constraints of $S$. $N$ and $X$ are its \
    entry and exit sets, and $s_{1} ∼_{V} s_{2}$ says that two states agree on $V$.";

#[derive(Properties, PartialEq)]
pub struct ProofProps {
    view: ProofView,
    timeline: Timeline,
    /// A session that uses the rule which this run was searched for in vain.
    example: Option<Session>,
    overwrites: Option<OverwritesProps>,
    /// An embedded page has no tabs for the modes, and so needs a way back.
    is_embedded: bool,
}

impl ProofProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let (session, view) = (&state.session, state.proof_view()?);
        Some(Self {
            timeline: Timeline::of(state),
            example: view.unused_rule().map(|rule| example_of_rule(rule, session)),
            overwrites: OverwritesProps::of(session).filter(|_| !state.is_iterating()),
            is_embedded: session.embed,
            view,
        })
    }
}

#[component]
pub fn ProofPane(props: &ProofProps) -> Html {
    let dispatch = use_dispatch();
    let ProofView { ref instance, theorem, is_general, is_quiz, .. } = props.view;
    let proof = use_proof(&props.view);
    let summary = (*proof).as_ref().ok().filter(|_| !is_quiz && !is_general);
    let summary = summary.map(|proof| typeset(&proof.summary));
    let body = match &*proof {
        Err(reason) => {
            html! { <div class="note">{ paragraphs(std::slice::from_ref(reason)) }</div> }
        }
        Ok(proof) => html! {
            <>
                if let Some([down, up]) = props.view.chains() {
                    <div class="chains">{ chain(&down) }{ chain(&up) }</div>
                }
                { goal(instance, proof, is_general) }
                <p class="muted method">{ typeset(&proof.method) }</p>
                <div><Lines shown={props.view.clone()} /></div>
            </>
        },
    };
    let gist = html! { <><strong>{ theorem.name() }{ ". " }</strong>{ theorem.gist() }</> };
    html! {
        <Pane tools={html! { <Stepper timeline={props.timeline.clone()} /> }}>
            <div class="strip results" role="group" aria-label="Result to prove">
                for result in RESULTS {
                    <button
                        aria-pressed={(result == theorem).to_string()}
                        title={result.gist()}
                        onclick={dispatch.sends(ProofAction::Show(result))}
                    >
                        { result.name() }
                    </button>
                }
            </div>
            <div class="reading proof" tabindex="0">
                // The general case speaks of the parts of the statement.
                <details open={is_general}>
                    <summary>{ gist }</summary>
                    <div class="note">
                        { paragraphs(&theorem.statement()) }
                        <p class="muted">{ typeset(&text!(SYMBOLS)) }</p>
                    </div>
                </details>
                { rule_chips(&props.view, props.example.as_ref(), &dispatch) }
                { break_offer(&props.view, &dispatch) }
                if let Some(overwrites) = props.overwrites.clone() {
                    <div class="note"><Overwrites ..overwrites /></div>
                }
                { body }
            </div>
            <div class="foot">
                <p role="status">{ summary }</p>
                <Button
                    text="Show the general case"
                    pressed={is_general}
                    onclick={dispatch.sends(ProofAction::ShowGeneralCase(!is_general))}
                />
                <Button
                    text="Test me"
                    hint="Hide the reasons, and pick each one"
                    pressed={is_quiz}
                    onclick={dispatch.sends(ProofAction::Quiz(!is_quiz))}
                />
                if props.is_embedded {
                    <Button text="See the twin runs" onclick={dispatch.sends(Action::SetMode(Mode::Correctness))} />
                }
            </div>
        </Pane>
    }
}
