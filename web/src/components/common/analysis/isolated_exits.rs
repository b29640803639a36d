//! The warning for a program that ends in a loop, where assuming isolated exits is unsound.

use whilelab_core::analysis::Live;
use whilelab_core::correctness::live::StartingTable;
use whilelab_lab::explain::liveness::trap;
use whilelab_lab::link::Mode;
use whilelab_lab::panes::Shared;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, Checkbox, paragraphs};
use crate::state::{Action, AppState, CorrectnessAction, Results};

/// Many programs end in a loop, so with more labels than this the warning is folded to leave room.
const MOST_LABELS_UNFOLDED: usize = 4;

#[derive(Clone, Properties, PartialEq)]
pub struct IsolatedExitsProps {
    least: Shared<Live>,
    is_assumed: bool,
    is_open: bool,
}

impl IsolatedExitsProps {
    /// The warning gives way to an explanation, unless the table on screen is the unsound one.
    pub fn of(state: &AppState, results: &Results) -> Option<Self> {
        let is_assumed = state.session.isolated;
        let is_shown = results.analysis.as_ref()?.description().can_isolate_exits()
            && (is_assumed || state.session.is_about_live_variables())
            && (is_assumed || state.session.mode != Mode::Design)
            && (is_assumed || state.explained_cell().is_none());
        is_shown.then(|| Self {
            least: results.least.clone(),
            is_assumed,
            is_open: is_assumed || results.program.labels().len() <= MOST_LABELS_UNFOLDED,
        })
    }
}

#[component]
pub fn IsolatedExits(props: &IsolatedExitsProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        if let Some((headline, explanation)) = trap(&props.least, props.is_assumed) {
            <details class="remark warning" open={props.is_open}>
                <summary>{ headline }</summary>
                <div class="offer">
                    { paragraphs(&[explanation]) }
                    <div class="tools">
                        <Checkbox
                            label="Assume isolated exits"
                            checked={props.is_assumed}
                            ontoggle={dispatch.sends(Action::AssumeIsolatedExits(!props.is_assumed))}
                        />
                        <Button
                            text="See what it breaks"
                            onclick={dispatch.sends(CorrectnessAction::TestTable(StartingTable::IsolatedExits))}
                        />
                    </div>
                </div>
            </details>
        }
    }
}
