//! The link that a student hands in, with their answers and no marks.

use whilelab_lab::link::{self, Session};
use whilelab_lab::submissions::change_from;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::copyable::Copyable;
use super::frame::DialogFrame;
use crate::browser;
use crate::components::widgets::message;

const ABOUT: &str = "Paste this link where your lecturer asked for it. It holds the exercise and \
    your answers, and no marks. Nothing has been sent: if you change an answer, hand in a new link.";
const CHANGED: &str = "This is no longer the exercise that your link set, so it may get no marks. ";

/// Gives the link to hand in, and warns if the exercise is no longer the one that was set.
#[autoprops]
#[component]
pub fn HandInDialog(session: &Session, set: &Option<Session>) -> Html {
    let unmarked = Session { checked: false, present: false, ..session.whole() };
    let content = match link::address(&browser::address(), &unmarked) {
        Err(reason) => html! { <p class="remark error" role="alert">{ reason }</p> },
        Ok(link) => html! { <><p>{ ABOUT }</p><Copyable name="Link" text={link} /></> },
    };
    html! {
        <DialogFrame title="Hand in">
            if let Some(change) = set.as_ref().and_then(|set| change_from(set, session)) {
                <p class="remark warning" role="alert">{ CHANGED }{ message(&change) }</p>
            }
            { content }
        </DialogFrame>
    }
}
