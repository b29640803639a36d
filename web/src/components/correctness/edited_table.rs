//! The table under test for another analysis than live variables, with a field for each cell.

use std::ops::Range;

use whilelab_core::analysis::{AnyTable, Cell, Side};
use whilelab_core::correctness::claims::{TableCheck, field_text};
use whilelab_core::notation::Printer;
use whilelab_core::syntax::Label;
use whilelab_core::text;
use yew::prelude::*;

use super::editable_row::{CellField, EditableRow};
use crate::components::common::{AnalysisMenu, AnalysisMenuProps};
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    Button, CELL_CHARACTERS, Pane, RowSpace, VirtualTable, WaitingPane,
};
use crate::state::jobs::{BackgroundSearch, Snapshot};
use crate::state::{AppState, CorrectnessAction, Followed, Remark, Shared};

#[derive(Clone, PartialEq)]
struct Cells {
    solved: Shared<dyn AnyTable>,
    edits: Shared<Vec<(Cell, String)>>,
    check: Snapshot<BackgroundSearch<TableCheck>>,
}

impl Cells {
    fn field(&self, cell: Cell) -> CellField {
        let check = &self.check.borrow().search;
        let edit = self.edits.iter().find(|(edited, _)| *edited == cell);
        let text = edit.map_or_else(|| field_text(&**self.solved, cell), |(_, text)| text.clone());
        let is_invalid = check.violations.iter().any(|violation| violation.cell == cell)
            || check.errors.iter().any(|(unread, _)| *unread == cell);
        CellField { side: cell.side, text: text.into(), is_invalid, is_cited: false }
    }
}

#[derive(Properties, PartialEq)]
pub struct EditedTableProps {
    menu: AnalysisMenuProps,
    cells: Option<Cells>,
    refusal: Option<Remark>,
    followed: Followed<Label>,
}

impl EditedTableProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref()?;
        Some(Self {
            menu: AnalysisMenuProps::of(&state.session),
            cells: results.edited_table().map(|edited| Cells {
                solved: results.table.clone(),
                edits: edited.edits.clone(),
                check: edited.check.snapshot(),
            }),
            refusal: results.refusal.clone(),
            followed: state.followed_labels(),
        })
    }
}

#[component]
pub fn EditedTablePane(props: &EditedTableProps) -> Html {
    let dispatch = use_dispatch();
    let menu = html! { <AnalysisMenu ..props.menu.clone() /> };
    let Some(cells) = props.cells.clone() else {
        return html! { <WaitingPane tools={menu} refusal={props.refusal.clone()} /> };
    };
    let tools = html! {
        <>
            { menu }
            <Button
                text="Back to the solution"
                disabled={cells.edits.is_empty()}
                onclick={dispatch.sends(CorrectnessAction::ClearEdits)}
            />
        </>
    };
    let labels = cells.solved.system().program.labels().len();
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| {
        let printer = Printer::new(&cells.solved.system().program, CELL_CHARACTERS);
        html! {
            for label in range.map(Label) {
                <EditableRow
                    key={label.0}
                    {label}
                    name={printer.label(label)}
                    block={printer.block(label)}
                    caption="Claim"
                    fields={Side::BOTH.map(|side| cells.field(side.of(label)))}
                    is_current=false
                />
            }
        }
    };
    html! {
        <Pane {tools}>
            <VirtualTable
                class="inputs"
                heads={vec![text!("$ℓ$"), text!("Block"), text!("Entry"), text!("Exit")]}
                rows={0..labels}
                {draw_rows}
                followed={props.followed.map(|label| label.0)}
            />
        </Pane>
    }
}
