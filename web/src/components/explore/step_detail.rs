//! All that is said about the current step. It stands beside the trace, or has a pane of its own.

use whilelab_core::analysis::AnyTable;
use whilelab_core::correctness::claims::Observer;
use whilelab_core::semantics::{Configuration, Semantics};
use yew::prelude::*;

use super::derivation::NextDerivation;
use super::observations::Observations;
use crate::components::context::use_dispatch;
use crate::components::widgets::{Checkbox, Pane};
use crate::state::jobs::{BackgroundRun, BackgroundSearch, Job, Snapshot};
use crate::state::{Action, AppState, Shared};

#[derive(Clone, Properties, PartialEq)]
pub struct StepDetailProps {
    semantics: Shared<Semantics>,
    step: u64,
    configuration: Configuration,
    table: Shared<dyn AnyTable>,
    run: Snapshot<BackgroundRun<Semantics>>,
    observer: Option<Snapshot<BackgroundSearch<Observer>>>,
    /// Whether live variables are held against the run, if they are the analysis.
    observes_liveness: Option<bool>,
}

impl StepDetailProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref()?;
        let run = results.run.borrow();
        Some(Self {
            semantics: results.semantics.clone(),
            step: run.clamp(state.session.step),
            configuration: run.at(state.session.step),
            table: results.table.clone(),
            run: results.run.snapshot(),
            observer: results.observer().map(Job::snapshot),
            observes_liveness: state.explains_liveness().then_some(state.ui.observes_liveness),
        })
    }
}

#[component]
pub fn StepDetail(props: &StepDetailProps) -> Html {
    let dispatch = use_dispatch();
    let StepDetailProps { semantics, step, configuration, table, run, observer, .. } =
        props.clone();
    let observations =
        observer.map(|observer| html! { <Observations {observer} {run} {table} {step} /> });
    let derivation = html! { <NextDerivation {semantics} {step} {configuration} /> };
    let Some(checked) = props.observes_liveness else {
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

#[component]
pub fn DerivationPane(props: &StepDetailProps) -> Html {
    let tools = html! { <span class="muted">{ format!("from step {}", props.step) }</span> };
    html! {
        <Pane {tools}>
            <div class="reading" tabindex="0"><StepDetail ..props.clone() /></div>
        </Pane>
    }
}
