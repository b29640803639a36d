//! The Analysis pane: the table, and what explains it.

mod explanation;
mod isolated_exits;
mod menu;
mod reference;
mod table;

use explanation::{ExplanationNote, ExplanationProps};
use isolated_exits::IsolatedExits;
pub use menu::{AnalysisMenu, AnalysisMenuProps};
use reference::Reference;
use table::AnalysisTable;
use whilelab_lab::link::{Mode, Session};
use whilelab_lab::panes::analysis::{IsolatedExitsView, TableView};
use whilelab_lab::panes::{ChosenVariables, Computed};
use yew::prelude::*;

use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::{ChosenVariablesField, Pane, WaitingPane, remark, typeset};
use crate::state::AppState;
use crate::state::examples::example_of_analysis;

#[derive(Properties, PartialEq)]
pub struct AnalysisProps {
    /// Design has no menu, since its analysis is the definition.
    menu: Option<AnalysisMenuProps>,
    /// The analysis's own example, if another program is on screen.
    example: Option<Box<Session>>,
    chosen: Option<ChosenVariables>,
    view: Computed<TableView>,
    isolated_exits: Option<IsolatedExitsView>,
    explanation: ExplanationProps,
}

impl AnalysisProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let session = &state.session;
        Some(Self {
            menu: (session.mode != Mode::Design).then(|| AnalysisMenuProps::of(session)),
            example: example(session).map(Box::new),
            chosen: state.variables_for_analysis(),
            view: state.table_view()?,
            isolated_exits: state.isolated_exits_view(),
            explanation: ExplanationProps::of(state),
        })
    }
}

/// The built-in analyses have their examples in the Examples dialog, and suit most programs.
fn example(session: &Session) -> Option<Session> {
    let named = session.shown_analysis().filter(|named| !named.is_built_in())?;
    Some(example_of_analysis(named, session))
        .filter(|example| example.code != session.code && !session.embed)
}

#[component]
pub fn AnalysisPane(props: &AnalysisProps) -> Html {
    let dispatch = use_dispatch();
    let tools = html! {
        <>
            if let Some(menu) = props.menu.clone() {
                <AnalysisMenu ..menu />
            }
            if let Some(chosen) = props.chosen.clone() {
                <ChosenVariablesField {chosen} />
            }
        </>
    };
    let view = match &props.view {
        Ok(view) => view,
        Err(missing) => return html! { <WaitingPane {tools} missing={missing.clone()} /> },
    };
    html! {
        <Pane {tools}>
            <AnalysisTable view={view.clone()} />
            <div class="notes">
                if let Some(chosen) = &props.chosen {
                    { remark(&chosen.field.remark) }
                }
                if let Some(view) = props.isolated_exits.clone() {
                    <IsolatedExits {view} />
                }
                if let Some(note) = view.widening_note() {
                    <p class="muted">{ typeset(&note) }</p>
                }
                <ExplanationNote ..props.explanation.clone() />
                if view.has_reference {
                    <Reference solution={view.solution.clone()} />
                }
                if let Some(example) = props.example.clone() {
                    <button class="aside" onclick={dispatch.sends(Request::open(*example))}>
                        { "Open an example program for this analysis" }
                    </button>
                }
            </div>
        </Pane>
    }
}
