//! The link to what is on screen.

use whilelab_core::link::{self, Session};
use yew::prelude::*;

use super::copyable::Copyable;
use super::embedding::Embedding;
use crate::browser;
use crate::lab::Given;
use crate::markup::{Child, fragment, tag};
use crate::widgets::button;

const ABOUT: &str = "The link holds the program, the start state, the step and all else on \
    screen. No server sees it.";

/// The link to `session` in the whole playground, however it is being shown now.
pub fn link_to_whole(session: &Session) -> Result<String, &'static str> {
    link::address(&browser::address(), &session.whole())
}

#[component]
pub fn Share(Given { lab }: &Given) -> Html {
    let wanted = use_state(|| None::<Embedding>);
    let link = match link_to_whole(&lab.session) {
        Ok(link) => link,
        Err(message) => {
            return tag("p").class("remark error").set("role", "alert").with(message).html();
        }
    };
    let setter = wanted.setter();
    let change = Callback::from(move |embedding| setter.set(Some(embedding)));
    let embedding = match &*wanted {
        Some(embedding) => embedding.view(lab, &change),
        None => {
            let first = Embedding::of(&lab.session);
            button("Embed in a page").calls(change.reform(move |_| first.clone()))
        }
    };
    fragment()
        .with(tag("p").with(ABOUT))
        .with(html!(<Copyable name="Link" text={link} rows=1 />))
        .with(
            (!lab.session.embed)
                .then(|| fragment().with(tag("h3").with("For a course website")).with(embedding)),
        )
        .html()
}
