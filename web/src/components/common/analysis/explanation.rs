//! The equation of the chosen cell, and why the chosen variable is live or dead there.

use whilelab_core::analysis::{Cell, Side};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::{Program, Variable};
use whilelab_core::text;
use whilelab_lab::explain::clauses::reasons;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::link::{Mode, Pane};
use yew::prelude::*;

use crate::components::context::{Dispatch, use_dispatch, use_scroll_targets};
use crate::components::widgets::{
    Button, Checkbox, Icon, Menu, MenuItem, NOTE_CHARACTERS, Note, paragraphs,
};
use crate::state::{
    Action, AppState, LivenessQuestion, ProgramAction, Results, Selection, Shared, ShownTable,
};

/// With more variables than this, they are asked about in a menu.
const MOST_BUTTONS: usize = 12;
const NAME_CHARACTERS: usize = 20;

const INVITATION: &str = "Choose a cell for its equation.";
const INVITATION_TO_ASK: &str =
    "Choose a cell for its equation, and to ask why a variable is live or dead.";

#[derive(Clone, Properties, PartialEq)]
pub struct ExplanationProps {
    program: Shared<Program>,
    table: ShownTable,
    selection: Selection,
    cell: Option<Cell>,
    is_breakpoint: bool,
    /// The table is the finished one, and not one that Solve is working on.
    is_solved: bool,
    has_breakpoints: bool,
    has_graph: bool,
    explains_liveness: bool,
    question: Option<LivenessQuestion>,
}

impl ExplanationProps {
    pub fn of(state: &AppState, results: &Results) -> Self {
        let cell = state.explained_cell();
        Self {
            program: results.program.clone(),
            table: results.shown_table(),
            selection: state.selection(),
            cell,
            is_breakpoint: cell.is_some_and(|cell| state.breakpoints().contains(&cell.label)),
            is_solved: state.session.mode != Mode::Solve,
            has_breakpoints: state.session.mode == Mode::Explore,
            has_graph: state.session.shows(Pane::Graph),
            explains_liveness: state.explains_liveness(),
            question: state.liveness_question(),
        }
    }

    /// The answer to any question, and then the equations. A label chosen alone has both of its own.
    fn texts(&self, cell: Cell) -> Vec<Text> {
        let mut texts = Vec::new();
        if let Some(question) = &self.question {
            let (reason, _paths) = question.answer();
            texts.push(reason);
        }
        let is_label_alone = self.selection.side.is_none() && self.selection.variable.is_none();
        let sides = Side::BOTH.into_iter().filter(|&side| is_label_alone || side == cell.side);
        self.table.read(|table, _| {
            let writer = EquationWriter::new(table, NOTE_CHARACTERS);
            for cell in sides.map(|side| side.of(cell.label)) {
                if self.is_solved {
                    texts.push(writer.worked(cell));
                    texts.extend(reasons(writer, cell).into_iter().map(|reason| reason.text));
                } else {
                    // A table that is being solved need not meet its equations yet.
                    texts.push(text!(
                        "§, and the cell holds §",
                        writer.worked(cell),
                        writer.value(cell)
                    ));
                }
            }
        });
        texts
    }
}

#[component]
pub fn Explanation(props: &ExplanationProps) -> Html {
    let dispatch = use_dispatch();
    let targets = use_scroll_targets();
    let content = match props.cell {
        Some(cell) => html! {
            <Note>
                <div class="offer">
                    <div>{ paragraphs(&props.texts(cell)) }</div>
                    { tools(props, cell, &dispatch) }
                </div>
            </Note>
        },
        None if props.explains_liveness => html! { <p class="muted">{ INVITATION_TO_ASK }</p> },
        None if props.is_solved => html! { <p class="muted">{ INVITATION }</p> },
        None => return Html::default(),
    };
    html! { <div role="status" ref={targets.explanation}>{ content }</div> }
}

fn tools(props: &ExplanationProps, cell: Cell, dispatch: &Dispatch) -> Html {
    let mut paths = props.question.iter().flat_map(|question| question.answer().1);
    let has_path = paths.any(|path| path.len() > 1);
    html! {
        <div class="tools">
            if props.explains_liveness && props.program.variables().len() <= MOST_BUTTONS {
                <div class="tools" role="group" aria-label="Ask about a variable">
                    <span class="muted">{ "Why is it live, or dead?" }</span>
                    for variable in props.program.variables() {
                        <Button
                            text={Printer::new(&props.program, NAME_CHARACTERS).variable(variable).shortened(NAME_CHARACTERS).plain()}
                            pressed={props.selection.variable == Some(variable)}
                            onclick={dispatch.sends(Action::SelectVariable(Some(variable)))}
                        />
                    }
                </div>
            } else if props.explains_liveness {
                <Menu<Option<Variable>>
                    name="Ask about a variable"
                    items={variable_items(&props.program)}
                    chosen={props.selection.variable}
                    onchange={dispatch.callback(Action::SelectVariable)}
                />
            }
            if props.has_graph && has_path {
                <Button text="Show where it leads" onclick={dispatch.sends(Action::FollowPath)} />
            }
            if props.has_breakpoints {
                <Checkbox
                    label="Breakpoint"
                    checked={props.is_breakpoint}
                    ontoggle={dispatch.sends(ProgramAction::ToggleBreakpoint(cell.label))}
                />
            }
            <Button
                text="Clear the selection"
                icon={Icon::Close}
                onclick={dispatch.sends(Action::Select(Selection::default()))}
            />
        </div>
    }
}

fn variable_items(program: &Program) -> Vec<MenuItem<Option<Variable>>> {
    let mut items = vec![MenuItem::new(None, "", "Ask about a variable")];
    for variable in program.variables() {
        let name = AttrValue::from(program.variable_name(variable).to_owned());
        items.push(MenuItem::new(Some(variable), name.clone(), name));
    }
    items
}
