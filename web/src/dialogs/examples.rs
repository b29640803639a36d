//! The guided path, the other examples, and the student's drafts.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use whilelab_core::notation::Text;
use whilelab_lab::link::Session;
use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::markup::{Child, div, fragment, span, tag};
use crate::state::drafts::Draft;
use crate::state::examples::{Example, OTHERS, PATH};
use crate::widgets::{button, typeset};

fn card(lab: &Lab, title: String, about: &Text, message: Message) -> Html {
    tag("button")
        .class("card")
        .on_click(lab.on_click(message))
        .with(tag("strong").with(title))
        .with(" ")
        .with(tag("span").with(typeset(about)))
        .html()
}

fn example(lab: &Lab, title: String, example: Example) -> Html {
    card(
        lab,
        title,
        &Text::from_message(example.lesson()),
        Message::Open(Rc::new(example.session())),
    )
}

fn draft(lab: &Lab, draft: &Draft) -> Html {
    let time = js_sys::Date::new(&(draft.time as f64).into())
        .to_locale_string("default", &JsValue::UNDEFINED);
    let start: Vec<_> = draft.session.code.split_whitespace().take(40).collect();
    tag("li")
        .key(draft.id.clone())
        .with(card(
            lab,
            time.into(),
            &Text::math(&start.join(" ")).shortened(90),
            Message::OpenDraft(Rc::new(draft.clone())),
        ))
        .with(button("Delete").sends(lab, Message::DeleteDraft(draft.id.clone())))
        .html()
}

pub fn view(lab: &Lab) -> Html {
    let lesson = |(index, lesson): (usize, &Example)| {
        example(lab, format!("{}. {}", index + 1, lesson.title()), *lesson)
    };
    fragment()
        .with(
            div("tools")
                .with(
                    button("Empty program").sends(lab, Message::Open(Rc::new(Session::default()))),
                )
                .with(
                    span("muted").with("Whatever you open, your own work stays here as a draft."),
                ),
        )
        .with((!lab.page.drafts.is_empty()).then(|| {
            fragment().with(tag("h3").with("Your drafts")).with(
                tag("ul")
                    .class("drafts")
                    .each(lab.page.drafts.iter().map(|found| draft(lab, found))),
            )
        }))
        .with(tag("h3").with("A guided path, from labels to Corollary 1"))
        .with(div("cards").each(PATH.iter().enumerate().map(lesson)))
        .with(tag("h3").with("More to try"))
        .with(
            div("cards")
                .each(OTHERS.iter().map(|other| example(lab, other.title().to_owned(), *other))),
        )
        .html()
}
