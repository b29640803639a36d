//! The way back for a student who came from Practise.

use whilelab_lab::link::Mode;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::Button;
use crate::state::Action;

/// On a phone the tabs for the modes are far out of sight, and an embedded page has none.
#[component]
pub fn BackToExercise() -> Html {
    let onclick = use_dispatch().sends(Action::SetMode(Mode::Practise));
    html! { <div class="tools"><Button text="Back to the exercise" {onclick} /></div> }
}
