//! The Analysis pane: the table, and what explains it.

mod explanation;
mod reference;
mod table;

use whilelab_core::analysis::Analysis;
use whilelab_core::correctness::judge::Preset;
use whilelab_core::explain::liveness::trap;
use whilelab_core::link::Mode;
use yew::prelude::*;

use super::parts::{Parts, live_at_end};
use crate::lab::Lab;
use crate::state::{Action, Remark, Results};
use crate::widgets::{button, checkbox, choice, lines, remark};

pub fn view(lab: &Lab, results: &Results) -> Parts {
    let is_live = lab.session.analysis == Analysis::LiveVariables;
    let tools = html! {<>
        {choice(lab, "Which analysis", "analysis", lab.session.analysis)}
        {is_live.then(|| live_at_end(lab, results))}
    </>};
    if let Some(message) = results.refusal.clone() {
        return Parts {
            tools,
            body: html!(<div class="notes">{remark(&Some(Remark { message, is_error: true }))}</div>),
        };
    }
    let body = html! {<>
        {table::view(lab, results)}
        <div key="notes" class="notes">
            {is_live.then(|| html!(<>{remark(&results.live_remark)}{isolated_exits(lab, results)}</>))}
            {explanation::view(lab, results)}
            {(lab.session.mode == Mode::Explore).then(|| reference::view(results))}
        </div>
    </>};
    Parts { tools, body }
}

fn isolated_exits(lab: &Lab, results: &Results) -> Option<Html> {
    let assumed = lab.session.isolated;
    let text = trap(&results.least, assumed)?;
    Some(html! {
        <div class="remark warning offer">
            {lines(&[text])}
            <div class="tools">
                {checkbox("Assume isolated exits", assumed, lab.on_click(Action::set("isolated", if assumed { "0" } else { "1" }).into()))}
                {button("See what it breaks").sends(lab, Action::Test(Preset::IsolatedExits))}
            </div>
        </div>
    })
}
