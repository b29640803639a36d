//! Text with a Copy button. The text is selected too, in case the clipboard is refused.

use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::platform::spawn_local;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::glue;
use crate::components::widgets::Button;

const REFUSED: &str =
    "This page may not use the clipboard. The text is selected, so copy it yourself.";
const REFUSED_AND_CUT: &str = "This page may not use the clipboard. Download the text instead.";
/// A browser takes long to lay out more than this in a text area.
const MOST_SHOWN_BYTES: usize = 20_000;

/// Shows a text in a field, with Copy and further buttons beside it.
#[autoprops]
#[component]
pub fn Copyable(
    name: &'static str,
    text: &AttrValue,
    #[prop_or(1)] rows: u32,
    #[prop_or(true)] is_primary: bool,
    #[prop_or_default] children: &Html,
) -> Html {
    // Only a text that can be downloaded is ever cut.
    let is_cut = text.len() > MOST_SHOWN_BYTES && *children != Html::default();
    let (shown, refused) = if is_cut {
        let start: String = text.chars().take(MOST_SHOWN_BYTES).collect();
        (format!("{start}\n… Copy or download it for the rest.").into(), REFUSED_AND_CUT)
    } else {
        (text.clone(), REFUSED)
    };
    let field = use_node_ref();
    // The text that was last copied, and what to say about it.
    let outcome = use_state(|| None::<(AttrValue, &'static str)>);
    let copy = {
        let (field, text, outcome) = (field.clone(), text.clone(), outcome.clone());
        move |_| {
            select_all(&field);
            let (text, outcome) = (text.clone(), outcome.clone());
            spawn_local(async move {
                let status = if glue::copy(&text).await.is_ok() { "Copied." } else { refused };
                outcome.set(Some((text, status)));
            });
        }
    };
    let status = match &*outcome {
        Some((copied, status)) if copied == text => status,
        _ => "",
    };
    html! {
        <div class="copyable">
            if rows == 1 {
                <input ref={field} type="text" readonly=true aria-label={name} value={shown} />
            } else {
                <textarea ref={field} readonly=true aria-label={name} rows={rows.to_string()} value={shown} />
            }
            <div class="tools">
                <Button text="Copy" primary={is_primary} onclick={copy} />
                { children.clone() }
                <span role="status">{ status }</span>
            </div>
        </div>
    }
}

fn select_all(field: &NodeRef) {
    let Some(field) = field.get() else { return };
    if let Some(input) = field.dyn_ref::<HtmlInputElement>() {
        input.select();
    } else if let Some(area) = field.dyn_ref::<HtmlTextAreaElement>() {
        area.select();
    }
}
