//! The link that a student hands in, with their answers and no marks.

use whilelab_lab::link::{self, Session};
use yew::prelude::*;

use super::copyable::Copyable;
use super::frame::DialogFrame;
use crate::browser;

const ABOUT: &str = "Paste this link where your lecturer asked for it. It holds the exercise and \
    your answers, and no marks. Nothing has been sent: if you change an answer, hand in a new link.";

#[derive(Properties, PartialEq)]
pub struct HandInDialogProps {
    pub session: Session,
}

#[component]
pub fn HandInDialog(HandInDialogProps { session }: &HandInDialogProps) -> Html {
    let unmarked = Session { checked: false, present: false, ..session.whole() };
    let content = match link::address(&browser::address(), &unmarked) {
        Err(message) => html! { <p class="remark error" role="alert">{ message }</p> },
        Ok(link) => html! { <><p>{ ABOUT }</p><Copyable name="Link" text={link} /></> },
    };
    html! { <DialogFrame title="Hand in">{ content }</DialogFrame> }
}
