//! Text with a Copy button. Where the clipboard is refused, it is selected instead.

use wasm_bindgen::prelude::*;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::glue;
use crate::markup::{Child, div, tag};
use crate::widgets::button;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: &'static str,
    pub text: AttrValue,
    /// With one row it is a plain field.
    pub rows: u32,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Copyable(Props { name, text, rows, children }: &Props) -> Html {
    let (node, outcome) = (use_node_ref(), use_state(|| None::<(AttrValue, bool)>));
    let (field, setter, copied) = (node.clone(), outcome.setter(), text.clone());
    let copy = Callback::from(move |_| {
        field
            .cast::<HtmlInputElement>()
            .filter(|field| field.is_instance_of::<HtmlInputElement>())
            .inspect(|field| field.select());
        field
            .cast::<HtmlTextAreaElement>()
            .filter(|field| field.is_instance_of::<HtmlTextAreaElement>())
            .inspect(|field| field.select());
        let (setter, text) = (setter.clone(), copied.clone());
        glue::copy(
            &copied,
            Closure::once_into_js(move |worked: bool| setter.set(Some((text, worked)))),
        );
    });
    let news = match outcome.as_ref().filter(|outcome| outcome.0 == *text) {
        Some((_, true)) => "Copied.",
        Some((_, false)) => {
            "This page may not use the clipboard. The text is selected, so copy it yourself."
        }
        None => "",
    };
    div("copyable")
        .with(if *rows == 1 {
            tag("input")
                .node(&node)
                .set("type", "text")
                .set("readonly", "")
                .set("aria-label", *name)
                .value(text.as_str())
                .html()
        } else {
            tag("textarea")
                .node(&node)
                .set("readonly", "")
                .set("aria-label", *name)
                .set("rows", *rows)
                .value(text.as_str())
                .html()
        })
        .with(
            div("tools")
                .with(button("Copy").primary(true).calls(copy))
                .with(children.clone())
                .with(tag("span").set("role", "status").with(news)),
        )
        .html()
}
