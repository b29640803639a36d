//! The Program pane: the editor, and what there is to say about its text.

mod dead;
mod editor;
mod marks;
mod problems;

use editor::Editor;
use web_sys::HtmlInputElement;
use whilelab_lab::link::Mode;
use yew::prelude::*;

use super::parts::Parts;
use crate::browser::glue;
use crate::lab::{Lab, Message};
use crate::markup::{Child, div, fragment, tag};
use crate::state::Action;
use crate::widgets::button;

pub fn view(lab: &Lab) -> Parts {
    let session = &lab.session;
    let (reading, messages) = (lab.reading.clone(), lab.messages.clone());
    let save = Callback::from(move |_| glue::download("program.while", &reading.source));
    let open = move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| messages.emit(Message::OpenFile(file)));
        // Otherwise choosing the same file again would do nothing.
        input.set_value("");
    };
    let tools = fragment()
        .with((!session.embed && !session.readonly).then(|| {
            fragment()
                .with(
                    tag("label").class("button").with("Open").with(
                        tag("input")
                            .class("spoken")
                            .set("type", "file")
                            .set("accept", ".while,.txt,text/plain")
                            .on_change(open),
                    ),
                )
                .with(button("Save").hint("Download the program as a file").calls(save))
        }))
        .with(
            (!session.readonly)
                .then(|| button("Format").enabled(!lab.is_stale()).sends(lab, Action::Format)),
        )
        .html();
    let can_remove = matches!(session.mode, Mode::Explore | Mode::Correctness) && !lab.is_stale();
    let shows_dead = can_remove && dead::is_on_topic(lab);
    let body = fragment()
        .with(html!(<Editor key={lab.page.opening} lab={lab.clone()} {shows_dead} />))
        .with(div("notes").key("notes").with(can_remove.then(|| dead::view(lab)).flatten()).with(
            lab.page.is_storage_failing.then(|| {
                tag("p")
                    .class("remark warning")
                    .with("This browser is not keeping drafts. Use Save or Share before you leave.")
            }),
        ))
        .html();
    Parts { tools, body }
}
