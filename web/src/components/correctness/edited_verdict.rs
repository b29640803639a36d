//! The verdict on an edited table of another analysis than live variables, and a run that refutes it.

use whilelab_core::correctness::claims::TableCheck;
use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::explain::{edited, witness as run};
use yew::prelude::*;

use super::verdict::MOST_CELLS;
use crate::components::common::witness;
use crate::components::widgets::{
    ChosenVariablesField, NOTE_CHARACTERS, Pane, paragraphs, remark, typeset, verdict,
};
use crate::state::jobs::{BackgroundSearch, Snapshot};
use crate::state::{AppState, ChosenVariables};

const INVITATION: &str = "Edit any cell. WhileLab says whether the table still solves the \
    constraints, and looks for a run that refutes it.";

#[derive(Properties, PartialEq)]
pub struct EditedVerdictProps {
    check: Snapshot<BackgroundSearch<TableCheck>>,
    is_edited: bool,
    chosen: Option<ChosenVariables>,
}

impl EditedVerdictProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let edited = state.results.as_ref()?.edited_table()?;
        Some(Self {
            check: edited.check.snapshot(),
            is_edited: !edited.edits.is_empty(),
            chosen: state.variables_for_analysis(),
        })
    }
}

#[component]
pub fn EditedVerdictPane(props: &EditedVerdictProps) -> Html {
    let check = &props.check.borrow().search;
    let writer = EquationWriter::new(&*check.table, NOTE_CHARACTERS);
    let tools = html! {
        if let Some(chosen) = props.chosen.clone() {
            <ChosenVariablesField {chosen} />
        }
    };
    html! {
        <Pane {tools}>
            <div class="reading" tabindex="0">
                <div role="status" aria-busy={(!check.is_finished()).then_some("true")}>
                    for (cell, error) in check.errors.iter().take(MOST_CELLS) {
                        <p class="remark error">
                            { typeset(&text!(
                                "§: § Until that is mended, the cell counts as it is in the solution.",
                                writer.name(*cell),
                                Text::from_message(error)
                            )) }
                        </p>
                    }
                    if check.is_judged() {
                        <p>{ verdict(Some(check.solves_constraints()), "") }{ typeset(&edited::verdict(check)) }</p>
                        { paragraphs(&violations(check)) }
                    }
                    { refutation(check) }
                </div>
                if !props.is_edited {
                    <p class="muted">{ INVITATION }</p>
                }
                if let Some(chosen) = &props.chosen {
                    { remark(&chosen.field.remark) }
                }
            </div>
        </Pane>
    }
}

fn violations(check: &TableCheck) -> Vec<Text> {
    let listed = check.violations.iter().take(MOST_CELLS);
    let more = check.violations.len().checked_sub(MOST_CELLS).filter(|&more| more > 0);
    let rest = more.map(|more| text!("…and §.", counted(more as u64, "more cell")));
    listed.map(|violation| edited::violation(check, violation)).chain(rest).collect()
}

fn refutation(check: &TableCheck) -> Html {
    if !check.is_finished() {
        return html! { <p class="remark">{ "Looking for a run that refutes the table…" }</p> };
    }
    let Some(found) = check.refutation() else {
        return html! { <p class="remark">{ typeset(&edited::unrefuted(check)) }</p> };
    };
    let view = run::view(found);
    html! {
        <>
            <p class="remark error">{ typeset(&text!("*Refuted.* § §", view.setting, view.sentence)) }</p>
            { witness(&view, found.program()) }
        </>
    }
}
