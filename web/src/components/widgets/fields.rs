//! Text fields and checkboxes.

use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use whilelab_lab::panes::{ChosenVariables, FieldText};
use yew::prelude::*;

use super::button::Button;
use crate::components::context::use_dispatch;
use crate::state::Action;

/// The characters past which a text field grows no wider.
const WIDEST_FIELD: usize = 60;

#[derive(Properties, PartialEq)]
pub struct TextFieldProps {
    pub label: AttrValue,
    pub field: FieldText,
    pub placeholder: AttrValue,
    pub onchange: Callback<String>,
}

/// A labelled field of one line, as wide as its text. Its remark is left for the pane to place.
#[component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let TextFieldProps { label, field, placeholder, onchange } = props;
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

#[derive(Properties, PartialEq)]
pub struct GrowingInputProps {
    /// The field's name for screen readers.
    pub name: AttrValue,
    pub value: AttrValue,
    pub placeholder: &'static str,
    pub is_invalid: bool,
    pub onchange: Callback<String>,
}

/// A field that wraps and grows, since a set that is cut off reads as another set.
#[component]
pub fn GrowingInput(props: &GrowingInputProps) -> Html {
    let oninput = props
        .onchange
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let keep_to_one_line = |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
        }
    };
    html! {
        <div class="growing" data-text={&props.value}>
            <textarea
                autocomplete="off"
                autocapitalize="off"
                autocorrect="off"
                spellcheck="false"
                enterkeyhint="done"
                aria-label={&props.name}
                aria-invalid={props.is_invalid.then_some("true")}
                placeholder={props.placeholder}
                value={&props.value}
                {oninput}
                onkeydown={keep_to_one_line}
            />
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct ChosenVariablesFieldProps {
    pub chosen: ChosenVariables,
}

/// The field for the chosen variables, with a switch between no variables and all of them.
#[component]
pub fn ChosenVariablesField(props: &ChosenVariablesFieldProps) -> Html {
    let ChosenVariables { caption, field } = &props.chosen;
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

#[derive(Properties, PartialEq)]
pub struct CheckboxProps {
    pub label: AttrValue,
    pub checked: bool,
    pub ontoggle: Callback<MouseEvent>,
}

#[component]
pub fn Checkbox(props: &CheckboxProps) -> Html {
    html! {
        <label class="check">
            <input type="checkbox" checked={props.checked} onclick={&props.ontoggle} />
            { &props.label }
        </label>
    }
}
