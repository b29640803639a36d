//! Two runs in lockstep, and whether they are related at each step.

use std::rc::Rc;

use whilelab_core::correctness::twins::{Pair, Twins, parting};
use whilelab_core::explain::twins::at_step;
use whilelab_core::fields;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Ending, Halt};
use whilelab_core::syntax::Variable;
use whilelab_core::text;
use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::markup::{Child, div, fragment, tag};
use crate::panes::parts::{CELL_ROOM, Parts, cell, note, verdict};
use crate::panes::steps::{Window, step_row};
use crate::state::trial::Trial;
use crate::state::{Action, Remark, Results};
use crate::widgets::{Chips, Drawn, button, chips, field, lines, memo, player, remark};

pub fn view(lab: &Lab, results: &Results) -> Option<Parts> {
    let (trial, session) = (results.trial.as_ref()?, &lab.session);
    let step = trial.runs.borrow().clamp(session.step);
    let sentence = sentence(trial, Printer::new(&results.program, CELL_ROOM), step);
    let overwrite = session.overwrites.get(&step.to_string()).unwrap_or_default();
    let overwrite_remark = Remark::of(&fields::state(overwrite, &results.program));
    let has_overwrites = session.overwrites.iter().any(|(_, text)| !text.trim().is_empty());
    let body = fragment()
        .with(
            div("strip tools")
                .key("starts")
                .with(field(lab, "Run 1", "state", &session.state, "all 0", &results.start_remark))
                .with(field(
                    lab,
                    "Run 2",
                    "second",
                    &session.second,
                    "as run 1",
                    &trial.second_remark,
                ))
                .with(button("Scramble the dead variables").sends(lab, Action::Scramble))
                .with(field(
                    lab,
                    "Overwrite in run 2 now",
                    &format!("overwrite.{step}"),
                    overwrite,
                    "name = 9",
                    &overwrite_remark,
                ))
                .with(
                    has_overwrites
                        .then(|| button("Clear overwrites").sends(lab, Action::ClearOverwrites)),
                ),
        )
        .with(pairs(lab, trial, step))
        .with(
            div("notes")
                .key("notes")
                .each(
                    [&results.start_remark, &trial.second_remark, &overwrite_remark]
                        .into_iter()
                        .filter_map(remark),
                )
                .with(note(lines(std::slice::from_ref(&sentence)))),
        )
        .html();
    Some(Parts { tools: player(lab, &sentence), body })
}

fn sentence(trial: &Trial, printer: Printer, step: u64) -> Text {
    let exploration = trial.runs.borrow();
    let (run, pair) = (&exploration.run, exploration.at(step));
    let parted =
        pair.parting.and_then(|_| parting(run)).map(|(at, _)| (at, run.at(at.saturating_sub(1))));
    let is_stuck = run.extent().ending == Some(Ending::Halts(Halt::Stuck))
        && step == run.extent().steps
        && pair.parting.is_none();
    let text = at_step(
        &run.machine,
        printer,
        &pair,
        step,
        parted.as_ref().map(|(at, before)| (*at, before)),
    );
    text!(if is_stuck { "§ Both are stuck on a division by zero." } else { "§" }, text)
}

fn pairs(lab: &Lab, trial: &Trial, current: u64) -> Html {
    let window = Window::round(current, trial.runs.borrow().run.extent().last_step());
    let (runs, base) = (trial.runs.clone(), window.base());
    let rows = move |lab: &Lab, range: std::ops::Range<usize>| {
        let exploration = runs.borrow();
        let row = |row: usize| {
            let step = base + row as u64;
            memo(
                row,
                line(
                    lab,
                    &exploration.run.machine,
                    (row, step, step == current),
                    &exploration.at(step),
                ),
            )
        };
        range.map(row).collect()
    };
    let heads = vec![
        text!("Step"),
        text!("Next block"),
        text!("Live here, $V$"),
        text!("Run 1"),
        text!("$∼_{V}$"),
        text!("Run 2"),
    ];
    window.table(lab, "twins", heads, Rc::new(rows))
}

fn line(
    lab: &Lab,
    twins: &Twins,
    (row, step, is_current): (usize, u64, bool),
    pair: &Pair,
) -> Line {
    let (semantics, live) = (&twins.semantics, &twins.table[twins.cell(pair)]);
    let (printer, [first, second]) = (Printer::new(&semantics.program, 24), &pair.runs);
    let mut blocks = [first, second]
        .map(|run| semantics.label(run).map_or(text!("the end"), |label| printer.labelled(label)))
        .to_vec();
    blocks.dedup();
    let chips = [0, 1].map(|run| {
        let accent = |variable: Variable| match first.state[variable] == second.state[variable] {
            _ if run == 1
                && twins
                    .overwrites
                    .iter()
                    .any(|overwrite| (overwrite.step, overwrite.variable) == (step, variable)) =>
            {
                Some("overwritten")
            }
            true => None,
            false => Some(if live.contains(variable.0) { "wrong" } else { "differs" }),
        };
        Chips::of(
            &semantics.program,
            &pair.runs[run].state,
            live,
            (lab.page.width as usize * 2 / 5).max(36),
            &accent,
        )
    });
    Line {
        row,
        step,
        is_current,
        block: if let [one, two] = &blocks[..] {
            text!("1: §, 2: §", one, two)
        } else {
            blocks.remove(0)
        },
        live: printer.variables(live),
        chips,
        agree: twins.agree(pair),
        messages: lab.messages.clone(),
    }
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
    messages: Callback<Message>,
}

impl Drawn for Line {
    fn draw(&self) -> Html {
        let cells = fragment()
            .with(cell(&self.block))
            .with(cell(&self.live))
            .with(tag("td").with(chips(&self.chips[0])))
            .with(
                tag("td")
                    .with(verdict(Some(self.agree), if self.agree { "agree" } else { "apart" })),
            )
            .with(tag("td").with(chips(&self.chips[1])))
            .html();
        step_row(&self.messages, self.step, self.row)
            .class_if(self.is_current, "current")
            .with(cells)
            .html()
    }
}
