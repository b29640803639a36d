//! The Trace pane: the start state, the player, the configurations and how the run ends.

use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Configuration, Semantics};
use whilelab_core::text;
use whilelab_lab::explain::outcome;
use yew::prelude::*;

use super::configurations::{Configurations, ConfigurationsProps};
use super::step_detail::{StepDetail, StepDetailProps};
use crate::components::context::use_dispatch;
use crate::components::widgets::{CELL_CHARACTERS, Pane, Player, TextField, remark, typeset};
use crate::state::jobs::{BackgroundRun, Snapshot};
use crate::state::{Action, AppState, FieldText, Playback};

#[derive(Properties, PartialEq)]
pub struct TraceProps {
    start: FieldText,
    playback: Playback,
    run: Snapshot<BackgroundRun<Semantics>>,
    configurations: ConfigurationsProps,
    detail: StepDetailProps,
}

impl TraceProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref()?;
        Some(Self {
            start: state.start_state_field(),
            playback: Playback::of(state),
            run: results.run.snapshot(),
            configurations: ConfigurationsProps::of(state, results),
            detail: StepDetailProps::of(state)?,
        })
    }
}

#[component]
pub fn TracePane(props: &TraceProps) -> Html {
    let onchange = use_dispatch().callback(Action::SetStartState);
    let run = props.run.borrow();
    let spoken = spoken_step(&run.run.machine, &run.at(props.playback.timeline.at));
    let tools = html! {
        <>
            <TextField label="Start state" field={props.start.clone()} placeholder="all 0" {onchange} />
            <Player playback={props.playback.clone()} {spoken} />
        </>
    };
    html! {
        <Pane {tools}>
            { remark(&props.start.remark) }
            <div class={classes!("halves", props.start.has_error().then_some("old"))}>
                <div class="major">
                    <Configurations ..props.configurations.clone() />
                    <Outcome run={props.run.clone()} />
                </div>
                <div class="minor" tabindex="0">
                    <StepDetail ..props.detail.clone() />
                </div>
            </div>
        </Pane>
    }
}

fn spoken_step(semantics: &Semantics, configuration: &Configuration) -> Text {
    let printer = Printer::new(&semantics.program, CELL_CHARACTERS);
    let state = printer.state(&configuration.state);
    match semantics.label(configuration) {
        Some(label) => text!("Next is §, in §", printer.block(label), state),
        None => text!("The run has ended, in §", state),
    }
}

#[derive(Properties, PartialEq)]
struct OutcomeProps {
    run: Snapshot<BackgroundRun<Semantics>>,
}

/// The key to the chips, and how the run ends.
#[component]
fn Outcome(props: &OutcomeProps) -> Html {
    let run = props.run.borrow();
    let (semantics, extent) = (&run.run.machine, run.run.extent());
    let sentence = match extent.ending {
        None if run.is_busy() => text!("Running…"),
        None if run.is_stopped => {
            text!("*Stopped* after § steps, with no end and no repeat so far.", extent.steps)
        }
        _ => {
            let printer = Printer::new(&semantics.program, CELL_CHARACTERS);
            outcome::sentence(printer, extent, semantics.label(&run.run.at(extent.steps)))
        }
    };
    html! {
        <div class="foot">
            <span class="chips" aria-hidden="true">
                <span class="chip live">{ "live" }</span>
                <span class="chip dead">{ "dead" }</span>
                <span class="chip changed">{ "changed" }</span>
            </span>
            <p>{ typeset(&sentence) }</p>
        </div>
    }
}
