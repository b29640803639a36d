//! Draws the whole page: the header, the panes in their layout, and whatever lies over them.

use std::collections::BTreeMap;

use yew::prelude::*;

use super::display::Display;
use super::props::{self, Surroundings};
use super::workspace::Workspace;
use crate::browser::PageHeight;
use crate::components::header::{Header, HeaderProps};
use crate::components::highlights::Highlights;
use crate::components::layout::{Layout, Plan};
use crate::components::undo::UndoOffer;
use crate::state::Timeline;

/// `height` is what an embedded page was last found to need. `is_opening` says that a long program is on its way.
pub fn draw(
    workspace: &Workspace,
    display: &Display,
    height: &PageHeight,
    node: &NodeRef,
    is_opening: bool,
) -> Html {
    let state = workspace.state();
    let plan = Plan::of(state, display.layout_page, height);
    let has_results = state.results.is_some();
    let timeline = (has_results && state.session.has_steps()).then(|| Timeline::of(state));
    let class = classes!(
        "lab",
        plan.is_fitted.then_some("one-screen"),
        plan.screen.has_tabs().then_some("tabbed"),
        state.session.embed.then_some("embedded"),
        state.session.present.then_some("presenting"),
        state.ui.filled.is_some().then_some("with-filled-pane"),
        timeline.as_ref().is_some_and(|it| it.has_next).then_some("has-next"),
        timeline.as_ref().is_some_and(|it| it.at > 0).then_some("has-previous"),
        state.is_stale().then_some("stale"),
    );
    let is_storage_failing = workspace.is_storage_failing();
    let header =
        HeaderProps::of(state, workspace.can_restore(), workspace.offers_earlier_answers());
    let around =
        Surroundings { page: display.page, opening: workspace.opening, is_storage_failing };
    let panes: BTreeMap<_, _> =
        plan.panes().map(|id| (id, props::pane(id, state, around))).collect();
    html! {
        <div {class} ref={node}>
            <Header ..header />
            <Layout
                {plan}
                {panes}
                is_out_of_date={has_results && (state.is_stale() || state.is_definition_stale())}
                {timeline}
            />
            <UndoOffer replaced={state.ui.undo.offer()} />
            if let Some(dialog) = state.ui.dialog {
                { props::dialog(dialog, workspace, display.chosen) }
            }
            if is_opening {
                <p class="busy" role="status">{ "Opening a long program…" }</p>
            }
            <Highlights selection={state.selection()} />
        </div>
    }
}
