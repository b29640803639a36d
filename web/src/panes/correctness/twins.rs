//! The Twin runs pane: two start states, the runs in lockstep, and what they show.

use whilelab_core::correctness::twins::parting;
use whilelab_core::fields;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Ending, Halt};
use whilelab_core::text;
use whilelab_lab::explain::twins::at_step;

use super::{back_to_exercise, pairs};
use crate::lab::Lab;
use crate::markup::{Child, div, fragment};
use crate::panes::parts::{CELL_ROOM, Parts, note};
use crate::state::trial::Trial;
use crate::state::{Action, Remark, Results};
use crate::widgets::{button, field, lines, player, remark};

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
        .with(pairs::view(lab, trial, step))
        .with(
            div("notes")
                .key("notes")
                .each(
                    [&results.start_remark, &trial.second_remark, &overwrite_remark]
                        .into_iter()
                        .filter_map(remark),
                )
                .with(note(lines(std::slice::from_ref(&sentence))))
                .with(back_to_exercise(lab)),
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
