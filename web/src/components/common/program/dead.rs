//! The offer to remove dead assignments, and the runs before and after a removal.

use whilelab_core::analysis::Live;
use whilelab_core::correctness::live::dead::could_divide_by_zero;
use whilelab_core::counts::counted;
use whilelab_core::notation::Printer;
use whilelab_core::semantics::Semantics;
use whilelab_core::syntax::{Label, Program};
use whilelab_core::text;
use whilelab_lab::explain::removal;
use whilelab_lab::panes::{CELL_CHARACTERS, RunSoFar, Selection, Shared};
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, Icon, Note, paragraphs};
use crate::state::{Action, AppState, ProgramAction, Results};

#[derive(Clone, Properties, PartialEq)]
pub struct DeadAssignmentsProps {
    program: Shared<Program>,
    least: Shared<Live>,
    dead: Shared<Vec<Label>>,
    selected: Option<Label>,
    is_embedded: bool,
    is_read_only: bool,
}

impl DeadAssignmentsProps {
    pub fn of(state: &AppState, results: &Results) -> Self {
        Self {
            program: results.program.clone(),
            least: results.least.clone(),
            dead: results.dead.clone(),
            selected: state.selection().label,
            is_embedded: state.session.embed,
            is_read_only: state.session.readonly,
        }
    }
}

/// Only a count is shown until a dead assignment is chosen, since nearly every program has some.
#[component]
pub fn DeadAssignments(props: &DeadAssignmentsProps) -> Html {
    let dispatch = use_dispatch();
    let is_removable = |label: Label| !could_divide_by_zero(&props.program, label);
    let first_removable = props.dead.iter().copied().find(|&label| is_removable(label));
    let chosen = props.selected.filter(|label| props.dead.contains(label));
    let label = first_removable.or(props.dead.first().copied());
    let first = Selection { label, ..Selection::default() };
    html! {
        if let Some(label) = chosen {
            <Note>
                <div class="offer">
                    { paragraphs(&[removal::dead_assignment(&props.least, label)]) }
                    <div class="tools">
                        if !props.is_read_only && is_removable(label) {
                            <Button
                                text="Remove"
                                hint="Replace it with skip"
                                onclick={dispatch.sends(ProgramAction::RemoveDeadAssignment(label))}
                            />
                        }
                        if !props.is_read_only && first_removable.is_some() {
                            <Button
                                text="Remove all"
                                hint="Go on until none is left"
                                onclick={dispatch.sends(ProgramAction::RemoveAllDeadAssignments)}
                            />
                        }
                    </div>
                </div>
            </Note>
        } else if !props.is_embedded && !props.dead.is_empty() {
            <button class="aside" onclick={dispatch.sends(Action::Select(first))}>
                { counted(props.dead.len() as u64, "dead assignment") }
            </button>
        }
    }
}

#[derive(Clone, Properties, PartialEq)]
pub struct ComparisonProps {
    program: Shared<Program>,
    least: Shared<Live>,
    removed: usize,
    before: Shared<RunSoFar<Semantics>>,
    after: Shared<RunSoFar<Semantics>>,
}

impl ComparisonProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let (results, removal) = (state.results.as_ref()?, state.ui.removal.as_ref()?);
        Some(Self {
            program: results.program.clone(),
            least: results.least.clone(),
            removed: removal.count,
            before: removal.run_before.found(),
            after: results.run.found(),
        })
    }
}

#[component]
pub fn Comparison(props: &ComparisonProps) -> Html {
    let dispatch = use_dispatch();
    let headline = match props.removed {
        1 => text!("*1 assignment* is now $skip$."),
        count => text!("*§ assignments* are now $skip$.", count as u64),
    };
    let printer = Printer::new(&props.program, 2 * CELL_CHARACTERS);
    let mut texts = vec![headline];
    texts.extend(removal::compared(printer, &props.least, &props.before.run, &props.after.run));
    html! {
        <Note>
            <div class="offer" role="status">
                <div>{ paragraphs(&texts) }</div>
                <div class="tools">
                    <Button text="Undo" onclick={dispatch.sends(ProgramAction::UndoRemoval)} />
                    <Button
                        text="Close the comparison"
                        icon={Icon::Close}
                        onclick={dispatch.sends(ProgramAction::CloseComparison)}
                    />
                </div>
            </div>
        </Note>
    }
}
