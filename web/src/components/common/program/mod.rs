//! The Program pane: the editor, and what there is to say about its text.

mod dead;
mod editor;
mod marks;
mod tools;

use dead::{Comparison, DeadAssignments};
use editor::Editor;
use tools::ProgramTools;
use whilelab_lab::panes::program::ProgramView;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::Pane;
use crate::state::{AppState, ProgramAction};

const NOT_KEEPING_DRAFTS: &str = "This browser is not keeping drafts, because its storage is full or blocked. Use Save or Share before you leave.";

#[derive(Properties, PartialEq)]
pub struct ProgramProps {
    /// Counts the sessions opened. Each gets a new editor, with nothing to undo.
    opening: u32,
    view: ProgramView,
    is_embedded: bool,
    is_read_only: bool,
    is_storage_failing: bool,
}

impl ProgramProps {
    pub fn of(state: &AppState, opening: u32, is_storage_failing: bool) -> Self {
        let (is_embedded, is_read_only) = (state.session.embed, state.session.readonly);
        Self { opening, view: state.program_view(), is_embedded, is_read_only, is_storage_failing }
    }
}

#[component]
pub fn ProgramPane(props: &ProgramProps) -> Html {
    let dispatch = use_dispatch();
    let tools = html! {
        if !props.is_read_only {
            <ProgramTools source={props.view.source.clone()} has_files={!props.is_embedded} />
        }
    };
    html! {
        <Pane {tools}>
            <Editor
                key={props.opening}
                content={props.view.clone()}
                is_read_only={props.is_read_only}
                ontype={dispatch.callback(ProgramAction::Type)}
                onbreakpoint={dispatch.callback(ProgramAction::ToggleBreakpoint)}
            />
            <div class="notes">
                if let Some(view) = props.view.removal.clone() {
                    <Comparison {view} />
                }
                if let Some(view) = props.view.dead.clone() {
                    <DeadAssignments {view} is_embedded={props.is_embedded} is_read_only={props.is_read_only} />
                }
                if props.is_storage_failing {
                    <p class="remark warning">{ NOT_KEEPING_DRAFTS }</p>
                }
            </div>
        </Pane>
    }
}
