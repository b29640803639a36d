//! Text fields, menus and checkboxes.

use web_sys::{HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use whilelab_core::notation::Text;
use whilelab_lab::link::Choice;
use yew::prelude::*;

use super::typeset;
use crate::lab::Lab;
use crate::markup::{Child, Tag, div, tag};
use crate::state::Remark;

/// `name` is for screen readers.
fn typed(
    element: &'static str,
    name: String,
    value: &str,
    placeholder: &'static str,
    is_invalid: bool,
    on_change: Callback<String>,
) -> Tag {
    let read = move |event: InputEvent| match element {
        "textarea" => event.target_unchecked_into::<HtmlTextAreaElement>().value(),
        _ => event.target_unchecked_into::<HtmlInputElement>().value(),
    };
    tag(element)
        .set("autocomplete", "off")
        .set("autocapitalize", "off")
        .set("autocorrect", "off")
        .set("spellcheck", "false")
        .set("aria-label", name)
        .set_if(is_invalid, "aria-invalid", "true")
        .set("placeholder", placeholder)
        .value(value.to_owned())
        .on_input(on_change.reform(read))
}

/// A field that wraps and grows, since a set that is cut off reads as another set.
pub fn set_input(
    name: String,
    value: &str,
    placeholder: &'static str,
    is_invalid: bool,
    on_change: Callback<String>,
) -> Html {
    let keep_to_one_line = |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
        }
    };
    let field = typed("textarea", name, value, placeholder, is_invalid, on_change)
        .set("enterkeyhint", "done")
        .on_key(keep_to_one_line);
    div("growing").set("data-text", value).with(field).html()
}

/// A labelled field for one key of the session.
pub fn field(
    lab: &Lab,
    label: &str,
    key: &str,
    value: &str,
    placeholder: &'static str,
    remark: &Option<Remark>,
) -> Html {
    let is_invalid = remark.as_ref().is_some_and(|remark| remark.is_error);
    let characters = value.chars().take(60).count().max(placeholder.chars().count());
    let input = typed("input", label.to_owned(), value, placeholder, is_invalid, lab.setter(key))
        .set("type", "text")
        .set("style", format!("--characters:{characters}"));
    tag("label").class("field").with(tag("span").with(label)).with(input).html()
}

pub fn remark(remark: &Option<Remark>) -> Option<Html> {
    let Remark { message, is_error } = remark.as_ref()?;
    Some(
        tag("p")
            .class(if *is_error { "remark error" } else { "remark warning" })
            .set("role", "status")
            .with(typeset(&Text::from_message(message)))
            .html(),
    )
}

/// Each option is a key and a title.
pub fn select(
    name: &'static str,
    options: &[(&str, &str)],
    chosen: &str,
    on_change: Callback<String>,
) -> Html {
    // An option that the student has touched ignores its attribute, so each is made anew when that changes.
    let option = |&(key, title): &(&str, &str)| {
        tag("option")
            .key(format!("{} {key}", key == chosen))
            .set("value", key)
            .set_if(key == chosen, "selected", "")
            .with(title)
            .html()
    };
    tag("select")
        .set("aria-label", name)
        .on_change(
            on_change
                .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value()),
        )
        .each(options.iter().map(option))
        .html()
}

/// A menu for one key of the session.
pub fn choice<C: Choice>(lab: &Lab, name: &'static str, key: &str, chosen: C) -> Html {
    let options: Vec<_> = C::options().into_iter().map(|(_, key, title)| (key, title)).collect();
    select(name, &options, chosen.key(), lab.setter(key))
}

pub fn checkbox(label: &str, checked: bool, on_toggle: Callback<MouseEvent>) -> Html {
    tag("label")
        .class("check")
        .with(tag("input").set("type", "checkbox").checked(checked).on_click(on_toggle))
        .with(label)
        .html()
}
