//! The student's drafts, the guided path and the other examples.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use whilelab_core::catalogue::Group;
use whilelab_core::notation::Text;
use whilelab_lab::link::Session;
use whilelab_lab::panes::Shared;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::frame::DialogFrame;
use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::{Button, typeset};
use crate::state::drafts::Draft;
use crate::state::examples::{Example, LESSONS, OTHERS, example_of_analysis};

/// How much of a draft's program its card shows.
const DRAFT_WORDS: usize = 40;
const DRAFT_CHARACTERS: usize = 90;

#[autoprops]
#[component]
pub fn ExamplesDialog(drafts: &Shared<Vec<Draft>>) -> Html {
    let dispatch = use_dispatch();
    let example_card = |title: &str, example: &Example| {
        let open = dispatch.sends(Request::open(example.session()));
        card(title, &Text::from_message(example.lesson()), open)
    };
    let draft_card = |draft: &Draft| {
        let open = dispatch.sends(Request::OpenDraft(Rc::new(draft.clone())));
        let extra = if draft.session.definition.is_empty() { "" } else { ", with a definition" };
        card(&(local_time(draft.time) + extra), &first_words(&draft.session.code), open)
    };
    html! {
        <DialogFrame title="Examples">
            <div class="tools">
                <Button text="Empty program" onclick={dispatch.sends(Request::open(Session::default()))} />
                <span class="muted">{ "Whatever you open, your own work stays here as a draft." }</span>
            </div>
            if !drafts.is_empty() {
                <h3>{ "Your drafts" }</h3>
                <ul class="drafts">
                    for draft in drafts.iter() {
                        <li key={draft.id.as_str()}>
                            { draft_card(draft) }
                            <Button text="Delete" onclick={dispatch.sends(Request::DeleteDraft(draft.id.clone()))} />
                        </li>
                    }
                </ul>
            }
            <h3>{ "A guided path, from labels to the proof, and on to analyses of your own" }</h3>
            <div class="cards">
                for (index, lesson) in LESSONS.iter().enumerate() {
                    { example_card(&format!("{}. {}", index + 1, lesson.title()), lesson) }
                }
            </div>
            <h3>{ "More to try" }</h3>
            <div class="cards">
                for example in OTHERS {
                    { example_card(example.title(), example) }
                }
            </div>
            <h3>{ "More analyses, each on a program that suits it" }</h3>
            <div class="tools">
                for named in Group::ALL.into_iter().flat_map(Group::analyses).filter(|named| !named.is_built_in()) {
                    <Button text={named.title()} onclick={dispatch.sends(Request::open(example_of_analysis(named, &Session::default())))} />
                }
            </div>
        </DialogFrame>
    }
}

fn card(title: &str, about: &Text, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button class="card" {onclick}>
            <strong>{ title }</strong>
            { " " }
            <span>{ typeset(about) }</span>
        </button>
    }
}

fn local_time(milliseconds: u64) -> String {
    let date = js_sys::Date::new(&JsValue::from(milliseconds as f64));
    date.to_locale_string("default", &JsValue::UNDEFINED).into()
}

fn first_words(code: &str) -> Text {
    let words: Vec<_> = code.split_whitespace().take(DRAFT_WORDS).collect();
    Text::math(&words.join(" ")).shortened(DRAFT_CHARACTERS)
}
