//! Boxes and signs that explain or judge something.

use whilelab_lab::panes::Remark;
use yew::html::ChildrenProps;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::typeset::message;

/// A grey box of explanation. It takes the focus, so that a keyboard can scroll it.
#[component]
pub fn Note(props: &ChildrenProps) -> Html {
    html! { <div class="note" tabindex="0">{ props.children.clone() }</div> }
}

#[autoprops]
#[component]
pub fn Disclosure(summary: &Html, children: &Html) -> Html {
    html! {
        <details>
            <summary>{ summary.clone() }</summary>
            <div>{ children.clone() }</div>
        </details>
    }
}

/// The line for a remark, or nothing if there is none.
pub fn remark(remark: &Option<Remark>) -> Html {
    html! {
        if let Some(remark) = remark {
            <p class={if remark.is_error { "remark error" } else { "remark warning" }} role="status">
                { message(&remark.message) }
            </p>
        }
    }
}

/// A tick for `Some(true)`, a cross for `Some(false)` or a dash for `None`, with its meaning in words.
pub fn verdict(holds: Option<bool>, words: &'static str) -> Html {
    let (class, sign) = match holds {
        Some(true) => ("verdict holds", "✓"),
        Some(false) => ("verdict fails", "✗"),
        None => ("verdict", "–"),
    };
    html! { <span {class}><span aria-hidden="true">{ sign }</span>{ " " }{ words }</span> }
}
