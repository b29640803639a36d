//! What is given and what is to be shown, with the two transitions that it is about.

use whilelab_core::correctness::live::proof::{Assumption, Proof, Step, Theorem};
use whilelab_core::notation::Text;
use whilelab_core::semantics::State;
use whilelab_core::set::Set;
use whilelab_core::text;
use whilelab_lab::panes::Chips;
use whilelab_lab::panes::proof::ProofInstance;
use whilelab_lab::panes::twins::twin_accent;
use yew::prelude::*;

use crate::components::widgets::{chips, typeset};

/// The characters that the chips of one state may take. They wrap where there is less room.
const STATE_CHARACTERS: usize = 70;

pub fn goal(instance: &ProofInstance, proof: &Proof, is_general: bool) -> Html {
    let has_states = !is_general && proof.theorem == Theorem::Theorem2;
    let states = has_states.then(|| instance.with_step(|step| configurations(instance, step)));
    let [before, after] = states.and_then(Result::ok).unwrap_or_default();
    let assumption = |Assumption { wording, unmet }: &Assumption| {
        html! {
            <p>
                { typeset(wording.text(is_general)) }
                if let Some(unmet) = unmet.as_ref().filter(|_| !is_general) {
                    { " " }<span class="unmet">{ typeset(&text!("Not so here: §.", unmet)) }</span>
                }
            </p>
        }
    };
    html! {
        <div class="goal">
            <div>
                <h3>{ "Given" }</h3>
                { before }
                if is_general && proof.theorem == Theorem::Theorem2 {
                    <p>{ typeset(&text!("Run 1 takes a step from $⟨S, s_{1}⟩$, which leaves the state $s_{1}′$.")) }</p>
                }
                for given in proof.given.iter().rev() {
                    { assumption(given) }
                }
            </div>
            <div>
                <h3>{ "To show" }</h3>
                { after }
                <p>{ typeset(proof.goal.text(is_general)) }</p>
            </div>
        </div>
    }
}

/// Both runs before the step, and both after it.
fn configurations(instance: &ProofInstance, step: &Step) -> [Html; 2] {
    let [before, after] = step.cells().map(|cell| &instance.live[cell]);
    let name_before = |run: u64| match run {
        2 if !step.is_together => text!("$⟨…, s_{2}⟩$"),
        _ => text!("$⟨S, s_{§}⟩$", run),
    };
    let name_after = |run: u64| match run {
        2 if !step.is_followed => text!("$⇒ ?$"),
        _ if step.next.is_some() => text!("$⇒ ⟨S′, s_{§}′⟩$", run),
        _ => text!("$⇒ s_{§}′$", run),
    };
    [
        pair(instance, [1, 2].map(name_before), &step.states, before, false),
        pair(instance, [1, 2].map(name_after), &step.next_states, after, step.is_related_before()),
    ]
}

fn pair(
    instance: &ProofInstance,
    names: [Text; 2],
    states: &[State; 2],
    live: &Set,
    is_promised: bool,
) -> Html {
    let program = instance.live.program();
    let accent = |variable| twin_accent(states.each_ref(), is_promised.then_some(live), variable);
    html! {
        <div class="pair">
            for (name, state) in names.iter().zip(states) {
                <span>{ typeset(name) }</span>
                { chips(&Chips::fitting(STATE_CHARACTERS, program, state, live, accent), None) }
            }
        </div>
    }
}
