//! The offer to take back what a button has just replaced.

use yew::prelude::*;

use super::context::use_dispatch;
use super::widgets::{Button, Icon};
use crate::state::Action;

#[derive(Properties, PartialEq)]
pub struct UndoOfferProps {
    /// What was replaced, as a sentence.
    pub replaced: Option<&'static str>,
}

/// The region is always there, since a screen reader announces only changes to one that it knows.
#[component]
pub fn UndoOffer(props: &UndoOfferProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="undo" role="status">
            if let Some(replaced) = props.replaced {
                <div class="banner">
                    <p>{ replaced }</p>
                    <Button text="Undo" hint="Ctrl+Z" onclick={dispatch.sends(Action::Undo)} />
                    <Button text="Keep the change" icon={Icon::Close} onclick={dispatch.sends(Action::DismissUndo)} />
                </div>
            }
        </div>
    }
}
