//! The equation of the chosen cell, and why the chosen variable is live or dead there.

use whilelab_core::notation::Printer;
use whilelab_core::syntax::{Program, Variable};
use whilelab_lab::link::{Mode, Pane};
use whilelab_lab::panes::Selection;
use whilelab_lab::panes::analysis::Explanation;
use yew::prelude::*;

use crate::components::context::{Dispatch, use_dispatch, use_scroll_targets};
use crate::components::widgets::{Button, Checkbox, Icon, Menu, MenuItem, Note, paragraphs};
use crate::state::{Action, AppState, ProgramAction};

/// With more variables than this, they are asked about in a menu.
const MOST_BUTTONS: usize = 12;
const NAME_CHARACTERS: usize = 20;

const INVITATION: &str = "Choose a cell for its equation.";
const INVITATION_TO_ASK: &str =
    "Choose a cell for its equation, and to ask why a variable is live or dead.";

#[derive(Clone, Properties, PartialEq)]
pub struct ExplanationProps {
    /// There is none until a cell is chosen.
    view: Option<Explanation>,
    is_breakpoint: bool,
    mode: Mode,
    has_graph: bool,
    explains_liveness: bool,
}

impl ExplanationProps {
    pub fn of(state: &AppState) -> Self {
        let view = state.explanation();
        Self {
            is_breakpoint: view
                .as_ref()
                .is_some_and(|it| state.breakpoints().contains(&it.cell.label)),
            view,
            mode: state.session.mode,
            has_graph: state.session.shows(Pane::Graph),
            explains_liveness: state.explains_liveness(),
        }
    }
}

#[component]
pub fn ExplanationNote(props: &ExplanationProps) -> Html {
    let dispatch = use_dispatch();
    let targets = use_scroll_targets();
    let content = match &props.view {
        Some(view) => html! {
            <Note>
                <div class="offer">
                    <div>{ paragraphs(&view.texts()) }</div>
                    { tools(props, view, &dispatch) }
                </div>
            </Note>
        },
        None if props.explains_liveness => html! { <p class="muted">{ INVITATION_TO_ASK }</p> },
        None if props.mode != Mode::Solve => html! { <p class="muted">{ INVITATION }</p> },
        None => return Html::default(),
    };
    html! { <div role="status" ref={targets.explanation}>{ content }</div> }
}

fn tools(props: &ExplanationProps, view: &Explanation, dispatch: &Dispatch) -> Html {
    let program = view.shown.table.program();
    let mut paths = view.question.iter().flat_map(|question| question.answer().1);
    let has_path = paths.any(|path| path.len() > 1);
    html! {
        <div class="tools">
            if props.explains_liveness && program.variables().len() <= MOST_BUTTONS {
                <div class="tools" role="group" aria-label="Ask about a variable">
                    <span class="muted">{ "Why is it live, or dead?" }</span>
                    for variable in program.variables() {
                        <Button
                            text={Printer::new(program, NAME_CHARACTERS).variable(variable).shortened(NAME_CHARACTERS).plain()}
                            pressed={view.selection.variable == Some(variable)}
                            onclick={dispatch.sends(Action::SelectVariable(Some(variable)))}
                        />
                    }
                </div>
            } else if props.explains_liveness {
                <Menu<Option<Variable>>
                    name="Ask about a variable"
                    items={variable_items(program)}
                    chosen={view.selection.variable}
                    onchange={dispatch.callback(Action::SelectVariable)}
                />
            }
            if props.has_graph && has_path {
                <Button text="Show where it leads" onclick={dispatch.sends(Action::FollowPath)} />
            }
            if props.mode == Mode::Explore {
                <Checkbox
                    label="Breakpoint"
                    checked={props.is_breakpoint}
                    ontoggle={dispatch.sends(ProgramAction::ToggleBreakpoint(view.cell.label))}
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
