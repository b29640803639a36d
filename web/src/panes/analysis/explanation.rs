//! The equation of the chosen cell, and why the chosen variable is live or dead there.

use whilelab_core::analysis::Side;
use whilelab_lab::explain::equations::Writer;
use whilelab_lab::link::Mode;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, tag};
use crate::panes::parts::{NOTE_ROOM, note};
use crate::state::{Action, Results};
use crate::widgets::{Icon, button, checkbox, lines, select};

pub fn view(lab: &Lab, results: &Results) -> Html {
    let is_exploring = lab.session.mode == Mode::Explore;
    let can_ask = is_exploring && lab.session.analysis.is_live_variables();
    let Some(cell) = lab.asked_cell() else {
        let invitation = if can_ask {
            "Choose a cell for its equation, and to ask why a variable is live or dead."
        } else {
            "Choose a cell for its equation."
        };
        let invitation =
            tag("div").set("role", "status").with(tag("p").class("muted").with(invitation));
        return is_exploring.then_some(invitation).html();
    };
    let selection = lab.selection();
    let sides = if selection.side.is_none() && selection.variable.is_none() {
        Side::BOTH.to_vec()
    } else {
        vec![cell.side]
    };
    let mut texts: Vec<_> = lab.why().map(|why| why.0).into_iter().collect();
    texts.extend(results.with_shown_table(&|table, _| {
        let writer = Writer::new(table, NOTE_ROOM);
        // A table that is being solved need not meet its equations yet.
        let equation = |cell| {
            if is_exploring {
                writer.worked(cell)
            } else {
                whilelab_core::text!(
                    "§, and the cell holds §",
                    writer.worked(cell),
                    writer.value(cell)
                )
            }
        };
        sides.iter().map(|side| equation(side.of(cell.label))).collect::<Vec<_>>()
    }));
    let program = &results.program;
    let names = program
        .variables()
        .map(|variable| (program.variable_name(variable), program.variable_name(variable)));
    let options: Vec<_> = [("", "Ask about a variable")].into_iter().chain(names).collect();
    let chosen = selection.variable.map_or("", |variable| program.variable_name(variable));
    let is_breakpoint = lab.breakpoints().contains(&cell.label);
    let content = div("offer")
        .with(tag("div").with(lines(&texts)))
        .with(
            div("tools")
                .with(can_ask.then(|| {
                    select("Ask about a variable", &options, chosen, lab.setter("variable"))
                }))
                .with(is_exploring.then(|| {
                    checkbox(
                        "Breakpoint",
                        is_breakpoint,
                        lab.on_click(Action::ToggleBreakpoint(cell.label).into()),
                    )
                }))
                .with(
                    button("Clear the selection")
                        .icon(Icon::Close)
                        .sends(lab, Action::Select(Default::default())),
                ),
        )
        .html();
    tag("div").set("role", "status").with(note(content)).html()
}
