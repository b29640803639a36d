//! The Exercise pane.

use whilelab_lab::panes::Computed;
use whilelab_lab::panes::exercise::ExerciseView;
use whilelab_lab::practise::Level;
use yew::prelude::*;

use super::feedback::Feedback;
use super::new_exercise::{ExerciseKind, NewExerciseButton};
use super::questions::Questions;
use super::task_settings::{TaskSettings, TaskSettingsProps};
use crate::components::context::use_dispatch;
use crate::components::widgets::{Menu, MenuItem, Pane, WaitingPane, remark};
use crate::state::{AppState, PractiseAction};

const CAVEAT: &str =
    "The answers are computed in your browser, so this is for practice and not for secret exams.";

#[derive(Properties, PartialEq)]
pub struct ExerciseProps {
    /// There is no exercise until some text has been a program.
    exercise: Option<Computed<ExerciseView>>,
    settings: TaskSettingsProps,
    /// The kind of new exercise to offer. A read-only page offers none.
    next: Option<ExerciseKind>,
}

impl ExerciseProps {
    pub fn of(state: &AppState) -> Self {
        Self {
            exercise: state.exercise_view(),
            settings: TaskSettingsProps::of(state),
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
    let questions = match exercise {
        Err(missing) => html! { <div class="notes">{ remark(&Some(missing.remark())) }</div> },
        Ok(exercise) => html! {
            <>
                <Questions exercise={exercise.clone()} />
                <Feedback exercise={exercise.clone()} can_be_tested={props.settings.can_be_tested} next={props.next.clone()} />
            </>
        },
    };
    html! {
        <Pane {tools}>
            <TaskSettings ..props.settings.clone() />
            { questions }
            <p class="muted caveat">{ CAVEAT }</p>
        </Pane>
    }
}
