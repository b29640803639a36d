//! The chain ⊥, F(⊥), F²(⊥), … with a column for each round, as students write it.

use std::ops::Range;

use web_sys::Element;
use whilelab_core::analysis::Cell;
use whilelab_core::text;
use whilelab_lab::explain::equations::EquationWriter;
use yew::prelude::*;

use crate::components::widgets::{
    ANSWER_CHARACTERS, FEW_CELLS, RowSpace, VirtualTable, text_cell, typeset,
};
use crate::state::Followed;
use crate::state::jobs::{Snapshot, SteppedIteration};

#[derive(Properties, PartialEq)]
pub struct RoundsProps {
    pub iteration: Snapshot<SteppedIteration>,
}

#[component]
pub fn Rounds(RoundsProps { iteration }: &RoundsProps) -> Html {
    let node = use_node_ref();
    let solving = iteration.borrow();
    // The latest round is the one to see.
    use_effect_with((node.clone(), solving.progress().steps), |(node, _)| {
        if let Some(scroller) = node.cast::<Element>().and_then(|it| it.first_element_child()) {
            scroller.set_scroll_left(scroller.scroll_width());
        }
    });
    let names = solving.rounds().into_iter().map(|(name, _)| name);
    let heads: Vec<_> = [text!("Unknown")].into_iter().chain(names).collect();
    let shown = iteration.clone();
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| {
        let solving = shown.borrow();
        range.map(|index| row(&solving, Cell::from_index(index))).collect::<Html>()
    };
    let current = solving.progress().changed.first().map(|cell| cell.index());
    html! {
        <div ref={node} class="major">
            <VirtualTable
                class="rounds"
                {heads}
                rows={0..2 * solving.table().system().program.labels().len()}
                {draw_rows}
                followed={Followed { current, selected: None }}
                most_drawn_whole={FEW_CELLS}
            />
        </div>
    }
}

fn row(solving: &SteppedIteration, cell: Cell) -> Html {
    let writer = |table| EquationWriter::new(table, ANSWER_CHARACTERS);
    let rounds = solving.rounds();
    let has_changed = |column: usize| {
        let (table, before) = (rounds[column].1, rounds[column.saturating_sub(1)].1);
        !table.are_equal(&table.value_in(cell), &before.value_in(cell))
    };
    html! {
        <tr key={cell.index()} data-row={cell.index().to_string()}>
            { text_cell(&writer(solving.table()).name(cell)) }
            for (column, &(_, table)) in rounds.iter().enumerate() {
                <td class={classes!(has_changed(column).then_some("changed"))}>
                    { typeset(&writer(table).value(cell).quiet()) }
                </td>
            }
        </tr>
    }
}
