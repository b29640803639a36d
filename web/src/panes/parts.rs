//! What a pane gives its frame, and pieces that several panes have.

use whilelab_core::notation::Text;
use whilelab_core::syntax::Label;
use yew::prelude::*;

use crate::lab::Lab;
use crate::state::{Action, Results};
use crate::widgets::{button, field, typeset};

/// Characters of a set or a formula, past which it is cut short in a table, and in a note.
pub const CELL_ROOM: usize = 60;
pub const NOTE_ROOM: usize = 400;

pub struct Parts {
    pub tools: Html,
    pub body: Html,
}

impl Parts {
    pub fn waiting() -> Self {
        Self {
            tools: Html::default(),
            body: html!(<p class="waiting">{"This appears once the program can be read."}</p>),
        }
    }
}

/// A grey box of explanation, which scrolls if it has to.
pub fn note(content: Html) -> Html {
    html!(<div class="note" tabindex="0">{content}</div>)
}

pub fn disclosure(summary: Html, content: Html) -> Html {
    html!(<details><summary>{summary}</summary><div>{content}</div></details>)
}

pub fn cell(text: &Text) -> Html {
    html!(<td>{typeset(text)}</td>)
}

/// The row of a table that is about `label`.
pub fn label_row(label: Label, is_current: bool, cells: Html) -> Html {
    let number = label.0.to_string();
    html!(<tr key={label.0} class={is_current.then_some("current")} data-row={number.clone()} data-label={number}>{cells}</tr>)
}

/// A tick, a cross or a dash, with its meaning in words.
pub fn verdict(holds: Option<bool>, words: &'static str) -> Html {
    let (class, sign) = match holds {
        Some(true) => ("verdict holds", "✓"),
        Some(false) => ("verdict fails", "✗"),
        None => ("verdict", "–"),
    };
    html!(<span {class}><span aria-hidden="true">{sign}</span>{" "}{words}</span>)
}

/// The field for ι, with a switch between none and all.
pub fn live_at_end(lab: &Lab, results: &Results) -> Html {
    let (text, value) =
        if lab.session.live.trim().is_empty() { ("All", "*") } else { ("None", "") };
    html! {
        <span class="joined">
            {field(lab, "Live at the end", "live", &lab.session.live, "∅", &results.live_remark)}
            {button(text).sends(lab, Action::set("live", value))}
        </span>
    }
}
