//! All that is said about the current step. It stands beside the trace, or has a pane of its own.

use whilelab_core::correctness::claims::Observations;
use whilelab_core::notation::Printer;
use whilelab_lab::explain::claims::{footnotes, observed};
use whilelab_lab::panes::derivation::DerivationView;
use whilelab_lab::panes::{CELL_CHARACTERS, Computed, Missing};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::derivation::NextDerivation;
use crate::components::common::finding_sign;
use crate::components::context::use_dispatch;
use crate::components::widgets::{Checkbox, Pane, message, paragraphs, typeset};
use crate::state::Action;

#[autoprops]
#[component]
pub fn StepDetail(view: &DerivationView) -> Html {
    let dispatch = use_dispatch();
    let printer = Printer::new(&view.semantics.program, CELL_CHARACTERS);
    let observations = view.observations.as_ref().map(|seen| observations(printer, seen));
    let derivation = html! { <NextDerivation view={view.clone()} /> };
    let Some(checked) = view.observes_liveness else {
        return html! { <>{ observations }{ derivation }</> };
    };
    let ontoggle = dispatch.sends(Action::ObserveLiveness(!checked));
    html! {
        <>
            { derivation }
            <Checkbox label="Hold the table against this run" {checked} {ontoggle} />
            { observations }
        </>
    }
}

#[autoprops]
#[component]
pub fn DerivationPane(view: &DerivationView) -> Html {
    let tools = html! { <span class="muted">{ format!("from step {}", view.step) }</span> };
    html! {
        <Pane {tools}>
            <div class="reading" tabindex="0"><StepDetail view={view.clone()} /></div>
        </Pane>
    }
}

/// What the table says at the current step, against what the run has really done.
fn observations(printer: Printer, seen: &Computed<Observations>) -> Html {
    let content = match seen {
        Err(Missing::Refused(problem)) => {
            html! { <p class="remark error">{ message(&problem.message) }</p> }
        }
        Err(_) => html! { <p class="muted">{ "Catching up…" }</p> },
        Ok(seen) => html! {
            <>
                <ul class="plain">
                    for (finding, sentence) in observed(printer, seen) {
                        <li>{ finding_sign(finding) }{ " " }{ typeset(&sentence) }</li>
                    }
                </ul>
                { paragraphs(&footnotes(seen)) }
            </>
        },
    };
    html! { <><h3>{ "The analysis against this run" }</h3>{ content }</> }
}
