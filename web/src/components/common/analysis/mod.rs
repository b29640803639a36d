//! The Analysis pane: the table, and what explains it.

mod explanation;
mod isolated_exits;
mod menu;
mod reference;
mod table;

use explanation::{Explanation, ExplanationProps};
use isolated_exits::{IsolatedExits, IsolatedExitsProps};
pub use menu::{AnalysisMenu, AnalysisMenuProps};
use reference::Reference;
use table::{AnalysisTable, AnalysisTableProps};
use whilelab_core::analysis::AnyTable;
use whilelab_core::notation::Text;
use whilelab_lab::explain::clauses::widening_note;
use whilelab_lab::link::{Mode, Session};
use yew::prelude::*;

use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::{ChosenVariablesField, Pane, remark, typeset};
use crate::state::examples::example_of_analysis;
use crate::state::{AppState, ChosenVariables, Remark, Shared};

#[derive(Properties, PartialEq)]
pub struct AnalysisProps {
    /// Design has no menu, since its analysis is the definition.
    menu: Option<AnalysisMenuProps>,
    widening: Option<Text>,
    /// The analysis's own example, if another program is on screen.
    example: Option<Box<Session>>,
    chosen: Option<ChosenVariables>,
    refusal: Option<Remark>,
    table: AnalysisTableProps,
    isolated_exits: Option<IsolatedExitsProps>,
    explanation: ExplanationProps,
    /// The solution whose definitions open under the table.
    reference: Option<Shared<dyn AnyTable>>,
}

impl AnalysisProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let (session, results) = (&state.session, state.results.as_ref()?);
        Some(Self {
            menu: (session.mode != Mode::Design).then(|| AnalysisMenuProps::of(session)),
            widening: widening_note(&**results.table).filter(|_| session.mode != Mode::Solve),
            example: example(session).map(Box::new),
            chosen: state.variables_for_analysis(),
            refusal: results.refusal.clone(),
            table: AnalysisTableProps::of(state, results),
            isolated_exits: IsolatedExitsProps::of(state, results),
            explanation: ExplanationProps::of(state, results),
            reference: (session.mode == Mode::Explore).then(|| results.table.clone()),
        })
    }
}

/// The built-in analyses have their examples in the Examples dialog, and suit most programs.
fn example(session: &Session) -> Option<Session> {
    let named = session.shown_analysis().named().filter(|named| named.built_in().is_none())?;
    example_of_analysis(named, session)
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
    html! {
        <Pane {tools}>
            if props.refusal.is_some() {
                <div class="notes">{ remark(&props.refusal) }</div>
            } else {
                <AnalysisTable ..props.table.clone() />
                <div class="notes">
                    if let Some(chosen) = &props.chosen {
                        { remark(&chosen.field.remark) }
                    }
                    if let Some(isolated_exits) = props.isolated_exits.clone() {
                        <IsolatedExits ..isolated_exits />
                    }
                    if let Some(note) = &props.widening {
                        <p class="muted">{ typeset(note) }</p>
                    }
                    <Explanation ..props.explanation.clone() />
                    if let Some(solution) = props.reference.clone() {
                        <Reference {solution} />
                    }
                    if let Some(example) = props.example.clone() {
                        <button class="aside" onclick={dispatch.sends(Request::open(*example))}>
                            { "Open an example program for this analysis" }
                        </button>
                    }
                </div>
            }
        </Pane>
    }
}
