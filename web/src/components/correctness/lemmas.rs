//! The Lemmas pane: each lemma, worked out on the step that the twin runs take next.

use whilelab_core::analysis::Live;
use whilelab_core::correctness::live::lemmas::{Checks, Transition, Verdict};
use whilelab_core::notation::Printer;
use whilelab_core::semantics::Halt;
use whilelab_core::text;
use whilelab_lab::explain::lemmas::{Worked, worked};
use yew::prelude::*;

use crate::components::widgets::{Disclosure, NOTE_CHARACTERS, Pane, paragraphs, typeset, verdict};
use crate::state::correctness::TwinRuns;
use crate::state::jobs::Snapshot;
use crate::state::{AppState, Shared};

#[derive(Properties, PartialEq)]
pub struct LemmasProps {
    least: Shared<Live>,
    runs: Snapshot<TwinRuns>,
    step: u64,
}

impl LemmasProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref()?;
        let runs = &results.correctness()?.runs;
        let step = runs.borrow().clamp(state.session.step);
        Some(Self { least: results.least.clone(), runs: runs.snapshot(), step })
    }
}

#[component]
pub fn LemmasPane(props: &LemmasProps) -> Html {
    let runs = props.runs.borrow();
    let twins = &*runs.run.machine;
    let from = checked_step(&runs, props.step);
    let content = match Transition::of(twins, &runs.at(from)) {
        Ok(transition) => {
            let checks = Checks::of(&props.least, &twins.table, &transition);
            let printer = Printer::new(&twins.semantics.program, NOTE_CHARACTERS);
            let mut results = worked(printer, &twins.table, &transition, &checks);
            // The theorem and its corollary are what the lemmas are for, so they go first.
            results.rotate_right(2);
            html! {
                <>
                    for result in &results {
                        { item(result) }
                    }
                    <p class="muted">{ "A check on one run illustrates a result. It does not prove it." }</p>
                </>
            }
        }
        Err(Halt::Terminated) => {
            html! { <p>{ "Run 1 has terminated, so it has no step to check." }</p> }
        }
        Err(_) => {
            html! { <p>{ "Run 1 can take no step from here, so there is nothing to check." }</p> }
        }
    };
    let tools =
        html! { <span class="muted">{ typeset(&text!("step § → §", from, from + 1)) }</span> };
    html! { <Pane {tools}><div class="reading lemmas" tabindex="0">{ content }</div></Pane> }
}

/// Where the runs have ended or just come apart, the step that brought them there is the one to check.
fn checked_step(runs: &TwinRuns, step: u64) -> u64 {
    let Some(previous) = step.checked_sub(1) else { return step };
    let (before, now) = (runs.at(previous), runs.at(step));
    let has_just_parted = before.disagreement.is_none()
        && now.disagreement.is_some_and(|disagreement| disagreement.refutes());
    if has_just_parted || now.runs[0].statement.is_none() { previous } else { step }
}

fn item(worked: &Worked) -> Html {
    let sign = match worked.check.verdict() {
        Verdict::Holds => verdict(Some(true), "holds"),
        Verdict::Fails => verdict(Some(false), "fails"),
        Verdict::PremiseNotMet => verdict(None, "premise not met"),
    };
    // Without its premise a result claims nothing, but a false conclusion shows why it needs one.
    let shows_need_for_premise =
        worked.check.unmet.is_some() && worked.check.conclusion == Some(false);
    let summary = html! {
        <>
            <strong>{ worked.name }</strong>
            { " " }
            <span class="claim">
                <span class="gist">{ typeset(&worked.summary) }</span>
                if shows_need_for_premise {
                    { " " }{ verdict(Some(false), "conclusion fails") }
                }
            </span>
            { " " }{ sign }
        </>
    };
    html! {
        <Disclosure {summary}>
            { paragraphs(&worked.statement) }
            <div class="instance">{ paragraphs(&worked.details) }</div>
        </Disclosure>
    }
}
