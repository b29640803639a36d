//! The Twin runs pane: two start states, the runs in lockstep, and what they show.

use whilelab_core::correctness::live::proof::Theorem;
use whilelab_core::correctness::live::twins::first_disagreement;
use whilelab_core::fields;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Ending, Halt};
use whilelab_core::text;
use whilelab_lab::explain::twins::at_step;
use yew::prelude::*;

use super::back_to_exercise::BackToExercise;
use super::overwrites::{Overwrites, OverwritesProps};
use super::start_states::{StartStates, StartStatesProps};
use super::twin_rows::TwinRows;
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    Button, CELL_CHARACTERS, Note, Pane, Player, TextField, paragraphs, remark,
};
use crate::state::correctness::TwinRuns;
use crate::state::jobs::Snapshot;
use crate::state::{AppState, CorrectnessAction, FieldText, Playback, ProofAction, Remark};

#[derive(Properties, PartialEq)]
pub struct TwinRunsProps {
    runs: Snapshot<TwinRuns>,
    playback: Playback,
    start_states: StartStatesProps,
    /// The overwrite at the current step.
    overwrite: FieldText,
    overwrites: Option<OverwritesProps>,
    came_from_exercise: bool,
}

impl TwinRunsProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let (session, results) = (&state.session, state.results.as_ref()?);
        let correctness = results.correctness()?;
        let playback = Playback::of(state);
        let overwrite = session.overwrite(playback.timeline.at);
        let overwrite_remark = Remark::of(&fields::state(overwrite, &results.program));
        Some(Self {
            runs: correctness.runs.snapshot(),
            playback,
            start_states: StartStatesProps::of(state)?,
            overwrite: FieldText::new(overwrite, overwrite_remark),
            overwrites: OverwritesProps::of(session),
            came_from_exercise: state.ui.practice.is_in_correctness,
        })
    }
}

#[component]
pub fn TwinRunsPane(props: &TwinRunsProps) -> Html {
    let dispatch = use_dispatch();
    let step = props.playback.timeline.at;
    let sentence = describe_step(&props.runs.borrow(), step);
    let tools = html! { <Player playback={props.playback.clone()} spoken={sentence.clone()} /> };
    html! {
        <Pane {tools}>
            <div class="strip offer">
                <p><strong>{ "Theorem 2. " }</strong>{ Theorem::Theorem2.gist() }</p>
                <Button
                    text="See the proof"
                    hint="Theorem 2 and its lemmas, on this step"
                    onclick={dispatch.sends(ProofAction::Show(Theorem::Theorem2))}
                />
            </div>
            <div class="strip tools">
                <StartStates ..props.start_states.clone() />
                <Button text="Scramble the dead variables" onclick={dispatch.sends(CorrectnessAction::Scramble)} />
                <TextField
                    label="Overwrite in run 2 now"
                    field={props.overwrite.clone()}
                    placeholder="name = 9"
                    onchange={dispatch.callback(move |text| CorrectnessAction::EditOverwrite(step, text))}
                />
                if let Some(overwrites) = props.overwrites.clone() {
                    <Overwrites ..overwrites />
                }
            </div>
            <TwinRows runs={props.runs.clone()} current={step} />
            <div class="notes">
                for field in [&props.start_states.first, &props.start_states.second, &props.overwrite] {
                    { remark(&field.remark) }
                }
                <Note>{ paragraphs(&[sentence]) }</Note>
                if props.came_from_exercise {
                    <BackToExercise />
                }
            </div>
        </Pane>
    }
}

fn describe_step(runs: &TwinRuns, step: u64) -> Text {
    let (run, pair) = (&runs.run, runs.at(step));
    let printer = Printer::new(&run.machine.semantics.program, CELL_CHARACTERS);
    // If the runs have come apart, this is the step at which they did, and the pair just before it.
    let parted = pair
        .disagreement
        .and_then(|_| first_disagreement(run))
        .map(|(at, _)| (at, run.at(at.saturating_sub(1))));
    let parted = parted.as_ref().map(|(at, before)| (*at, before));
    let sentence = at_step(&run.machine, printer, &pair, step, parted);
    let are_stuck = run.extent().ending == Some(Ending::Halts(Halt::Stuck))
        && step == run.extent().steps
        && pair.disagreement.is_none();
    if are_stuck { text!("§ Both are stuck on a division by zero.", sentence) } else { sentence }
}
