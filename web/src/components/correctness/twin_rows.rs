//! A row for each step of the twin runs, and whether their states are related there.

use whilelab_core::syntax::Program;
use whilelab_lab::panes::RowSpace;
use whilelab_lab::panes::twins::{TwinRow, TwinsView};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::context::use_dispatch;
use crate::components::widgets::{StepTable, chips, step_cell, text_cell, verdict};
use crate::state::{Move, PlayerAction};

const HEADS: &[&str] = &["Step", "Next block", "Live here, $V$", "Run 1", "$∼_{V}$", "Run 2"];

/// The characters that a row needs to have a column for V. The chips show what is live too.
const CHARACTERS_FOR_V: usize = 100;
/// The characters of the set of all variables, past which that column would cut most sets short.
const LONGEST_V: usize = 15;
/// The characters that a folded row needs to have the states beside the block.
const CHARACTERS_BESIDE_BLOCK: usize = 52;

#[autoprops]
#[component]
pub fn TwinRows(view: &TwinsView) -> Html {
    let (program, shown) = (&view.runs.run.machine.semantics.program, view.clone());
    let has_v = name_characters(program, 2) <= LONGEST_V;
    let draw_row = move |(step, space)| {
        html! { <Row key={step} row={shown.row(step, state_characters(space, has_v))} /> }
    };
    html! {
        <StepTable
            class={if has_v { "twins" } else { "twins without-v" }}
            heads={HEADS}
            least_width={least_width(program)}
            current={view.current}
            last={view.runs.run.extent().last_step()}
            {draw_row}
        />
    }
}

/// The characters of the first few names of variables, with `extra` for each.
fn name_characters(program: &Program, extra: usize) -> usize {
    program.variables().take(9).map(|variable| program.variable_name(variable).len() + extra).sum()
}

/// The width in rem at which both states fit side by side, if their values are short.
fn least_width(program: &Program) -> usize {
    (name_characters(program, 5) * 5 / 4 + 8).clamp(30, 60)
}

/// The characters that fit in the column which `tables.css` gives each state.
fn state_characters(RowSpace { characters, is_folded }: RowSpace, has_v: bool) -> usize {
    match characters {
        ..CHARACTERS_BESIDE_BLOCK if is_folded => characters.saturating_sub(10),
        _ if is_folded => characters - 24,
        CHARACTERS_FOR_V.. if has_v => (characters - 17) * 35 / 100,
        _ => characters.saturating_sub(15) * 39 / 100,
    }
}

#[autoprops]
#[component]
fn Row(row: &TwinRow) -> Html {
    let onclick = use_dispatch().sends(PlayerAction::Move(Move::To(row.step)));
    let relation = match row.agree {
        true => verdict(Some(true), "agree"),
        false if row.is_premise_unmet => verdict(None, "differ"),
        false => verdict(Some(false), "apart"),
    };
    html! {
        <tr class={classes!(row.is_current.then_some("current"))} data-row={row.step.to_string()} {onclick}>
            { step_cell(row.step) }
            { text_cell(&row.block) }
            { text_cell(&row.live) }
            <td>{ chips(&row.states[0], None) }</td>
            <td>{ relation }</td>
            <td>{ chips(&row.states[1], None) }</td>
        </tr>
    }
}
