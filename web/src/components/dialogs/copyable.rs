//! Text with a Copy button. The text is selected too, in case the clipboard is refused.

use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::glue;
use crate::components::widgets::Button;

const REFUSED: &str =
    "This page may not use the clipboard. The text is selected, so copy it yourself.";

#[derive(Properties, PartialEq)]
pub struct CopyableProps {
    /// The field's name for screen readers.
    pub name: &'static str,
    pub text: AttrValue,
    #[prop_or(1)]
    pub rows: u32,
    /// Further buttons, to stand beside Copy.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Copyable(CopyableProps { name, text, rows, children }: &CopyableProps) -> Html {
    let field = use_node_ref();
    // The text that was last copied, and what to say about it.
    let outcome = use_state(|| None::<(AttrValue, &'static str)>);
    let copy = {
        let (field, text, outcome) = (field.clone(), text.clone(), outcome.clone());
        move |_| {
            select_all(&field);
            let (text, outcome) = (text.clone(), outcome.clone());
            spawn_local(async move {
                let status = if glue::copy(&text).await.is_ok() { "Copied." } else { REFUSED };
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
            if *rows == 1 {
                <input ref={field} type="text" readonly=true aria-label={*name} value={text} />
            } else {
                <textarea ref={field} readonly=true aria-label={*name} rows={rows.to_string()} value={text} />
            }
            <div class="tools">
                <Button text="Copy" primary=true onclick={copy} />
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
