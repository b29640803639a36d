//! The dialogs, and the frame that they share.

mod copyable;
mod display;
mod embedding;
mod examples;
mod export;
mod help;
pub mod share;

use web_sys::HtmlDialogElement;
use yew::html::{onclose, onmousedown};
use yew::prelude::*;

use crate::lab::{Given, Lab};
use crate::markup::{Child, div, tag};
use crate::state::{Action, Dialog};
use crate::widgets::{Icon, button};

pub fn view(lab: &Lab) -> Option<Html> {
    lab.passing.dialog.map(|dialog| html!(<Frame key={dialog as usize} lab={lab.clone()} />))
}

#[component]
fn Frame(Given { lab }: &Given) -> Html {
    let node = use_node_ref();
    let (opened, closed, clicked) = (node.clone(), node.clone(), node.clone());
    use_effect_with((), move |()| {
        drop(opened.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal()))
    });
    // Closing it the browser's way gives the focus back to the button that opened it.
    let close = Callback::from(move |_| {
        closed.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
    });
    let close_too = close.clone();
    let on_backdrop = move |event: MouseEvent| {
        if event.target() == clicked.get().map(Into::into) {
            close_too.emit(event)
        }
    };
    let (title, content) = match lab.passing.dialog {
        Some(Dialog::Examples) => ("Examples", examples::view(lab)),
        Some(Dialog::Export) => ("Export", html!(<export::Export lab={lab.clone()} />)),
        Some(Dialog::Share) => ("Share", html!(<share::Share lab={lab.clone()} />)),
        Some(Dialog::Display) => ("Text size and theme", display::view(lab)),
        Some(Dialog::Help) | None => ("Help", help::view(lab)),
    };
    tag("dialog")
        .node(&node)
        .set("aria-label", title)
        .on(onclose::Wrapper::new(lab.messages.reform(|_| Action::Show(None).into())))
        .on(onmousedown::Wrapper::new(Callback::from(on_backdrop)))
        .with(
            div("head")
                .with(tag("h2").with(title))
                .with(button("Close").icon(Icon::Close).calls(close)),
        )
        .with(div("content").set("tabindex", "0").with(content))
        .html()
}
