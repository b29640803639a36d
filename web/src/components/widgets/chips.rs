//! Draws a state as a row of chips.

use whilelab_core::analysis::Cell;
use whilelab_lab::panes::{Accent, Chip, Chips};
use yew::prelude::*;

/// Choosing one of the chips asks about its variable at `cell`.
pub fn chips(chips: &Chips, cell: Option<Cell>) -> Html {
    html! {
        <span class="chips" data-cell={cell.map(|cell| cell.index().to_string())}>
            for shown in &chips.shown {
                { chip(shown) }
            }
            if chips.hidden > 0 {
                <span class="muted">{ format!("+{}", chips.hidden) }</span>
            }
        </span>
    }
}

fn chip(chip: &Chip) -> Html {
    let liveness = if chip.is_live { "live" } else { "dead" };
    let accent = chip.accent.map(Accent::name);
    let spoken = match accent {
        Some(accent) => format!(" {liveness}, {accent}; "),
        None => format!(" {liveness}; "),
    };
    html! {
        <span
            class={classes!("chip", liveness, accent)}
            data-variable={chip.variable.0.to_string()}
            data-spoken={spoken}
        >
            { &chip.text }
        </span>
    }
}
