//! The Analysis pane: the table, and what explains it.

mod explanation;
mod reference;
mod table;

use whilelab_core::correctness::judge::Preset;
use whilelab_lab::explain::liveness::trap;
use whilelab_lab::link::Mode;
use yew::prelude::*;

use super::parts::{Parts, live_at_end};
use crate::lab::Lab;
use crate::markup::{Child, div, fragment, tag};
use crate::state::{Action, Remark, Results};
use crate::widgets::{button, checkbox, choice, lines, remark};

pub fn view(lab: &Lab, results: &Results) -> Parts {
    let is_live = lab.session.analysis.is_live_variables();
    let tools = fragment()
        .with(choice(lab, "Which analysis", "analysis", lab.session.analysis))
        .with(is_live.then(|| live_at_end(lab, results)))
        .html();
    if let Some(message) = results.refusal.clone() {
        return Parts {
            tools,
            body: div("notes").with(remark(&Some(Remark { message, is_error: true }))).html(),
        };
    }
    let body = fragment()
        .with(table::view(lab, results))
        .with(
            div("notes")
                .key("notes")
                .with(is_live.then(|| {
                    fragment().with(remark(&results.live_remark)).with(isolated_exits(lab, results))
                }))
                .with(explanation::view(lab, results))
                .with((lab.session.mode == Mode::Explore).then(|| reference::view(results))),
        )
        .html();
    Parts { tools, body }
}

fn isolated_exits(lab: &Lab, results: &Results) -> Option<Html> {
    let assumed = lab.session.isolated;
    // It gives way to an explanation, unless the table itself is the unsound one.
    let (headline, remark) =
        trap(&results.least, assumed).filter(|_| assumed || lab.asked_cell().is_none())?;
    let toggle = Action::set("isolated", if assumed { "0" } else { "1" });
    let offer = div("offer").with(lines(&[remark])).with(
        div("tools")
            .with(checkbox("Assume isolated exits", assumed, lab.on_click(toggle.into())))
            .with(button("See what it breaks").sends(lab, Action::Test(Preset::IsolatedExits))),
    );
    // Many programs end in a loop, and a longer table needs the room.
    let is_open = assumed || results.program.labels().len() <= 4;
    let details = tag("details").class("remark warning").set_if(is_open, "open", "");
    Some(details.with(tag("summary").with(headline)).with(offer).html())
}
