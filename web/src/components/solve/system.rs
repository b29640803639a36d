//! The System pane: the program's equations or constraints, or two of its solutions side by side.

use std::ops::Range;

use whilelab_core::analysis::{AnyTable, Cell, Side};
use whilelab_core::correctness::claims::JoinOverPaths;
use whilelab_core::correctness::live::proof::Theorem;
use whilelab_core::notation::Text;
use whilelab_core::syntax::Label;
use whilelab_core::text;
use whilelab_lab::explain::clauses::widening_note;
use whilelab_lab::explain::equations::{EquationWriter, system_name};
use whilelab_lab::explain::solving::theorem_1;
use whilelab_lab::link::Form;
use yew::prelude::*;

use super::paths::paths_note;
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    ANSWER_CHARACTERS, Button, FEW_CELLS, Menu, MenuItem, Note, Pane, RowSpace, VirtualTable,
    paragraphs, text_cell, verdict,
};
use crate::state::jobs::{BackgroundSearch, Job, Snapshot, SteppedIteration};
use crate::state::{AppState, Followed, ProofAction, Shared, SolveAction};

#[derive(Clone, Properties, PartialEq)]
pub struct SystemProps {
    form: Form,
    solution: Shared<dyn AnyTable>,
    iteration: Snapshot<SteppedIteration>,
    /// The join over paths, while that is the form.
    paths: Option<Snapshot<BackgroundSearch<JoinOverPaths>>>,
    selected: Option<Label>,
}

impl SystemProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref().filter(|results| results.refusal.is_none())?;
        Some(Self {
            form: state.session.form,
            solution: results.table.clone(),
            iteration: results.solve()?.iteration.snapshot(),
            paths: results.solve()?.paths.as_ref().map(Job::snapshot),
            selected: state.selection().label,
        })
    }

    fn heads(&self) -> Vec<Text> {
        let equations = system_name(&**self.solution, false);
        let constraints = system_name(&**self.solution, true);
        let others = match self.form {
            Form::Equations => vec![text!("The equations §$(S)$", equations)],
            Form::Constraints => vec![text!("The constraints §$(S)$", constraints)],
            Form::Paths => vec![text!("Least solution"), text!("Join over paths"), text!("Equal")],
            Form::Both => {
                vec![
                    text!("Least of §", equations),
                    text!("Least of §", constraints),
                    text!("Equal"),
                ]
            }
        };
        [vec![text!("Unknown")], others].concat()
    }

    fn row(&self, cell: Cell) -> RowProps {
        let solving = self.iteration.borrow();
        let writer = EquationWriter::new(&**self.solution, ANSWER_CHARACTERS);
        let beside = |other: &dyn AnyTable, differing: &[Cell]| {
            let other = EquationWriter::new(other, ANSWER_CHARACTERS);
            let texts = vec![writer.name(cell), writer.value(cell), other.value(cell)];
            RowProps { cell, texts, is_equal: Some(!differing.contains(&cell)), has_changed: false }
        };
        if self.form == Form::Both {
            let (of_constraints, differences) = solving.least_of_constraints();
            return beside(&**of_constraints, differences);
        } else if let Some(job) = &self.paths
            && let Some(Ok(paths)) = job.borrow().search.result()
        {
            return beside(&*paths.table, &paths.differing);
        }
        let relation =
            if self.form == Form::Constraints { self.solution.symbols().at_least } else { "=" };
        RowProps {
            cell,
            texts: vec![writer.name(cell), text!("$§ §$", relation, writer.symbolic(cell))],
            is_equal: None,
            has_changed: solving.progress().changed.contains(&cell),
        }
    }
}

#[component]
pub fn SystemPane(props: &SystemProps) -> Html {
    let dispatch = use_dispatch();
    let onchange = dispatch.callback(SolveAction::ShowSystemAs);
    let tools = html! {
        <Menu<Form> name="Show the system as" items={MenuItem::all()} chosen={props.form} {onchange} />
    };
    let solving = props.iteration.borrow();
    let cells = 2 * props.solution.system().program.labels().len();
    let mut current = solving.progress().changed.first().copied();
    let mut of_paths = None;
    if let Some(job) = &props.paths {
        let search = &job.borrow().search;
        let note = paths_note(search, &props.solution.system().program);
        let Some(Ok(paths)) = search.result() else {
            return html! { <Pane {tools}>{ note }</Pane> };
        };
        (current, of_paths) = (paths.differing.first().copied(), Some(note));
    }
    let followed =
        Followed { current, selected: props.selected.map(|label| Side::Entry.of(label)) };
    let theorem = (props.form == Form::Both).then(|| {
        let (_, differences) = solving.least_of_constraints();
        let solution = &**props.solution;
        // Widened tables are not the least solutions that the theorem is about.
        widening_note(solution)
            .unwrap_or_else(|| theorem_1(solution, cells as u64, differences.len() as u64))
    });
    let shown = props.clone();
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| {
        html! {
            for index in range {
                <Row key={index} ..shown.row(Cell::from_index(index)) />
            }
        }
    };
    html! {
        <Pane {tools}>
            <VirtualTable
                class="system"
                heads={props.heads()}
                rows={0..cells}
                {draw_rows}
                followed={followed.map(Cell::index)}
                most_drawn_whole={FEW_CELLS}
            />
            { of_paths }
            if let Some(theorem) = theorem {
                <div class="notes">
                    <Note>
                        <div class="offer">
                            { paragraphs(&[theorem]) }
                            <Button text="See why" onclick={dispatch.sends(ProofAction::Show(Theorem::Theorem1))} />
                        </div>
                    </Note>
                </div>
            }
        </Pane>
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    cell: Cell,
    texts: Vec<Text>,
    /// Whether the two least solutions agree on the cell, when they are shown.
    is_equal: Option<bool>,
    has_changed: bool,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let index = AttrValue::from(props.cell.index().to_string());
    html! {
        <tr class={classes!(props.has_changed.then_some("current"), (props.is_equal == Some(false)).then_some("unequal"))} data-row={&index} data-cell={&index}>
            for text in &props.texts {
                { text_cell(text) }
            }
            if let Some(is_equal) = props.is_equal {
                <td>{ verdict(Some(is_equal), if is_equal { "yes" } else { "no" }) }</td>
            }
        </tr>
    }
}
