//! Open, Save and Format.

use whilelab_lab::panes::Shared;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::glue;
use crate::components::context::{FileKind, use_dispatch};
use crate::components::widgets::{Button, FileButtons};
use crate::state::ProgramAction;
use whilelab_lab::panes::program::Source;

#[autoprops]
#[component]
pub fn ProgramTools(source: &Shared<Source>, has_files: bool) -> Html {
    let dispatch = use_dispatch();
    let format = dispatch.sends(ProgramAction::Format);
    let saved = source.clone();
    let save = move |_| glue::download("program.while", &saved.text);
    html! {
        <>
            if has_files {
                <FileButtons kind={FileKind::Program} onsave={save} />
            }
            <Button text="Format" disabled={source.has_error()} onclick={format} />
        </>
    }
}
