//! The button that opens a random exercise.

use whilelab_lab::link::Session;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser;
use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::Button;
use crate::state::examples::exercise;

/// Seeds start at 1, and are short enough to write on a board.
const LARGEST_SEED: u32 = 99_999;

/// What a new exercise has in common with the one on screen.
#[derive(Clone, PartialEq)]
pub struct ExerciseKind(pub Box<Session>);

impl ExerciseKind {
    pub fn of(shown: &Session) -> Self {
        Self(Session { task: shown.task, level: shown.level, ..shown.for_another_program() }.into())
    }
}

#[autoprops]
#[component]
pub fn NewExerciseButton(
    text: &'static str,
    kind: &ExerciseKind,
    #[prop_or_default] primary: bool,
) -> Html {
    let ExerciseKind(settings) = kind.clone();
    let onclick = use_dispatch().callback(move |_| {
        let seed = u64::from(browser::random() % LARGEST_SEED + 1);
        Request::open(exercise(seed, &settings))
    });
    html! { <Button {text} {primary} {onclick} /> }
}
