//! The pane with the table under test, which has a field for each cell.

use std::ops::Range;

use whilelab_core::analysis::{Cell, Side};
use whilelab_core::correctness::live::judge::StartingTable;
use whilelab_core::notation::Printer;
use whilelab_core::syntax::Label;
use whilelab_core::text;
use whilelab_lab::link::{Choice, Mode};
use yew::prelude::*;

use super::editable_row::{CellField, EditableRow, EditableRowProps};
use super::start_states::{StartStates, StartStatesProps};
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    CELL_CHARACTERS, ChosenVariablesField, Disclosure, Menu, MenuItem, Pane, RowSpace,
    VirtualTable, longest_name, remark,
};
use crate::state::correctness::TableUnderTest;
use crate::state::{AppState, ChosenVariables, CorrectnessAction, Followed, Shared};

const OF_THEOREM_1: &str = "Theorem 1 starts from this table if it solves the constraints but not the \
    equations. Otherwise it starts from a table with every variable everywhere.";
const INVITATION: &str =
    "Take a variable out of a cell, and see which line of the proof gives way.";

#[derive(Properties, PartialEq)]
pub struct TableUnderTestProps {
    table: Shared<TableUnderTest>,
    /// The ready-made table that this is, or `None` if a cell has been edited.
    preset: Option<StartingTable>,
    followed: Followed<Label>,
    /// The cells that a line of a proof uses.
    cited: Vec<Cell>,
    /// Proof has no pane for the runs, so their inputs are here.
    inputs: Option<(StartStatesProps, ChosenVariables)>,
    is_about_theorem_1: bool,
}

impl TableUnderTestProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let (results, cited) = (state.results.as_ref()?, &state.ui.cited.cells);
        let (mut followed, mut inputs) = (state.followed_labels(), None);
        followed.selected = cited.last().map(|cell| cell.label).or(followed.selected);
        if state.session.mode == Mode::Proof {
            let live_at_end = state.chosen_variables(&results.least.system().description);
            inputs = StartStatesProps::of(state).zip(live_at_end);
        }
        Some(Self {
            table: results.correctness()?.table.clone(),
            preset: (!results.correctness()?.table.is_edited()).then_some(state.session.table),
            followed,
            cited: cited.clone(),
            inputs,
            is_about_theorem_1: state.is_iterating(),
        })
    }
}

#[component]
pub fn TableUnderTestPane(props: &TableUnderTestProps) -> Html {
    let labels = props.table.program().labels().len();
    // Only long names can make the table too wide for its pane.
    let least_width = match longest_name(props.table.program()) {
        name if name > 6 => 14 + name.min(20),
        _ => 0,
    };
    let heads = vec![
        text!("$ℓ$"),
        text!("Block"),
        text!("$live_{entry}$, $N$"),
        text!("$live_{exit}$, $X$"),
    ];
    let (table, current, cited) =
        (props.table.clone(), props.followed.current, props.cited.clone());
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| {
        html! {
            for label in range.map(Label) {
                <EditableRow key={label.0} ..row(&table, label, current == Some(label), &cited) />
            }
        }
    };
    html! {
        <Pane tools={html! { <StartingTableMenu chosen={props.preset} /> }}>
            <VirtualTable
                class="inputs"
                {heads}
                rows={0..labels}
                {draw_rows}
                followed={props.followed.map(|label| label.0)}
                {least_width}
            />
            if let Some((states, chosen)) = props.inputs.clone() {
                <div class="notes">
                    <p class="muted">{ if props.is_about_theorem_1 { OF_THEOREM_1 } else { INVITATION } }</p>
                    <Disclosure summary={html! { "Start states, and what is live at the end" }}>
                        <div class="tools">
                            <StartStates ..states.clone() />
                            <ChosenVariablesField chosen={chosen.clone()} />
                        </div>
                    </Disclosure>
                    for field in [&states.first, &states.second, &chosen.field] {
                        { remark(&field.remark) }
                    }
                </div>
            }
        </Pane>
    }
}

#[derive(Properties, PartialEq)]
struct PresetMenuProps {
    chosen: Option<StartingTable>,
}

#[component]
fn StartingTableMenu(&PresetMenuProps { chosen }: &PresetMenuProps) -> Html {
    let onchange = use_dispatch().callback(|preset: Option<StartingTable>| {
        CorrectnessAction::TestTable(preset.unwrap_or_default())
    });
    let presets = StartingTable::options().into_iter();
    let mut items: Vec<_> =
        presets.map(|(preset, key, title)| MenuItem::new(Some(preset), key, title)).collect();
    if chosen.is_none() {
        items.push(MenuItem::new(None, "", "Edited"));
    }
    html! { <Menu<Option<StartingTable>> name="Start from the table" {items} {chosen} {onchange} /> }
}

fn row(table: &TableUnderTest, label: Label, is_current: bool, cited: &[Cell]) -> EditableRowProps {
    let printer = Printer::new(table.program(), CELL_CHARACTERS);
    let field = |side: Side| {
        let cell = side.of(label);
        CellField {
            side,
            text: table.text(cell).into(),
            is_invalid: table.judgement.violations.iter().any(|fault| fault.cell == cell),
            is_cited: cited.contains(&cell),
        }
    };
    let (name, block, fields) = (printer.label(label), printer.block(label), Side::BOTH.map(field));
    EditableRowProps { label, name, block, caption: "Live", fields, is_current }
}
