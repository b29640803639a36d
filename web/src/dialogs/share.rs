//! The link to what is on screen.

use std::rc::Rc;

use whilelab_lab::link::{self, Session};
use yew::prelude::*;

use super::copyable::Copyable;
use super::embedding::{Edit, Embedding};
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
    let (wanted, redraw) = (use_mut_ref(|| None::<Embedding>), use_force_update());
    let link = match link_to_whole(&lab.session) {
        Ok(link) => link,
        Err(message) => {
            return tag("p").class("remark error").set("role", "alert").with(message).html();
        }
    };
    let (options, shown) = (wanted.clone(), lab.clone());
    let change = Callback::from(move |edit: Edit| {
        edit(options.borrow_mut().get_or_insert_with(|| Embedding::of(&shown.session)));
        redraw.force_update();
    });
    let embedding = match &*wanted.borrow() {
        Some(embedding) => embedding.view(lab, &change),
        None => button("Embed in a page").calls(change.reform(|_| -> Edit { Rc::new(|_| {}) })),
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
