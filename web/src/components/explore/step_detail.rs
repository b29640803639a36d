//! All that is said about the current step. It stands beside the trace, or has a pane of its own.

use whilelab_core::analysis::AnyTable;
use whilelab_core::semantics::{Configuration, Recorder, Run, Semantics};
use yew::prelude::*;

use super::derivation::NextDerivation;
use super::observations::Observations;
use crate::components::widgets::Pane;
use crate::state::jobs::{Job, Snapshot};
use crate::state::{AppState, Shared};

#[derive(Clone, Properties, PartialEq)]
pub struct StepDetailProps {
    semantics: Shared<Semantics>,
    step: u64,
    configuration: Configuration,
    table: Shared<dyn AnyTable>,
    recording: Option<Snapshot<Run<Recorder>>>,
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
            recording: results.recording().map(Job::snapshot),
        })
    }
}

#[component]
pub fn StepDetail(props: &StepDetailProps) -> Html {
    let StepDetailProps { semantics, step, configuration, table, recording } = props.clone();
    html! {
        <>
            if let Some(recording) = recording {
                <Observations {recording} {table} {step} />
            }
            <NextDerivation {semantics} {step} {configuration} />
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
