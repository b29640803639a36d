//! Chooses what to work out, and the inputs that the answers depend on.

use whilelab_core::analysis::AnyTable;
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::practise::Task;
use yew::prelude::*;

use crate::components::common::{AnalysisMenu, AnalysisMenuProps};
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    ChosenVariablesField, Menu, MenuItem, TextField, remark, typeset,
};
use crate::state::{Action, AppState, ChosenVariables, FieldText, PractiseAction};

const HOW_TO_WRITE_MAPS: &str = "Write a map as $[§]$. Whatever you leave out is $⊤$, and $bottom$ says that no run comes there.";
const HOW_TO_WRITE_SETS: &str =
    "Write a set as ${§}$, and an empty one as $-$. Braces are optional.";

#[derive(Clone, Properties, PartialEq)]
pub struct TaskSettingsProps {
    task: Task,
    analysis: AnalysisMenuProps,
    /// How a value of the analysis might be typed.
    how_to_write: Text,
    chosen: Option<ChosenVariables>,
    start: FieldText,
}

impl TaskSettingsProps {
    pub fn of(state: &AppState) -> Self {
        Self {
            task: state.session.task,
            analysis: AnalysisMenuProps::of(&state.session),
            how_to_write: state
                .results
                .as_ref()
                .map(|results| how_to_write(&**results.table))
                .unwrap_or_default(),
            chosen: state.variables_for_analysis(),
            start: state.start_state_field(),
        }
    }

    pub fn is_about_analysis(&self) -> bool {
        matches!(self.task, Task::KillGen | Task::Solution)
    }

    pub fn is_live_variables_table(&self) -> bool {
        self.task == Task::Solution && self.analysis.chosen.is_live_variables()
    }
}

fn how_to_write(table: &dyn AnyTable) -> Text {
    let has_maps = table.symbols().join == "⊔";
    text!(if has_maps { HOW_TO_WRITE_MAPS } else { HOW_TO_WRITE_SETS }, table.example())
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
            if props.is_about_analysis() {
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
            if props.is_about_analysis() {
                <p class="muted how">{ typeset(&props.how_to_write) }</p>
            }
        </div>
    }
}
