//! The guided path, the other examples, and the student's drafts.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use whilelab_core::link::Session;
use whilelab_core::notation::Text;
use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::state::drafts::Draft;
use crate::state::examples::{Example, OTHERS, PATH};
use crate::widgets::{button, typeset};

fn card(lab: &Lab, title: String, about: &Text, message: Message) -> Html {
    html!(<button class="card" onclick={lab.on_click(message)}><strong>{title}</strong>{" "}<span>{typeset(about)}</span></button>)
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
    html! {
        <li key={draft.id.clone()}>
            {card(lab, time.into(), &Text::math(&start.join(" ")).shortened(90), Message::OpenDraft(Rc::new(draft.clone())))}
            {button("Delete").sends(lab, Message::DeleteDraft(draft.id.clone()))}
        </li>
    }
}

pub fn view(lab: &Lab) -> Html {
    let lesson = |(index, lesson): (usize, &Example)| {
        example(lab, format!("{}. {}", index + 1, lesson.title()), *lesson)
    };
    html! {<>
        <div class="tools">
            {button("Empty program").sends(lab, Message::Open(Rc::new(Session::default())))}
            <span class="muted">{"Whatever you open, your own work stays here as a draft."}</span>
        </div>
        if !lab.page.drafts.is_empty() {
            <h3>{"Your drafts"}</h3>
            <ul class="drafts">{for lab.page.drafts.iter().map(|found| draft(lab, found))}</ul>
        }
        <h3>{"A guided path, from labels to Corollary 1"}</h3>
        <div class="cards">{for PATH.iter().enumerate().map(lesson)}</div>
        <h3>{"More to try"}</h3>
        <div class="cards">{for OTHERS.iter().map(|other| example(lab, other.title().to_owned(), *other))}</div>
    </>}
}
