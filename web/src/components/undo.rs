//! The offer to take back what a button has just replaced.

use yew::prelude::*;
use yew_autoprops::autoprops;

use super::context::use_dispatch;
use super::widgets::{Button, Icon};
use crate::state::Action;

/// The region is always there, since a screen reader announces only changes to one that it knows.
#[autoprops]
#[component]
pub fn UndoOffer(replaced: Option<&'static str>) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="undo" role="status">
            if let Some(replaced) = replaced {
                <div class="banner">
                    <p>{ replaced }</p>
                    <Button text="Undo" hint="Ctrl+Z" onclick={dispatch.sends(Action::Undo)} />
                    <Button text="Keep the change" icon={Icon::Close} onclick={dispatch.sends(Action::DismissUndo)} />
                </div>
            }
        </div>
    }
}
