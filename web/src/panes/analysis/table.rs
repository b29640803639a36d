//! Label, block, kill, gen, entry and exit.

use std::rc::Rc;

use whilelab_core::analysis::Side;
use whilelab_core::explain::equations::Writer;
use whilelab_core::notation::Text;
use whilelab_core::syntax::Label;
use yew::prelude::*;

use crate::lab::Lab;
use crate::panes::parts::{CELL_ROOM, NOTE_ROOM, cell, label_row};
use crate::state::{Results, Selection};
use crate::widgets::{Rows, table, typeset};

pub fn view(lab: &Lab, results: &Results) -> Html {
    let (shown, selection, current) = (results.clone(), lab.selection(), lab.current_label());
    let labels = results.program.labels().len();
    let room = if labels <= 64 { NOTE_ROOM / 2 } else { CELL_ROOM };
    let rows = move |_: &Lab, range: std::ops::Range<usize>| {
        let tab_stop =
            selection.label.filter(|label| range.contains(&label.0)).unwrap_or(Label(range.start));
        shown.with_shown_table(&|table, changed| {
            let row = |label: Label| {
                let Selection { side, .. } = selection;
                html! {
                    <Line
                        key={label.0} {label} texts={Writer::new(table, room).row(label)} is_current={current == Some(label)}
                        chosen={side.filter(|_| selection.label == Some(label))} is_tab_stop={label == tab_stop}
                        changed={Side::BOTH.map(|side| changed.contains(&side.of(label)))}
                    />
                }
            };
            range.clone().map(Label).map(row).collect()
        })
    };
    table(Rows {
        lab: lab.clone(),
        class: "facts",
        heads: Writer::new(&*results.table, room).heads(),
        range: 0..labels,
        follow: [current, selection.label].map(|label| Some(label?.0)),
        rows: Rc::new(rows),
    })
}

#[derive(Properties, PartialEq)]
struct Props {
    label: Label,
    texts: Vec<Text>,
    is_current: bool,
    chosen: Option<Side>,
    changed: [bool; 2],
    /// Tab stops at one row only. The arrow keys reach the rest.
    is_tab_stop: bool,
}

#[component]
fn Line(props: &Props) -> Html {
    let (plain, values) = props.texts.split_at(props.texts.len() - 2);
    let value = |side: Side| {
        html! {
            <td class={props.changed[side as usize].then_some("changed")} data-cell={side.of(props.label).index().to_string()}>
                <button class="cell" tabindex={(!props.is_tab_stop).then_some("-1")} aria-pressed={(props.chosen == Some(side)).to_string()}>
                    {typeset(&values[side as usize])}
                </button>
            </td>
        }
    };
    label_row(
        props.label,
        props.is_current,
        plain.iter().map(cell).chain(Side::BOTH.map(value)).collect(),
    )
}
