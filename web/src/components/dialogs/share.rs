//! The link to what is on screen.

use whilelab_lab::link::{self, Session};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::copyable::Copyable;
use super::embedding::Embedding;
use super::frame::DialogFrame;
use crate::browser;
use crate::components::widgets::Button;

const ABOUT: &str = "The link holds the program, the start state, the step and all else on \
    screen. No server sees it.";

#[autoprops]
#[component]
pub fn ShareDialog(session: &Session) -> Html {
    let is_embedding = use_state_eq(|| false);
    let set_embedding = is_embedding.setter();
    let content = match link::address(&browser::address(), &session.whole()) {
        Err(message) => html! { <p class="remark error" role="alert">{ message }</p> },
        Ok(link) => html! {
            <>
                <p>{ ABOUT }</p>
                <Copyable name="Link" text={link} />
                if !session.embed {
                    <h3>{ "For a course website" }</h3>
                    if *is_embedding {
                        <Embedding session={session.clone()} />
                    } else {
                        <Button text="Embed in a page" onclick={move |_| set_embedding.set(true)} />
                    }
                }
            </>
        },
    };
    html! { <DialogFrame title="Share">{ content }</DialogFrame> }
}
