//! A row for each configuration of the run, with the rule that led to it.

use whilelab_core::analysis::{Cell, Live, Side};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Rule, Semantics};
use whilelab_core::syntax::{Program, Variable};
use whilelab_core::text;
use whilelab_lab::explain::derivation::{folded_statement, rule_name, state_name, whole_statement};
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Accent, Chips, RowSpace, StepTable, chips, step_cell, typeset};
use crate::state::jobs::{BackgroundRun, Snapshot};
use crate::state::{AppState, Move, PlayerAction, Results, Shared};

const HEADS: &[&str] = &["Step", "Came by", "Configuration", "State"];
/// The width in rem below which the state goes under the statement.
const LEAST_WIDTH: usize = 30;
/// The characters that the step, the rule and the angle brackets take.
const FIXED_CHARACTERS: usize = 26;
/// The characters that a statement always gets.
const LEAST_STATEMENT_CHARACTERS: usize = 24;
/// The characters of a statement or a state that is shown in full.
const EXPANDED_CHARACTERS: usize = 20_000;
/// The statement gives way to a state this small, so that a variable can be read down its column.
const FEW_VARIABLES: usize = 8;

#[derive(Clone, Properties, PartialEq)]
pub struct ConfigurationsProps {
    run: Snapshot<BackgroundRun<Semantics>>,
    live: Shared<Live>,
    current: u64,
    expanded: Option<u64>,
}

impl ConfigurationsProps {
    pub fn of(state: &AppState, results: &Results) -> Self {
        Self {
            run: results.run.snapshot(),
            live: results.live.clone(),
            current: results.run.borrow().clamp(state.session.step),
            expanded: state.ui.expanded_step,
        }
    }

    fn row(&self, step: u64, space: RowSpace) -> RowProps {
        let run = self.run.borrow();
        let semantics = &run.run.machine;
        let program = &semantics.program;
        let before = step.checked_sub(1).map(|step| run.at(step));
        let now = run.at(step);
        let (is_current, is_expanded) = (step == self.current, self.expanded == Some(step));

        let executed = before.as_ref().and_then(|before| semantics.label(before));
        let assigned = executed.and_then(|label| program.block(label).assigns());
        // An assignment that has been made need not be evaluated again to learn its rule.
        let axiom = match (assigned, &before) {
            (Some(_), _) => Some(Rule::Ass),
            (None, Some(before)) => semantics.rules(before).ok().and_then(|mut rules| rules.pop()),
            (None, None) => None,
        };

        let cell = semantics.label(&now).map(|label| Side::Entry.of(label));
        let live =
            cell.map_or_else(|| self.live.live_at_end(), |cell| self.live.table[cell].clone());
        let accent = |variable: Variable| (Some(variable) == assigned).then_some(Accent::Changed);
        let characters =
            if is_expanded { EXPANDED_CHARACTERS } else { state_characters(program, space) };
        let chips = Chips::fitting(characters, program, &now.state, &live, accent);

        let parts = semantics.parts(&now);
        let (statement, can_expand) = if is_expanded {
            (whole_statement(Printer::new(program, EXPANDED_CHARACTERS), &parts), true)
        } else {
            folded_statement(Printer::new(program, statement_characters(&chips, space)), &parts)
        };
        let configuration = match cell {
            None => state_name(step),
            Some(_) if is_current => text!("$⟨§, §⟩$", statement, state_name(step)),
            Some(_) => text!("$⟨§, §⟩$", statement, state_name(step)).quiet(),
        };
        RowProps {
            step,
            rule: axiom.map(rule_name),
            configuration,
            can_expand: can_expand || chips.hidden > 0,
            chips,
            cell,
            is_current,
            is_expanded,
        }
    }
}

fn state_characters(program: &Program, space: RowSpace) -> usize {
    let free = space.characters.saturating_sub(FIXED_CHARACTERS);
    if space.is_folded {
        space.characters.saturating_sub(6)
    } else if program.variables().len() <= FEW_VARIABLES {
        free.saturating_sub(LEAST_STATEMENT_CHARACTERS).max(free.saturating_sub(10).min(30))
    } else {
        free * 3 / 5
    }
}

fn statement_characters(chips: &Chips, space: RowSpace) -> usize {
    let beside = if space.is_folded { 0 } else { chips.width() };
    space.characters.saturating_sub(FIXED_CHARACTERS + beside).max(LEAST_STATEMENT_CHARACTERS)
}

#[component]
pub fn Configurations(props: &ConfigurationsProps) -> Html {
    let trace = props.clone();
    let draw_row = move |(step, space)| html! { <Row key={step} ..trace.row(step, space) /> };
    html! {
        <StepTable
            class="trace"
            heads={HEADS}
            least_width={LEAST_WIDTH}
            current={props.current}
            last={props.run.borrow().run.extent().last_step()}
            {draw_row}
        />
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    step: u64,
    rule: Option<Text>,
    configuration: Text,
    chips: Chips,
    /// The point of the program that the configuration stands at.
    cell: Option<Cell>,
    is_current: bool,
    can_expand: bool,
    is_expanded: bool,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let dispatch = use_dispatch();
    let RowProps { step, is_current, is_expanded, .. } = *props;
    html! {
        <tr
            class={classes!(is_current.then_some("current"), is_expanded.then_some("expanded"))}
            data-row={step.to_string()}
            onclick={dispatch.sends(PlayerAction::Move(Move::To(step)))}
        >
            { step_cell(step) }
            <td>
                if let Some(rule) = &props.rule {
                    <span class="rule">{ typeset(rule) }</span>
                    <span class="math">{ "⇒" }</span>
                }
            </td>
            <td>
                if props.can_expand {
                    <button
                        class="unfold"
                        aria-label="Show in full"
                        title="Show in full"
                        aria-expanded={is_expanded.to_string()}
                        tabindex={(!is_current).then_some("-1")}
                        onclick={dispatch.sends(PlayerAction::Expand((!is_expanded).then_some(step)))}
                    />
                }
                { typeset(&props.configuration) }
            </td>
            <td>{ chips(&props.chips, props.cell) }</td>
        </tr>
    }
}
