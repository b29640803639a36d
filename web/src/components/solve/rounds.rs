//! The chain ⊥, F(⊥), F²(⊥), … with a column for each round, as students write it.

use std::ops::Range;

use web_sys::Element;
use whilelab_core::analysis::Cell;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::panes::solving::Iteration;
use whilelab_lab::panes::{ANSWER_CHARACTERS, Followed, RowSpace, Shared};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::{FEW_CELLS, VirtualTable, text_cell, typeset};

#[autoprops]
#[component]
pub fn Rounds(view: &Shared<Iteration>) -> Html {
    let node = use_node_ref();
    // The latest round is the one to see.
    use_effect_with((node.clone(), view.progress.steps), |(node, _)| {
        if let Some(scroller) = node.cast::<Element>().and_then(|it| it.first_element_child()) {
            scroller.set_scroll_left(scroller.scroll_width());
        }
    });
    let shown = view.clone();
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| {
        range.map(|index| row(&shown, Cell::from_index(index))).collect::<Html>()
    };
    let current = view.progress.changed.first().map(|cell| cell.index());
    html! {
        <div ref={node} class="major">
            <VirtualTable
                class="rounds"
                heads={view.heads()}
                rows={0..2 * view.table.program().labels().len()}
                {draw_rows}
                followed={Followed { current, selected: None }}
                most_drawn_whole={FEW_CELLS}
            />
        </div>
    }
}

fn row(iteration: &Iteration, cell: Cell) -> Html {
    let writer = |table| EquationWriter::new(table, ANSWER_CHARACTERS);
    html! {
        <tr key={cell.index()} data-row={cell.index().to_string()}>
            { text_cell(&writer(&iteration.table).name(cell)) }
            for (table, has_changed) in iteration.row(cell) {
                <td class={classes!(has_changed.then_some("changed"))}>
                    { typeset(&writer(table).value(cell).quiet()) }
                </td>
            }
        </tr>
    }
}
