//! A row for each step of the twin runs, and whether they are related there.

use std::rc::Rc;

use whilelab_core::correctness::twins::{Pair, Parting, Twins};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::Variable;
use whilelab_core::text;
use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::markup::{Child, tag};
use crate::panes::parts::{cell, verdict};
use crate::panes::steps::{Window, step_row};
use crate::state::trial::Trial;
use crate::widgets::{Chips, Drawn, Room, chips, memo};

/// Characters that a row needs to have a column for V. The chips show what is live too.
const ROOM_FOR_V: usize = 100;
/// Characters of the set of all variables, past which that column would cut most sets short.
const LONGEST_V: usize = 15;
/// And that a folded row needs to have the states beside the block.
const ROOM_BESIDE_BLOCK: usize = 52;

pub fn view(lab: &Lab, trial: &Trial, current: u64) -> Html {
    let window = Window::round(current, trial.runs.borrow().run.extent().last_step());
    let (runs, base) = (trial.runs.clone(), window.base());
    let has_v = letters(&trial.tested.twins, 2) <= LONGEST_V;
    let rows = move |lab: &Lab, range: std::ops::Range<usize>, room: Room| {
        let exploration = runs.borrow();
        let twins = &exploration.run.machine;
        let row = |row: usize| {
            let step = base + row as u64;
            let pair = exploration.at(step);
            let printer = Printer::new(&twins.semantics.program, block_room(room, has_v));
            let line = Line {
                row,
                step,
                is_current: step == current,
                block: next_block(twins, printer, &pair),
                live: match pair.runs[0].statement == pair.runs[1].statement {
                    true => printer.variables(&twins.table[twins.cell(&pair)]),
                    false => Text::default(),
                },
                chips: [0, 1].map(|run| state(twins, &pair, step, run, chips_room(room, has_v))),
                agree: twins.agree(&pair),
                began_unrelated: pair.parting == Some(Parting::Premise),
                messages: lab.messages.clone(),
            };
            memo(row, line)
        };
        range.map(row).collect()
    };
    let heads = ["Step", "Next block", "Live here, $V$", "Run 1", "$∼_{V}$", "Run 2"];
    let class = if has_v { "twins" } else { "twins without-v" };
    window.table(lab, class, &heads, least_width(&trial.tested.twins), Rc::new(rows))
}

/// The characters of the first few names, with `extra` for each.
fn letters(twins: &Twins, extra: usize) -> usize {
    let program = &twins.semantics.program;
    program.variables().take(9).map(|name| program.variable_name(name).len() + extra).sum()
}

// These three follow the columns that `tables.css` gives the table.

/// In rem: the width at which both states fit side by side, if their values are short.
fn least_width(twins: &Twins) -> usize {
    (letters(twins, 5) * 5 / 4 + 8).clamp(30, 60)
}

fn block_room(Room { characters, is_folded }: Room, has_v: bool) -> usize {
    match characters {
        ..ROOM_BESIDE_BLOCK if is_folded => characters.saturating_sub(22).max(10),
        _ if is_folded || (has_v && characters >= ROOM_FOR_V) => 12,
        _ => (characters / 7).max(12),
    }
}

fn chips_room(Room { characters, is_folded }: Room, has_v: bool) -> usize {
    match characters {
        ..ROOM_BESIDE_BLOCK if is_folded => characters.saturating_sub(10),
        _ if is_folded => characters - 24,
        ROOM_FOR_V.. if has_v => (characters - 17) * 35 / 100,
        _ => characters.saturating_sub(15) * 39 / 100,
    }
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

fn state(twins: &Twins, pair: &Pair, step: u64, run: usize, room: usize) -> Chips {
    let [first, second] = &pair.runs;
    // Runs that have gone different ways each have their own live variables.
    let live = &twins.table[twins.cell_of(pair, run)];
    let accent = |variable: Variable| {
        let is_overwritten = twins
            .overwrites
            .iter()
            .any(|overwrite| (overwrite.step, overwrite.variable) == (step, variable));
        match first.state[variable] == second.state[variable] {
            _ if run == 1 && is_overwritten => Some("overwritten"),
            true => None,
            false => Some(if live.contains(variable.0) { "wrong" } else { "differs" }),
        }
    };
    Chips::of(&twins.semantics.program, &pair.runs[run].state, live, room, &accent)
}

#[derive(PartialEq)]
struct Line {
    row: usize,
    step: u64,
    is_current: bool,
    block: Text,
    live: Text,
    chips: [Chips; 2],
    agree: bool,
    /// Then the theorem promises nothing, and runs that differ are no fault.
    began_unrelated: bool,
    messages: Callback<Message>,
}

impl Drawn for Line {
    fn draw(&self) -> Html {
        let relation = match self.agree {
            true => verdict(Some(true), "agree"),
            false if self.began_unrelated => verdict(None, "differ"),
            false => verdict(Some(false), "apart"),
        };
        step_row(&self.messages, self.step, self.row)
            .class_if(self.is_current, "current")
            .with(cell(&self.block))
            .with(cell(&self.live))
            .with(tag("td").with(chips(&self.chips[0])))
            .with(tag("td").with(relation))
            .with(tag("td").with(chips(&self.chips[1])))
            .html()
    }
}
