//! A table with a row for each step of a run, which may have millions.

use std::ops::Range;

use whilelab_core::text;
use whilelab_lab::panes::{Followed, RowSpace};
use yew::prelude::*;

use super::virtual_table::VirtualTable;

/// A browser cannot scroll through millions of rows. So the table holds the page of steps that the
/// current one is on, and this many steps of the pages next to it.
const PAGE_STEPS: u64 = 1_000;
const OVERLAP_STEPS: u64 = 200;
/// Any edit changes every row of a run, so only a run this short is drawn whole.
const SHORT_RUN: usize = 20;

#[derive(Properties, PartialEq)]
pub struct StepTableProps {
    pub class: &'static str,
    /// The headings, in the markup of `text!`.
    pub heads: &'static [&'static str],
    /// The width in rem below which the rows are folded.
    pub least_width: usize,
    pub current: u64,
    /// The last step that can be shown.
    pub last: u64,
    /// Draws the `<tr>` for a step, with the step as its key.
    pub draw_row: Callback<(u64, RowSpace), Html>,
}

#[component]
pub fn StepTable(props: &StepTableProps) -> Html {
    let page = props.current / PAGE_STEPS * PAGE_STEPS;
    let first = page.saturating_sub(OVERLAP_STEPS);
    let end = (page + PAGE_STEPS + OVERLAP_STEPS).min(props.last + 1);
    // A step may not fit in a `usize`, so rows are numbered from a multiple of 2³⁰.
    let base = first - first % (1 << 30);
    let row = |step: u64| (step - base) as usize;
    let draw_row = props.draw_row.clone();
    let draw_rows = move |(rows, space): (Range<usize>, RowSpace)| {
        rows.map(|row| draw_row.emit((base + row as u64, space))).collect::<Html>()
    };
    html! {
        <VirtualTable
            class={props.class}
            heads={props.heads.iter().map(|head| text!(head)).collect::<Vec<_>>()}
            rows={row(first)..row(end)}
            {draw_rows}
            followed={Followed { current: Some(row(props.current)), selected: None }}
            most_drawn_whole={SHORT_RUN}
            least_width={props.least_width}
        />
    }
}

/// The first cell of a step's row.
pub fn step_cell(step: u64) -> Html {
    html! { <td class="muted">{ step }</td> }
}
