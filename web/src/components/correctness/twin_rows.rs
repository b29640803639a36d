//! A row for each step of the twin runs, and whether their states are related there.

use whilelab_core::correctness::live::twins::{Pair, Twins};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::State;
use whilelab_core::set::Set;
use whilelab_core::syntax::{Program, Variable};
use whilelab_core::text;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{
    Accent, Chips, RowSpace, StepTable, chips, step_cell, text_cell, verdict,
};
use crate::state::correctness::TwinRuns;
use crate::state::jobs::Snapshot;
use crate::state::{Move, PlayerAction};

const HEADS: &[&str] = &["Step", "Next block", "Live here, $V$", "Run 1", "$∼_{V}$", "Run 2"];

/// The characters of a block past which it is cut short. It wraps before that.
const BLOCK_CHARACTERS: usize = 32;
/// The characters that a row needs to have a column for V. The chips show what is live too.
const CHARACTERS_FOR_V: usize = 100;
/// The characters of the set of all variables, past which that column would cut most sets short.
const LONGEST_V: usize = 15;
/// The characters that a folded row needs to have the states beside the block.
const CHARACTERS_BESIDE_BLOCK: usize = 52;

#[derive(Properties, PartialEq)]
pub struct TwinRowsProps {
    pub runs: Snapshot<TwinRuns>,
    pub current: u64,
}

#[component]
pub fn TwinRows(props: &TwinRowsProps) -> Html {
    let runs = props.runs.borrow();
    let program = &runs.run.machine.semantics.program;
    let has_v = name_characters(program, 2) <= LONGEST_V;
    let (drawn, current) = (props.runs.clone(), props.current);
    let draw_row = move |(step, space)| {
        let row =
            RowProps::of(&drawn.borrow(), step, step == current, state_characters(space, has_v));
        html! { <Row key={step} ..row /> }
    };
    html! {
        <StepTable
            class={if has_v { "twins" } else { "twins without-v" }}
            heads={HEADS}
            least_width={least_width(program)}
            {current}
            last={runs.run.extent().last_step()}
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

#[derive(Properties, PartialEq)]
struct RowProps {
    step: u64,
    is_current: bool,
    block: Text,
    live: Text,
    states: [Chips; 2],
    agree: bool,
    is_premise_unmet: bool,
}

impl RowProps {
    fn of(runs: &TwinRuns, step: u64, is_current: bool, characters: usize) -> Self {
        let (twins, pair) = (&runs.run.machine, runs.at(step));
        let printer = Printer::new(&twins.semantics.program, BLOCK_CHARACTERS);
        let are_together = pair.runs[0].statement == pair.runs[1].statement;
        Self {
            step,
            is_current,
            block: next_block(twins, printer, &pair),
            live: if are_together {
                printer.variables(&twins.table[twins.cell(&pair)])
            } else {
                Text::default()
            },
            states: [0, 1].map(|run| state_chips(twins, &pair, step, run, characters)),
            agree: twins.agree(&pair),
            is_premise_unmet: is_premise_unmet(&pair),
        }
    }
}

/// Then the theorem promises nothing, and differing is no fault.
fn is_premise_unmet(pair: &Pair) -> bool {
    pair.disagreement.is_some_and(|disagreement| !disagreement.refutes())
}

fn next_block(twins: &Twins, printer: Printer, pair: &Pair) -> Text {
    let [first, second] = pair.runs.each_ref().map(|run| twins.semantics.label(run));
    let [one, other] = [first, second].map(|label| match label {
        None => text!("the end"),
        Some(label) if first == second => printer.labelled(label),
        Some(label) => text!("label §", printer.label(label)),
    });
    if first == second { one } else { text!("§ vs §", one, other) }
}

/// The state of the run with index `run`, which is 0 or 1.
fn state_chips(twins: &Twins, pair: &Pair, step: u64, run: usize, characters: usize) -> Chips {
    let [first, second] = &pair.runs;
    // Runs that have gone different ways each have their own live variables.
    let live = &twins.table[twins.cell_of(pair, run)];
    let promised = Some(live).filter(|_| !is_premise_unmet(pair));
    let is_overwritten =
        |variable| twins.overwrites.iter().any(|set| set.step == step && set.variable == variable);
    let accent = |variable: Variable| {
        if run == 1 && is_overwritten(variable) {
            Some(Accent::Overwritten)
        } else {
            twin_accent([&first.state, &second.state], promised, variable)
        }
    };
    Chips::fitting(characters, &twins.semantics.program, &pair.runs[run].state, live, accent)
}

/// How `variable` stands out in the chips of two states that are promised to agree on a set, or on none.
pub fn twin_accent(
    [first, second]: [&State; 2],
    promised: Option<&Set>,
    variable: Variable,
) -> Option<Accent> {
    let is_promised = promised.is_some_and(|set| set.contains(variable.0));
    let accent = if is_promised { Accent::Wrong } else { Accent::Differs };
    (first[variable] != second[variable]).then_some(accent)
}

#[component]
fn Row(props: &RowProps) -> Html {
    let onclick = use_dispatch().sends(PlayerAction::Move(Move::To(props.step)));
    let relation = match props.agree {
        true => verdict(Some(true), "agree"),
        false if props.is_premise_unmet => verdict(None, "differ"),
        false => verdict(Some(false), "apart"),
    };
    html! {
        <tr class={classes!(props.is_current.then_some("current"))} data-row={props.step.to_string()} {onclick}>
            { step_cell(props.step) }
            { text_cell(&props.block) }
            { text_cell(&props.live) }
            <td>{ chips(&props.states[0], None) }</td>
            <td>{ relation }</td>
            <td>{ chips(&props.states[1], None) }</td>
        </tr>
    }
}
