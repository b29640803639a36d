//! The System pane: the program's equations or constraints, or two of its solutions side by side.

use std::ops::Range;

use whilelab_core::analysis::Cell;
use whilelab_core::correctness::live::proof::Theorem;
use whilelab_lab::link::Form;
use whilelab_lab::panes::RowSpace;
use whilelab_lab::panes::system::{SystemRow, SystemView};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::common::failing_law;
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    Button, Disclosure, FEW_CELLS, Menu, MenuItem, Note, Pane, VirtualTable, paragraphs, text_cell,
    verdict,
};
use crate::state::{ProofAction, SolveAction};

#[autoprops]
#[component]
pub fn SystemPane(view: &SystemView) -> Html {
    let dispatch = use_dispatch();
    let onchange = dispatch.callback(SolveAction::ShowSystemAs);
    let tools = html! {
        <Menu<Form> name="Show the system as" items={MenuItem::all()} chosen={view.form} {onchange} />
    };
    let shown = view.clone();
    let row = move |key| html! { <Row {key} row={shown.row(Cell::from_index(key))} /> };
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| range.map(&row).collect::<Html>();
    html! {
        <Pane {tools}>
            if view.has_rows() {
                <VirtualTable
                    class="system"
                    heads={view.heads()}
                    rows={0..2 * view.solution.program().labels().len()}
                    {draw_rows}
                    followed={view.followed().map(Cell::index)}
                    most_drawn_whole={FEW_CELLS}
                />
            }
            if let Some((note, cause)) = view.note() {
                <div class="notes">
                    <Note>
                        if view.form == Form::Both {
                            <div class="offer">
                                { paragraphs(&[note]) }
                                <Button text="See why" onclick={dispatch.sends(ProofAction::Show(Theorem::Theorem1))} />
                            </div>
                        } else {
                            { paragraphs(&[note]) }
                        }
                        if let Some(cause) = cause {
                            <Disclosure summary={html! { "Why: a transfer function is not distributive" }}>
                                { failing_law(&cause) }
                            </Disclosure>
                        }
                    </Note>
                </div>
            }
        </Pane>
    }
}

#[autoprops]
#[component]
fn Row(row: &SystemRow) -> Html {
    let index = AttrValue::from(row.cell.index().to_string());
    html! {
        <tr class={classes!(row.has_changed.then_some("current"), (row.is_equal == Some(false)).then_some("unequal"))} data-row={&index} data-cell={&index}>
            for text in &row.texts {
                { text_cell(text) }
            }
            if let Some(is_equal) = row.is_equal {
                <td>{ verdict(Some(is_equal), if is_equal { "yes" } else { "no" }) }</td>
            }
        </tr>
    }
}
