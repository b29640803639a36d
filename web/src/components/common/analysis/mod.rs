//! The Analysis pane: the table, and what explains it.

mod explanation;
mod isolated_exits;
mod reference;
mod table;

use explanation::{Explanation, ExplanationProps};
use isolated_exits::{IsolatedExits, IsolatedExitsProps};
use reference::Reference;
use table::{AnalysisTable, AnalysisTableProps};
use whilelab_core::analysis::{AnyTable, BuiltIn};
use whilelab_lab::link::Mode;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{ChosenVariablesField, Menu, MenuItem, Pane, remark};
use crate::state::{Action, AppState, ChosenVariables, Remark, Shared};

#[derive(Properties, PartialEq)]
pub struct AnalysisProps {
    analysis: BuiltIn,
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
            analysis: session.analysis,
            chosen: state.chosen_variables(session.analysis.description()),
            refusal: results.refusal.clone(),
            table: AnalysisTableProps::of(state, results),
            isolated_exits: IsolatedExitsProps::of(state, results),
            explanation: ExplanationProps::of(state, results),
            reference: (session.mode == Mode::Explore).then(|| results.table.clone()),
        })
    }
}

#[component]
pub fn AnalysisPane(props: &AnalysisProps) -> Html {
    let tools = html! { <AnalysisTools analysis={props.analysis} chosen={props.chosen.clone()} /> };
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
                    <Explanation ..props.explanation.clone() />
                    if let Some(solution) = props.reference.clone() {
                        <Reference {solution} />
                    }
                </div>
            }
        </Pane>
    }
}

#[derive(Properties, PartialEq)]
struct AnalysisToolsProps {
    analysis: BuiltIn,
    chosen: Option<ChosenVariables>,
}

#[component]
fn AnalysisTools(props: &AnalysisToolsProps) -> Html {
    let onchange = use_dispatch().callback(Action::SetAnalysis);
    html! {
        <>
            <Menu<BuiltIn> name="Which analysis" items={MenuItem::all()} chosen={props.analysis} {onchange} />
            if let Some(chosen) = props.chosen.clone() {
                <ChosenVariablesField {chosen} />
            }
        </>
    }
}
