//! What a pane gives its frame, and pieces that several panes have.

use whilelab_core::notation::Text;
use whilelab_core::syntax::{Label, Program};
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, span, tag};
use crate::state::{Action, Results};
use crate::widgets::{button, field, typeset};

/// Characters of a set or a formula, past which it is cut short in a table, and in a note.
pub const CELL_ROOM: usize = 60;
pub const NOTE_ROOM: usize = 400;

/// In characters.
pub fn longest_name(program: &Program) -> usize {
    let names = program.variables().map(|variable| program.variable_name(variable));
    names.map(|name| name.chars().count()).max().unwrap_or(0)
}

pub struct Parts {
    pub tools: Html,
    pub body: Html,
}

impl Parts {
    pub fn waiting() -> Self {
        Self {
            tools: Html::default(),
            body: tag("p")
                .class("waiting")
                .with("This appears once the program can be read.")
                .html(),
        }
    }
}

/// A grey box of explanation, which scrolls if it has to.
pub fn note(content: Html) -> Html {
    div("note").set("tabindex", "0").with(content).html()
}

pub fn disclosure(summary: Html, content: Html) -> Html {
    tag("details").with(tag("summary").with(summary)).with(tag("div").with(content)).html()
}

pub fn cell(text: &Text) -> Html {
    tag("td").with(typeset(text)).html()
}

/// The row of a table that is about `label`.
pub fn label_row(label: Label, is_current: bool, cells: Html) -> Html {
    let number = label.0.to_string();
    tag("tr")
        .class_if(is_current, "current")
        .key(label.0)
        .set("data-row", number.clone())
        .set("data-label", number)
        .with(cells)
        .html()
}

/// A tick, a cross or a dash, with its meaning in words.
pub fn verdict(holds: Option<bool>, words: &'static str) -> Html {
    let (class, sign) = match holds {
        Some(true) => ("verdict holds", "✓"),
        Some(false) => ("verdict fails", "✗"),
        None => ("verdict", "–"),
    };
    tag("span")
        .class(class)
        .with(tag("span").set("aria-hidden", "true").with(sign))
        .with(" ")
        .with(words)
        .html()
}

/// The field for ι, with a switch between none and all.
pub fn live_at_end(lab: &Lab, results: &Results) -> Html {
    let (text, value) =
        if lab.session.live.trim().is_empty() { ("All", "*") } else { ("None", "") };
    span("joined")
        .with(field(lab, "Live at the end", "live", &lab.session.live, "∅", &results.live_remark))
        .with(button(text).sends(lab, Action::set("live", value)))
        .html()
}
