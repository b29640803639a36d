//! The table of label, block, kill, gen, entry and exit.

use std::ops::Range;

use whilelab_core::analysis::Side;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::panes::analysis::{TableRow, TableView};
use whilelab_lab::panes::{ANSWER_CHARACTERS, Followed, RowSpace};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::{
    Columns, FEW_LABELS, VirtualTable, label_row, text_cell, typeset,
};

/// The rows of a long table that stand for all of them when its columns are sized.
const SAMPLED_ROWS: usize = 12;

#[autoprops]
#[component]
pub fn AnalysisTable(view: &TableView) -> Html {
    let writer = EquationWriter::new(&view.solution, ANSWER_CHARACTERS);
    let columns = use_memo(view.solution.clone(), |_| {
        let labels = writer.printer.program.labels();
        let stride = if labels.len() > FEW_LABELS { labels.len() / SAMPLED_ROWS } else { 1 };
        // The last label has the longest name.
        let rows = labels.rev().step_by(stride).map(|label| writer.row(label));
        Columns::of(rows.chain([writer.heads()]))
    });
    let table = view.clone();
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| {
        html! {
            for (key, row) in range.clone().zip(table.rows(range)) {
                <Row {key} {row} />
            }
        }
    };
    let followed = Followed { current: view.current, selected: view.selection.label };
    html! {
        <VirtualTable
            class="facts"
            heads={writer.heads()}
            rows={0..view.solution.program().labels().len()}
            {draw_rows}
            followed={followed.map(|label| label.0)}
            least_width={columns.least_width()}
            columns={Columns::clone(&columns)}
        />
    }
}

#[autoprops]
#[component]
fn Row(row: &TableRow) -> Html {
    let (plain, values) = row.texts.split_at(row.texts.len() - 2);
    let cells = html! {
        <>
            for text in plain {
                { text_cell(text) }
            }
            for side in Side::BOTH {
                <td
                    class={classes!(row.has_changed[side as usize].then_some("changed"))}
                    data-cell={side.of(row.label).index().to_string()}
                >
                    <button
                        class="cell"
                        tabindex={(!row.is_tab_stop).then_some("-1")}
                        aria-pressed={(row.selected == Some(side)).to_string()}
                    >
                        { typeset(&values[side as usize]) }
                        if row.is_unreachable && side == Side::Entry {
                            <span class="muted">{ " unreachable" }</span>
                        }
                    </button>
                </td>
            }
        </>
    };
    label_row(row.label, row.is_current, cells)
}

#[cfg(test)]
mod tests {
    use crate::state::testing::open;
    use crate::state::{Action, AppState, Move, PlayerAction, ProgramAction};

    /// The labels of the rows that `action` makes Yew draw again.
    fn redrawn_rows(action: impl Into<Action>) -> Vec<usize> {
        let mut store = open("code=a := 1; b := 2; c := 3; d := 4");
        let rows = |state: &AppState| state.table_view().unwrap().ok().unwrap().rows(0..4);
        let before = rows(store.state());
        store.apply(action);
        let after = rows(store.state());
        (0..4).filter(|&row| before[row] != after[row]).collect()
    }

    #[test]
    fn a_step_draws_only_the_rows_that_the_run_leaves_and_enters() {
        assert_eq!(redrawn_rows(PlayerAction::Move(Move::Step)), [0, 1]);
    }

    #[test]
    fn an_edit_draws_only_the_rows_that_it_changes() {
        let text = "a := 1; b := 2; c := 33; d := 4".to_owned();
        assert_eq!(redrawn_rows(ProgramAction::Type(text)), [2]);
    }
}
