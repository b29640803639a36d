//! Chooses what to work out, and the inputs that the answers depend on.

use whilelab_core::notation::Text;
use whilelab_core::presentation::{AnyTable, Symbols};
use whilelab_core::text;
use whilelab_lab::panes::{ChosenVariables, FieldText};
use whilelab_lab::practise::Task;
use yew::prelude::*;

use crate::components::common::{AnalysisMenu, AnalysisMenuProps};
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    ChosenVariablesField, Menu, MenuItem, TextField, remark, typeset,
};
use crate::state::{Action, AppState, PractiseAction};

const HOW_TO_WRITE_MAPS: &str = "Write a map as $[§]$. Whatever you leave out is $⊤$, and $bottom$ says that no run comes there.";
const HOW_TO_WRITE_SETS: &str =
    "Write a set as ${§}$, and an empty one as $-$. Braces are optional.";

#[derive(Clone, Properties, PartialEq)]
pub struct TaskSettingsProps {
    task: Task,
    analysis: AnalysisMenuProps,
    /// The answers are a table that Correctness can test.
    pub can_be_tested: bool,
    /// How a value of the analysis might be typed.
    how_to_write: Option<Text>,
    chosen: Option<ChosenVariables>,
    start: FieldText,
}

impl TaskSettingsProps {
    pub fn of(state: &AppState) -> Self {
        Self {
            task: state.session.task,
            analysis: AnalysisMenuProps::of(&state.session),
            can_be_tested: state.session.task == Task::Solution
                && state.session.is_about_live_variables(),
            how_to_write: state
                .results
                .as_ref()
                .and_then(|it| Some(how_to_write(it.table.as_ref().ok()?))),
            chosen: state.variables_for_analysis(),
            start: state.start_state_field(),
        }
    }
}

fn how_to_write(table: &AnyTable) -> Text {
    let has_maps = table.lattice().symbols() == Symbols::GENERAL;
    text!(if has_maps { HOW_TO_WRITE_MAPS } else { HOW_TO_WRITE_SETS }, table.lattice().example())
}

#[component]
pub fn TaskSettings(props: &TaskSettingsProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="strip tools">
            <label class="field">
                <span>{ "Work out" }</span>
                <Menu<Task>
                    name="Work out"
                    items={MenuItem::all()}
                    chosen={props.task}
                    onchange={dispatch.callback(PractiseAction::SetTask)}
                />
            </label>
            if props.task.is_about_an_analysis() {
                <AnalysisMenu ..props.analysis.clone() />
            }
            if let Some(chosen) = props.chosen.clone().filter(|_| props.task == Task::Solution) {
                <ChosenVariablesField {chosen} />
            }
            if props.task == Task::Step {
                <TextField
                    label="Start state"
                    field={props.start.clone()}
                    placeholder="all 0"
                    onchange={dispatch.callback(Action::SetStartState)}
                />
                { remark(&props.start.remark) }
            } else if let Some(chosen) = &props.chosen {
                { remark(&chosen.field.remark) }
            }
            if let Some(how) = props.how_to_write.as_ref().filter(|_| props.task.is_about_an_analysis()) {
                <p class="muted how">{ typeset(how) }</p>
            }
        </div>
    }
}
