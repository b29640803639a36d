//! The pane with the table under test, which has a field for each cell.

use std::ops::Range;

use whilelab_core::correctness::live::StartingTable;
use whilelab_core::syntax::Label;
use whilelab_lab::link::{Choice, Mode};
use whilelab_lab::panes::tested_table::{CellField, EditableRow, TestedTableView};
use whilelab_lab::panes::{ChosenVariables, Computed, RowSpace};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::start_states::{StartStates, StartStatesProps};
use crate::components::common::{AnalysisMenu, AnalysisMenuProps};
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    Button, ChosenVariablesField, Disclosure, GrowingInput, Menu, MenuItem, Pane, VirtualTable,
    WaitingPane, label_row, longest_name, remark, text_cell,
};
use crate::state::{AppState, CorrectnessAction};

const OF_THEOREM_1: &str = "Theorem 1 starts from this table if it solves the constraints but not the \
    equations. Otherwise it starts from a table with every variable everywhere.";
const INVITATION: &str =
    "Take a variable out of a cell, and see which line of the proof gives way.";

/// The way back from an edited table.
#[derive(PartialEq)]
enum Tools {
    /// The ready-made table of live variables that this is, or `None` if a cell has been edited.
    Presets(Option<StartingTable>),
    /// The solution of the analysis in this menu.
    Solution(AnalysisMenuProps),
}

#[derive(Properties, PartialEq)]
pub struct TableUnderTestProps {
    view: Computed<TestedTableView>,
    tools: Tools,
    /// Proof has no pane for the runs, so their inputs are here.
    inputs: Option<(StartStatesProps, ChosenVariables)>,
    is_about_theorem_1: bool,
}

impl TableUnderTestProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let (session, view) = (&state.session, state.tested_table_view()?);
        let tools = match &view {
            Ok(TestedTableView { tested, .. }) if tested.twins().is_some() => {
                Tools::Presets(tested.edits.is_empty().then_some(session.table))
            }
            _ => Tools::Solution(AnalysisMenuProps::of(session)),
        };
        let tested =
            view.as_ref().ok().filter(|_| session.mode == Mode::Proof).map(|it| &it.tested);
        let live_at_end = tested.and_then(|it| state.chosen_variables(it.table.description()));
        let inputs = StartStatesProps::of(state).zip(live_at_end);
        Some(Self { view, tools, inputs, is_about_theorem_1: state.is_iterating() })
    }
}

#[component]
pub fn TableUnderTestPane(props: &TableUnderTestProps) -> Html {
    let onclick = use_dispatch().sends(CorrectnessAction::ClearEdits);
    let tools = match &props.tools {
        Tools::Presets(chosen) => html! { <StartingTableMenu chosen={*chosen} /> },
        Tools::Solution(menu) => html! {
            <>
                <AnalysisMenu ..menu.clone() />
                if let Ok(view) = &props.view {
                    <Button text="Back to the solution" disabled={view.tested.edits.is_empty()} {onclick} />
                }
            </>
        },
    };
    let view = match &props.view {
        Ok(view) => view,
        Err(missing) => return html! { <WaitingPane {tools} missing={missing.clone()} /> },
    };
    let (program, shown) = (view.tested.table.program(), view.clone());
    // Only long names can make the table too wide for its pane.
    let least_width = match longest_name(program) {
        name if name > 6 => 14 + name.min(20),
        _ => 0,
    };
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| {
        range.map(|key| html! { <Row {key} row={shown.row(Label(key))} /> }).collect::<Html>()
    };
    html! {
        <Pane {tools}>
            <VirtualTable
                class="inputs"
                heads={view.heads()}
                rows={0..program.labels().len()}
                {draw_rows}
                followed={view.followed.map(|label| label.0)}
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

#[autoprops]
#[component]
fn StartingTableMenu(chosen: &Option<StartingTable>) -> Html {
    let onchange = use_dispatch().callback(|preset: Option<StartingTable>| {
        CorrectnessAction::TestTable(preset.unwrap_or_default())
    });
    let presets = StartingTable::options().into_iter();
    let mut items: Vec<_> =
        presets.map(|(preset, key, title)| MenuItem::new(Some(preset), key, title)).collect();
    if chosen.is_none() {
        items.push(MenuItem::new(None, "", "Edited"));
    }
    html! { <Menu<Option<StartingTable>> name="Start from the table" {items} chosen={*chosen} {onchange} /> }
}

#[autoprops]
#[component]
fn Row(row: &EditableRow) -> Html {
    let dispatch = use_dispatch();
    let cells = html! {
        <>
            { text_cell(&row.name) }
            { text_cell(&row.block) }
            for &CellField { cell, ref name, ref text, is_invalid, is_cited } in &row.fields {
                <td class={classes!(is_cited.then_some("cited"))} data-title={cell.side.name()}>
                    <GrowingInput
                        name={name.clone()}
                        value={text.clone()}
                        placeholder="∅"
                        {is_invalid}
                        onchange={dispatch.callback(move |text| CorrectnessAction::EditCell(cell, text))}
                    />
                </td>
            }
        </>
    };
    label_row(row.label, row.is_current, cells)
}
