//! The table of label, block, kill, gen, entry and exit.

use std::ops::Range;

use whilelab_core::analysis::{AnyTable, Side};
use whilelab_core::notation::Text;
use whilelab_core::syntax::Label;
use whilelab_lab::explain::equations::EquationWriter;
use yew::prelude::*;

use crate::components::widgets::{
    ANSWER_CHARACTERS, Columns, FEW_LABELS, RowSpace, VirtualTable, label_row, text_cell, typeset,
};
use crate::state::{AppState, Followed, Results, Selection, Shared, ShownTable};

/// The characters of a set that are shown once its row is chosen.
const CHOSEN_CHARACTERS: usize = 20_000;
/// A longer set is slow to draw member by member, so its members light up only once its row is chosen.
const MOST_LINKED_BYTES: usize = 500;
/// The rows of a long table that stand for all of them when its columns are sized.
const SAMPLED_ROWS: usize = 12;

#[derive(Clone, Properties, PartialEq)]
pub struct AnalysisTableProps {
    /// The finished table. It sets the widths, so they hold still while Solve fills the cells.
    solution: Shared<dyn AnyTable>,
    shown: ShownTable,
    selection: Selection,
    current: Option<Label>,
}

impl AnalysisTableProps {
    pub fn of(state: &AppState, results: &Results) -> Self {
        Self {
            solution: results.table.clone(),
            shown: results.shown_table(),
            selection: state.selection(),
            current: state.current_label(),
        }
    }

    fn label_count(&self) -> usize {
        self.solution.system().program.labels().len()
    }

    fn rows(&self, range: Range<usize>) -> Vec<RowProps> {
        let Selection { label: selected, side, .. } = self.selection;
        let tab_stop =
            selected.filter(|label| range.contains(&label.0)).unwrap_or(Label(range.start));
        self.shown.read(|table, changed| {
            let texts = |label| {
                if selected == Some(label) {
                    return EquationWriter::new(table, CHOSEN_CHARACTERS).row(label);
                }
                let texts = EquationWriter::new(table, ANSWER_CHARACTERS).row(label);
                texts.into_iter().map(unlinked_if_long).collect()
            };
            let row = |label: Label| RowProps {
                label,
                texts: texts(label),
                is_current: self.current == Some(label),
                is_unreachable: self.shown.is_unreachable(label),
                selected: side.filter(|_| selected == Some(label)),
                has_changed: Side::BOTH.map(|side| changed.contains(&side.of(label))),
                is_tab_stop: label == tab_stop,
            };
            range.map(Label).map(row).collect()
        })
    }
}

fn unlinked_if_long(text: Text) -> Text {
    if text.as_str().len() > MOST_LINKED_BYTES { Text::math(text.as_str()) } else { text }
}

#[component]
pub fn AnalysisTable(props: &AnalysisTableProps) -> Html {
    let writer = EquationWriter::new(&**props.solution, ANSWER_CHARACTERS);
    let columns = use_memo(props.solution.clone(), |_| {
        let labels = writer.printer.program.labels();
        let stride = if labels.len() > FEW_LABELS { labels.len() / SAMPLED_ROWS } else { 1 };
        // The last label has the longest name.
        let rows = labels.rev().step_by(stride).map(|label| writer.row(label));
        Columns::of(rows.chain([writer.heads()]))
    });
    let table = props.clone();
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| {
        html! {
            for (key, row) in range.clone().zip(table.rows(range)) {
                <Row {key} ..row />
            }
        }
    };
    let followed = Followed { current: props.current, selected: props.selection.label };
    html! {
        <VirtualTable
            class="facts"
            heads={writer.heads()}
            rows={0..props.label_count()}
            {draw_rows}
            followed={followed.map(|label| label.0)}
            least_width={columns.least_width()}
            columns={Columns::clone(&columns)}
        />
    }
}

/// A row holds its texts and not the table, so an edit draws only the rows that it changes.
#[derive(Properties, PartialEq)]
struct RowProps {
    label: Label,
    /// The text of each column. The last two are the entry and the exit.
    texts: Vec<Text>,
    is_current: bool,
    is_unreachable: bool,
    selected: Option<Side>,
    has_changed: [bool; 2],
    /// Tab stops at one row only, and the arrow keys reach the rest.
    is_tab_stop: bool,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let (plain, values) = props.texts.split_at(props.texts.len() - 2);
    let cells = html! {
        <>
            for text in plain {
                { text_cell(text) }
            }
            for side in Side::BOTH {
                <td
                    class={classes!(props.has_changed[side as usize].then_some("changed"))}
                    data-cell={side.of(props.label).index().to_string()}
                >
                    <button
                        class="cell"
                        tabindex={(!props.is_tab_stop).then_some("-1")}
                        aria-pressed={(props.selected == Some(side)).to_string()}
                    >
                        { typeset(&values[side as usize]) }
                        if props.is_unreachable && side == Side::Entry {
                            <span class="muted">{ " unreachable" }</span>
                        }
                    </button>
                </td>
            }
        </>
    };
    label_row(props.label, props.is_current, cells)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::testing::open;
    use crate::state::{Action, Move, PlayerAction, ProgramAction};

    /// The labels of the rows that `action` makes Yew draw again.
    fn redrawn_rows(action: impl Into<Action>) -> Vec<usize> {
        let mut store = open("code=a := 1; b := 2; c := 3; d := 4");
        let rows = |state: &AppState| {
            AnalysisTableProps::of(state, state.results.as_ref().unwrap()).rows(0..4)
        };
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
