//! The Twin runs pane: two start states, the runs in lockstep, and what they show.

use whilelab_core::correctness::live::proof::Theorem;
use whilelab_core::fields;
use whilelab_lab::panes::twins::TwinsView;
use whilelab_lab::panes::{FieldText, Remark};
use yew::prelude::*;

use super::back_to_exercise::BackToExercise;
use super::overwrites::{Overwrites, OverwritesProps};
use super::start_states::{StartStates, StartStatesProps};
use super::twin_rows::TwinRows;
use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, Note, Pane, Player, TextField, paragraphs, remark};
use crate::state::{AppState, CorrectnessAction, Playback, ProofAction};

#[derive(Properties, PartialEq)]
pub struct TwinRunsProps {
    view: TwinsView,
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
        let playback = Playback::of(state);
        let overwrite = session.overwrite(playback.timeline.at);
        let overwrite_remark = Remark::of(&fields::state(overwrite, &results.program));
        Some(Self {
            view: state.twins_view()?,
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
    let sentence = props.view.sentence();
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
            <TwinRows view={props.view.clone()} />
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
