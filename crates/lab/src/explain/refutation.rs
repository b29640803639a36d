//! How a refutation takes two runs apart, or why there may be none.

use whilelab_core::analysis::{Cell, Set, Side, Table};
use whilelab_core::correctness::live::search::{Effect, EffectKind, Obstacle, Refutation};
use whilelab_core::correctness::live::twins::Disagreement;
use whilelab_core::counts::counted;
use whilelab_core::integer::Integer;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::text;

/// What to change in which run, and what then happens.
pub fn refutation(printer: Printer, table: &Table<Set>, found: &Refutation) -> Text {
    let Refutation { start, at, point, states: [first, second], step, disagreement, effect } =
        found;
    let given = printer.program.variables().filter(|&variable| start[variable] != Integer::ZERO);
    let given = printer.list(given.map(|variable| printer.binding(start, variable)));
    let start =
        if given.is_empty() { text!("every variable at 0") } else { text!("$[§]$", given) };
    let when = if *at == 0 { text!("At once") } else { text!("After §", counted(*at, "step")) };
    let changes = first.differences(second).map(|variable| {
        let [old, new] = [first, second].map(|state| printer.number(&state[variable]));
        text!("§ from $§$ to $§$", printer.variable(variable), old, new)
    });
    let setting = text!(
        "Start with §. §, at the § of §, change § in run 2. The runs still agree on §, which is all that the \
         table calls live there.",
        start,
        when,
        point.side.name(),
        printer.label(point.label),
        printer.list(changes),
        printer.variables(&table[*point])
    );
    let unrelated = match disagreement {
        Disagreement::BrokenEdge => {
            text!("they do not agree at the entry of the next block, so Lemma 5 fails")
        }
        _ => text!("after step § they differ in a variable that the table calls live", *step),
    };
    match effect {
        Some(effect) if effect.step == *step => text!("§ Yet §.", setting, seen(printer, effect)),
        Some(effect) => text!("§ Yet §. And §.", setting, unrelated, seen(printer, effect)),
        None => text!("§ Yet §.", setting, unrelated),
    }
}

fn seen(printer: Printer, Effect { step, label, kind }: &Effect) -> Text {
    let deed = match kind {
        EffectKind::Values([first, second]) => {
            let (first, second) = (printer.number(first), printer.number(second));
            text!("computes $§$ in run 1 and $§$ in run 2", first, second)
        }
        EffectKind::Branch(holds) => {
            let [first, second] = if *holds { ["tt", "ff"] } else { ["ff", "tt"] };
            text!("is $§$ in run 1 and $§$ in run 2, so they go different ways", first, second)
        }
        EffectKind::Stuck(run) => text!("divides by zero in run § only", *run),
    };
    text!("at step §, § §", *step, printer.labelled(*label), deed)
}

/// Why a constraint that fails may do no harm that a run can show.
pub fn obstacle(printer: Printer, cell: Cell, missing: Text, obstacle: Obstacle) -> Text {
    let block = printer.labelled(cell.label);
    let reason = match (obstacle, cell.side) {
        (Obstacle::NotReached, Side::Entry) => text!("no run was seen to execute §", block),
        (Obstacle::NotReached, Side::Exit) => {
            text!("no run was seen to go on from § to a block where that matters", block)
        }
        (Obstacle::ReadToNoEffect, _) => {
            text!(
                "§ seems to read that to no effect: no other value was seen to change its result",
                block
            )
        }
        (Obstacle::FlowsIntoDead(assigned), _) => text!(
            "the value flows only into §, which the table calls dead after the step",
            printer.variable(assigned)
        ),
        (Obstacle::DeadAfterwards, _) => text!(
            "§ does not read that, and the table calls it dead wherever a run was seen to go next",
            block
        ),
        (Obstacle::AtTheEnd, _) => {
            text!(
                "that is needed only at the end, and no step follows that could show a difference"
            )
        }
    };
    let (side, label) = (cell.side.name(), printer.label(cell.label));
    text!("The § of § lacks §, but §.", side, label, missing, reason)
}
