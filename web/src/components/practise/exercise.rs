//! The Exercise pane.

use whilelab_lab::practise::Level;
use yew::prelude::*;

use super::feedback::Feedback;
use super::new_exercise::{ExerciseKind, NewExerciseButton};
use super::questions::Questions;
use super::task_settings::{TaskSettings, TaskSettingsProps};
use crate::components::context::use_dispatch;
use crate::components::widgets::{Menu, MenuItem, Pane, WaitingPane, remark};
use crate::state::{AppState, Exercise, PractiseAction, Remark};

const CAVEAT: &str =
    "The answers are computed in your browser, so this is for practice and not for secret exams.";

#[derive(Properties, PartialEq)]
pub struct ExerciseProps {
    /// There is no exercise until some text has been a program.
    exercise: Option<Exercise>,
    settings: TaskSettingsProps,
    /// The kind of new exercise to offer. A read-only page offers none.
    next: Option<ExerciseKind>,
    /// Why the analysis that the task is about was refused.
    refusal: Option<Remark>,
}

impl ExerciseProps {
    pub fn of(state: &AppState) -> Self {
        let settings = TaskSettingsProps::of(state);
        let refusal = state.results.as_ref().and_then(|results| results.refusal.clone());
        Self {
            exercise: Exercise::of(state),
            refusal: refusal.filter(|_| settings.is_about_analysis()),
            settings,
            next: (!state.session.readonly).then(|| ExerciseKind::of(&state.session)),
        }
    }
}

#[component]
pub fn ExercisePane(props: &ExerciseProps) -> Html {
    let onchange = use_dispatch().callback(PractiseAction::SetLevel);
    let tools = html! {
        if let Some(kind) = &props.next {
            <NewExerciseButton text="New exercise" kind={kind.clone()} />
            <Menu<Level> name="Level" items={MenuItem::all()} chosen={kind.0.level} {onchange} />
        }
    };
    let Some(exercise) = &props.exercise else {
        return html! { <WaitingPane {tools} /> };
    };
    html! {
        <Pane {tools}>
            <TaskSettings ..props.settings.clone() />
            if props.refusal.is_some() {
                <div class="notes">{ remark(&props.refusal) }</div>
            } else {
                <Questions exercise={exercise.clone()} />
                <Feedback
                    exercise={exercise.clone()}
                    can_be_tested={props.settings.is_live_variables_table()}
                    next={props.next.clone()}
                />
            }
            <p class="muted caveat">{ CAVEAT }</p>
        </Pane>
    }
}
