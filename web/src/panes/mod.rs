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
use crate::state::Action;
use crate::widgets::{Icon, button};

const WHY_OLD: &str = "The text has an error. This is from the last program that could be read.";

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Program,
    Graph,
    Analysis,
    Trace,
    System,
    Solver,
    Twins,
    Tested,
    Verdict,
    Lemmas,
    Exercise,
}

impl View {
    /// Its accessible name. Other people's scripts depend on the first four.
    pub fn title(self) -> &'static str {
        match self {
            Self::Program => "Program",
            Self::Graph => "Flow graph",
            Self::Analysis => "Analysis",
            Self::Trace => "Trace",
            Self::System => "The system",
            Self::Solver => "Solving",
            Self::Twins => "Twin runs",
            Self::Tested => "The table under test",
            Self::Verdict => "What this table is",
            Self::Lemmas => "Checked on this step",
            Self::Exercise => "Exercise",
        }
    }

    /// Its name in the style sheets.
    pub fn key(self) -> &'static str {
        match self {
            Self::Graph => "graph",
            Self::Trace => "trace",
            Self::Solver => "solver",
            Self::Twins => "twins",
            Self::Lemmas => "lemmas",
            Self::Exercise => "exercise",
            Self::Program | Self::Analysis | Self::System | Self::Tested | Self::Verdict => "other",
        }
    }

    fn parts(self, lab: &Lab) -> Option<Parts> {
        let results = lab.results.as_ref();
        match self {
            Self::Program => Some(program::view(lab)),
            Self::Graph => results.map(|_| graph::view(lab)),
            Self::Analysis => Some(analysis::view(lab, results?)),
            Self::Trace => Some(trace::view(lab, results?)),
            Self::System => solve::system::view(lab, results?),
            Self::Solver => solve::steps::view(lab, results?),
            Self::Twins => correctness::twins::view(lab, results?),
            Self::Tested => correctness::tested::view(lab, results?),
            Self::Verdict => correctness::verdict::view(lab, results?),
            Self::Lemmas => correctness::lemmas::view(lab, results?),
            Self::Exercise => Some(practise::view(lab)),
        }
    }

    pub fn pane(self, lab: &Lab) -> Html {
        let title = self.title();
        let is_filled = lab.passing.filled == Some(title);
        let is_old = self != Self::Program && lab.is_stale() && lab.results.is_some();
        let Parts { tools, body } = self.parts(lab).unwrap_or_else(Parts::waiting);
        let fill = if is_filled {
            button("Leave the full screen").icon(Icon::Shrink)
        } else {
            button("Fill the screen").icon(Icon::Fill)
        };
        tag("section")
            .class("pane")
            .class_if(is_filled, "filled")
            .class_if(is_old, "old")
            .set("aria-label", title)
            .with(
                div("head")
                    .with(tag("h2").with(title))
                    .with(is_old.then(|| span("badge").set("title", WHY_OLD).with("out of date")))
                    .with(div("tools").with(tools))
                    .with(fill.sends(lab, Action::Fill((!is_filled).then_some(title)))),
            )
            .with(body)
            .html()
    }
}
