//! Open and Save, for the text of an editor.

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::button::Button;
use crate::components::context::{FileKind, Request, use_dispatch};

#[autoprops]
#[component]
pub fn FileButtons(kind: &FileKind, onsave: &Callback<MouseEvent>) -> Html {
    let (dispatch, kind) = (use_dispatch(), *kind);
    let open = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            dispatch.send(Request::OpenFile(file, kind));
        }
        // Otherwise choosing the same file again would do nothing.
        input.set_value("");
    };
    let (accept, hint) = match kind {
        FileKind::Program => (".while,.txt,text/plain", "Download the program as a file"),
        FileKind::Definition => (".analysis,.txt,text/plain", "Download the definition as a file"),
    };
    html! {
        <>
            <label class="button">
                { "Open" }
                <input class="spoken" type="file" {accept} onchange={open} />
            </label>
            <Button text="Save" {hint} onclick={onsave} />
        </>
    }
}
