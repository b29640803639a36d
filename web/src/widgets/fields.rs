//! Text fields, menus and checkboxes.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use whilelab_core::link::Choice;
use whilelab_core::notation::Text;
use yew::prelude::*;

use super::typeset;
use crate::lab::Lab;
use crate::state::Remark;

/// `name` is for screen readers.
pub fn text_input(
    name: String,
    value: &str,
    placeholder: &'static str,
    is_invalid: bool,
    on_change: Callback<String>,
) -> Html {
    let characters = value.chars().take(60).count().max(placeholder.chars().count());
    html! {
        <input
            type="text" autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
            aria-label={name} aria-invalid={is_invalid.then_some("true")} {placeholder}
            style={format!("--characters:{characters}")}
            value={value.to_owned()}
            oninput={on_change.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value())}
        />
    }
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
    html!(<label class="field"><span>{label}</span>{text_input(label.to_owned(), value, placeholder, is_invalid, lab.setter(key))}</label>)
}

pub fn remark(remark: &Option<Remark>) -> Option<Html> {
    let Remark { message, is_error } = remark.as_ref()?;
    Some(
        html!(<p class={if *is_error { "remark error" } else { "remark warning" }} role="status">{typeset(&Text::from_message(message))}</p>),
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
    let option = |&(key, title): &(&str, &str)| html!(<option key={format!("{} {key}", key == chosen)} value={key.to_owned()} selected={key == chosen}>{title}</option>);
    html! {
        <select aria-label={name} onchange={on_change.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value())}>
            {for options.iter().map(option)}
        </select>
    }
}

/// A menu for one key of the session.
pub fn choice<C: Choice>(lab: &Lab, name: &'static str, key: &str, chosen: C) -> Html {
    let options: Vec<_> = C::options().into_iter().map(|(_, key, title)| (key, title)).collect();
    select(name, &options, chosen.key(), lab.setter(key))
}

pub fn checkbox(label: &'static str, checked: bool, on_toggle: Callback<MouseEvent>) -> Html {
    html!(<label class="check"><input type="checkbox" {checked} onclick={on_toggle} />{label}</label>)
}
