//! The panes, and the frame that they share.

mod analysis;
mod correctness;
mod graph;
mod parts;
mod practise;
mod program;
mod solve;
mod steps;
mod trace;

use parts::Parts;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, span, tag};
use crate::state::{Action, View};
use crate::widgets::{Icon, button, stepper};

const WHY_OLD: &str = "The text has an error. This is from the last program that could be read.";

fn parts(view: View, lab: &Lab) -> Option<Parts> {
    let results = lab.results.as_ref();
    match view {
        View::Program => Some(program::view(lab)),
        View::Graph => results.map(|_| graph::view(lab)),
        View::Analysis => Some(analysis::view(lab, results?)),
        View::Trace => Some(trace::view(lab, results?)),
        View::Derivation => Some(trace::derivation(lab, results?)),
        View::System => solve::system::view(lab, results?),
        View::Solver => solve::steps::view(lab, results?),
        View::Twins => correctness::twins::view(lab, results?),
        View::Tested => correctness::tested::view(lab, results?),
        View::Verdict => correctness::verdict::view(lab, results?),
        View::Lemmas => correctness::lemmas::view(lab, results?),
        View::Exercise => Some(practise::view(lab)),
    }
}

pub fn pane(view: View, lab: &Lab) -> Html {
    let is_filled = lab.passing.filled == Some(view);
    let is_old = view != View::Program && lab.is_stale() && lab.results.is_some();
    let Parts { tools, body } = parts(view, lab).unwrap_or_else(Parts::waiting);
    let fill = if is_filled {
        button("Leave the full screen").icon(Icon::Shrink)
    } else {
        button("Fill the screen").icon(Icon::Fill)
    };
    let head = div("head")
        .with(tag("h2").with(view.title()))
        .with(is_old.then(|| span("badge").set("title", WHY_OLD).with("out of date")))
        .with(div("tools").with(tools))
        .with(fill.sends(lab, Action::Fill((!is_filled).then_some(view))));
    tag("section")
        .class("pane")
        .class_if(is_filled, "filled")
        .class_if(is_old, "old")
        .set("aria-label", view.title())
        .with(head)
        .with(body)
        .with((is_filled && !view.has_player()).then(|| stepper(lab, true)).flatten())
        .html()
}
