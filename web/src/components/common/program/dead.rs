//! The offer to remove dead assignments, and the runs before and after a removal.

use whilelab_core::counts::counted;
use whilelab_lab::panes::Selection;
use whilelab_lab::panes::program::{DeadView, RemovalView};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, Icon, Note, paragraphs};
use crate::state::{Action, ProgramAction};

/// Only a count is shown until a dead assignment is chosen, since nearly every program has some.
#[autoprops]
#[component]
pub fn DeadAssignments(view: &DeadView, is_embedded: bool, is_read_only: bool) -> Html {
    let dispatch = use_dispatch();
    let first_removable = view.labels.iter().copied().find(|&label| view.is_removable(label));
    let label = first_removable.or(view.labels.first().copied());
    let first = Selection { label, ..Selection::default() };
    html! {
        if let Some((label, reason)) = view.chosen() {
            <Note>
                <div class="offer">
                    { paragraphs(&[reason]) }
                    <div class="tools">
                        if !is_read_only && view.is_removable(label) {
                            <Button
                                text="Remove"
                                hint="Replace it with skip"
                                onclick={dispatch.sends(ProgramAction::RemoveDeadAssignment(label))}
                            />
                        }
                        if !is_read_only && first_removable.is_some() {
                            <Button
                                text="Remove all"
                                hint="Go on until none is left"
                                onclick={dispatch.sends(ProgramAction::RemoveAllDeadAssignments)}
                            />
                        }
                    </div>
                </div>
            </Note>
        } else if !is_embedded && !view.labels.is_empty() {
            <button class="aside" onclick={dispatch.sends(Action::Select(first))}>
                { counted(view.labels.len() as u64, "dead assignment") }
            </button>
        }
    }
}

#[autoprops]
#[component]
pub fn Comparison(view: &RemovalView) -> Html {
    let dispatch = use_dispatch();
    html! {
        <Note>
            <div class="offer" role="status">
                <div>{ paragraphs(&view.texts()) }</div>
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
