//! Open, Save and Format.

use whilelab_lab::panes::Shared;
use yew::prelude::*;

use crate::browser::glue;
use crate::components::context::{FileKind, use_dispatch};
use crate::components::widgets::{Button, FileButtons};
use crate::state::{ProgramAction, Source};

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
    let saved = source.clone();
    let save = move |_| glue::download("program.while", &saved.text);
    html! {
        <>
            if *has_files {
                <FileButtons kind={FileKind::Program} onsave={save} />
            }
            <Button text="Format" disabled={source.has_error()} onclick={format} />
        </>
    }
}
