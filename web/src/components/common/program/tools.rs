//! Open, Save and Format.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::glue;
use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::Button;
use crate::state::{ProgramAction, Shared, Source};

#[derive(Properties, PartialEq)]
pub struct ProgramToolsProps {
    pub source: Shared<Source>,
    /// Whether to offer Open and Save.
    pub has_files: bool,
}

#[component]
pub fn ProgramTools(ProgramToolsProps { source, has_files }: &ProgramToolsProps) -> Html {
    let dispatch = use_dispatch();
    let format = dispatch.sends(ProgramAction::Format);
    let open = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            dispatch.send(Request::OpenFile(file));
        }
        // Otherwise choosing the same file again would do nothing.
        input.set_value("");
    };
    let saved = source.clone();
    let save = move |_| glue::download("program.while", &saved.text);
    html! {
        <>
            if *has_files {
                <label class="button">
                    { "Open" }
                    <input class="spoken" type="file" accept=".while,.txt,text/plain" onchange={open} />
                </label>
                <Button text="Save" hint="Download the program as a file" onclick={save} />
            }
            <Button text="Format" disabled={source.has_error()} onclick={format} />
        </>
    }
}
