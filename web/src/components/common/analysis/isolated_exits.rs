//! The warning for a program that ends in a loop, where assuming isolated exits is unsound.

use whilelab_core::correctness::live::StartingTable;
use whilelab_lab::panes::analysis::IsolatedExitsView;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, Checkbox, paragraphs};
use crate::state::{Action, CorrectnessAction};

/// Many programs end in a loop, so with more labels than this the warning is folded to leave room.
const MOST_LABELS_UNFOLDED: usize = 4;

#[autoprops]
#[component]
pub fn IsolatedExits(view: &IsolatedExitsView) -> Html {
    let dispatch = use_dispatch();
    let is_open = view.is_assumed || view.least.program().labels().len() <= MOST_LABELS_UNFOLDED;
    html! {
        if let Some((headline, explanation)) = view.warning() {
            <details class="remark warning" open={is_open}>
                <summary>{ headline }</summary>
                <div class="offer">
                    { paragraphs(&[explanation]) }
                    <div class="tools">
                        <Checkbox
                            label="Assume isolated exits"
                            checked={view.is_assumed}
                            ontoggle={dispatch.sends(Action::AssumeIsolatedExits(!view.is_assumed))}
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
