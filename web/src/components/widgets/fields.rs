//! Text fields and checkboxes.

use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use whilelab_lab::panes::{ChosenVariables, FieldText};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::button::Button;
use crate::components::context::use_dispatch;
use crate::state::Action;

/// The characters past which a text field grows no wider.
const WIDEST_FIELD: usize = 60;

/// A labelled field of one line, as wide as its text. Its remark is left for the pane to place.
#[autoprops]
#[component]
pub fn TextField(
    label: &AttrValue,
    field: &FieldText,
    placeholder: &AttrValue,
    onchange: &Callback<String>,
) -> Html {
    let width = |text: &str| text.chars().take(WIDEST_FIELD).count();
    let characters = width(&field.text).max(width(placeholder));
    let oninput = onchange
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <label class="field">
            <span>{ label }</span>
            <input
                type="text"
                autocomplete="off"
                autocapitalize="off"
                autocorrect="off"
                spellcheck="false"
                aria-label={label}
                aria-invalid={field.has_error().then_some("true")}
                {placeholder}
                style={format!("--characters:{characters}")}
                value={field.text.clone()}
                {oninput}
            />
        </label>
    }
}

/// A field that wraps and grows, since a set that is cut off reads as another set.
#[autoprops]
#[component]
pub fn GrowingInput(
    name: &AttrValue,
    value: &AttrValue,
    placeholder: &'static str,
    is_invalid: bool,
    onchange: &Callback<String>,
) -> Html {
    let oninput = onchange
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let keep_to_one_line = |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
        }
    };
    html! {
        <div class="growing" data-text={value}>
            <textarea
                autocomplete="off"
                autocapitalize="off"
                autocorrect="off"
                spellcheck="false"
                enterkeyhint="done"
                aria-label={name}
                aria-invalid={is_invalid.then_some("true")}
                {placeholder}
                {value}
                {oninput}
                onkeydown={keep_to_one_line}
            />
        </div>
    }
}

/// The field for the chosen variables, with a switch between no variables and all of them.
#[autoprops]
#[component]
pub fn ChosenVariablesField(chosen: &ChosenVariables) -> Html {
    let ChosenVariables { caption, field } = chosen;
    let dispatch = use_dispatch();
    let (text, value) = if field.text.trim().is_empty() { ("All", "*") } else { ("None", "") };
    html! {
        <span class="joined">
            <TextField
                label={caption.clone()}
                field={field.clone()}
                placeholder="∅"
                onchange={dispatch.callback(Action::SetChosenVariables)}
            />
            <Button {text} onclick={dispatch.sends(Action::ReplaceChosenVariables(value.to_owned()))} />
        </span>
    }
}

#[autoprops]
#[component]
pub fn Checkbox(label: &AttrValue, checked: bool, ontoggle: &Callback<MouseEvent>) -> Html {
    html! {
        <label class="check">
            <input type="checkbox" {checked} onclick={ontoggle} />
            { label }
        </label>
    }
}
