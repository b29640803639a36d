//! The Program pane: the editor, and what there is to say about its text.

mod dead;
mod editor;
mod marks;
mod tools;

use dead::{Comparison, ComparisonProps, DeadAssignments, DeadAssignmentsProps};
use editor::{Editor, EditorContent};
use tools::ProgramTools;
use whilelab_lab::link::Mode;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::Pane;
use crate::state::{AppState, ProgramAction};

const NOT_KEEPING_DRAFTS: &str = "This browser is not keeping drafts, because its storage is full or blocked. Use Save or Share before you leave.";

#[derive(Properties, PartialEq)]
pub struct ProgramProps {
    /// Counts the sessions opened. Each gets a new editor, with nothing to undo.
    opening: u32,
    content: EditorContent,
    is_embedded: bool,
    is_read_only: bool,
    comparison: Option<ComparisonProps>,
    dead: Option<DeadAssignmentsProps>,
    is_storage_failing: bool,
}

impl ProgramProps {
    pub fn of(state: &AppState, opening: u32, is_storage_failing: bool) -> Self {
        let session = &state.session;
        let can_remove =
            matches!(session.mode, Mode::Explore | Mode::Correctness) && !state.is_stale();
        // Dead assignments belong to live variables, which Correctness is always about.
        let shows_dead =
            can_remove && (session.is_about_live_variables() || session.mode == Mode::Correctness);
        let results = state.results.as_ref().filter(|_| shows_dead);
        Self {
            opening,
            content: EditorContent {
                source: state.source.clone(),
                dead: results.map(|results| results.dead.clone()),
                followed: state.followed_labels(),
                breakpoints: state.breakpoints(),
            },
            is_embedded: session.embed,
            is_read_only: session.readonly,
            comparison: ComparisonProps::of(state).filter(|_| can_remove),
            dead: results.map(|results| DeadAssignmentsProps::of(state, results)),
            is_storage_failing,
        }
    }
}

#[component]
pub fn ProgramPane(props: &ProgramProps) -> Html {
    let dispatch = use_dispatch();
    let tools = html! {
        if !props.is_read_only {
            <ProgramTools source={props.content.source.clone()} has_files={!props.is_embedded} />
        }
    };
    html! {
        <Pane {tools}>
            <Editor
                key={props.opening}
                content={props.content.clone()}
                is_read_only={props.is_read_only}
                ontype={dispatch.callback(ProgramAction::Type)}
                onbreakpoint={dispatch.callback(ProgramAction::ToggleBreakpoint)}
            />
            <div class="notes">
                if let Some(comparison) = props.comparison.clone() {
                    <Comparison ..comparison />
                }
                if let Some(dead) = props.dead.clone() {
                    <DeadAssignments ..dead />
                }
                if props.is_storage_failing {
                    <p class="remark warning">{ NOT_KEEPING_DRAFTS }</p>
                }
            </div>
        </Pane>
    }
}
