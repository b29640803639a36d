//! What each step of an iteration did, and what the whole of it cost.

use whilelab_core::analysis::{Cell, Progress, Side, Start, Status, Strategy};
use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::presentation::AnyTable;
use whilelab_core::text;

use super::equations::{EquationWriter, system_name};

const THEOREM_1: &str = "*Theorem 1:* § and § have the same least solution. One column iterates \
    the equations, and the other raises a cell only when a constraint fails. §";

/// `⊥`, `F(⊥)`, `F²(⊥)` and so on. A table that widening has had a part in is no power of F.
pub fn round_name(table: &AnyTable, round: u64, start: Start) -> Text {
    match round {
        0 => text!("$§$", end_of_lattice(start)),
        _ if table.is_widened => text!("Round §", round),
        1 => text!("$F(§)$", end_of_lattice(start)),
        _ => text!("$F^{§}(§)$", round, end_of_lattice(start)),
    }
}

fn end_of_lattice(start: Start) -> &'static str {
    if start == Start::Top { "⊤" } else { "⊥" }
}

/// A headline for the last step, which says so if it widened or narrowed.
pub fn headline(
    writer: EquationWriter,
    progress: &Progress,
    strategy: Strategy,
    start: Start,
) -> Text {
    let step = step(writer, progress, strategy, start);
    if !progress.widened.is_empty() {
        text!("*Widening.* §", step)
    } else if progress.was_narrowing {
        text!("*Narrowing.* §", step)
    } else if progress.status == Status::Narrowing {
        text!("§ The widened table is stable, so narrowing starts next.", step)
    } else {
        step
    }
}

fn step(writer: EquationWriter, progress: &Progress, strategy: Strategy, start: Start) -> Text {
    let (printer, from) = (writer.printer, end_of_lattice(start));
    let changes = match progress.changed.len() as u64 {
        0 => "nothing changes".to_owned(),
        1 => "1 cell changes".to_owned(),
        count => format!("{} change", counted(count, "cell")),
    };
    let label = progress.visited.map(|label| printer.label(label)).unwrap_or_default();
    match strategy {
        _ if progress.steps == 0 => {
            let first = Side::Entry.of(writer.table.system().flow.init);
            if writer.table.lattice().means_no_run(&writer.table[first]) {
                text!("*Every cell starts at ⊥*, which says that no run has come there yet.")
            } else {
                text!("*Every cell starts at §*, which here is §.", from, writer.value(first))
            }
        }
        // After widening, the table is no longer an iterate of F.
        Strategy::Simultaneous if progress.has_widened => text!(
            "*Round §:* every equation is evaluated on the table before, and §.",
            progress.steps,
            changes
        ),
        Strategy::Simultaneous => text!(
            "$F^{§}(§)$: every equation is evaluated on the table before, and §.",
            progress.steps,
            from,
            changes
        ),
        Strategy::RoundRobin => text!("*Pass §, label §:* §.", progress.passes, label, changes),
        Strategy::Worklist if progress.added.is_empty() => {
            text!("*Take § from the worklist:* §, and no label is added.", label, changes)
        }
        Strategy::Worklist => {
            let template = "*Take § from the worklist:* §, so § must be looked at again.";
            text!(template, label, changes, printer.labels(&progress.added))
        }
    }
}

/// What has been reached at the end, with widening or without.
pub fn ending(progress: &Progress, start: Start, above_least: u64) -> Text {
    if !progress.has_widened {
        return conclusion(start, above_least);
    }
    text!(
        "*This table solves the constraints.* Widening was used, so it may be above the least solution."
    )
}

/// What has been reached without widening. `above_least` counts the cells that differ from the least solution.
fn conclusion(start: Start, above_least: u64) -> Text {
    match (start, above_least) {
        (Start::Bottom, _) => text!(
            "*This is a fixed point*, and since it was reached from $⊥$ it is the least solution, $lfp(F)$."
        ),
        (Start::Top, 0) => text!(
            "*This is the greatest solution.* It is also the least, so these equations have only one."
        ),
        (Start::Top, count) => text!(
            "*This is the greatest solution.* It differs from the least in §: round a loop, cells can support each other in the value that they began with.",
            counted(count, "cell")
        ),
    }
}

/// Theorem 1, on a table of `cells` of which `differing` have another least value under the constraints.
pub fn theorem_1(table: &AnyTable, cells: u64, differing: u64) -> Text {
    let finding = match differing {
        0 => text!("Here they are equal in all §.", counted(cells, "cell")),
        count => text!("*Here they differ* in §.", counted(count, "cell")),
    };
    text!(THEOREM_1, system_name(table, false), system_name(table, true), finding)
}

/// The work of a finished iteration.
pub fn work(progress: &Progress, strategy: Strategy) -> String {
    let steps = match strategy {
        Strategy::Simultaneous => counted(progress.steps, "round"),
        Strategy::RoundRobin => {
            format!("{} {}", progress.passes, if progress.passes == 1 { "pass" } else { "passes" })
        }
        Strategy::Worklist => counted(progress.steps, "visit"),
    };
    format!("{steps}, {}", counted(progress.evaluations, "evaluation"))
}

/// Why `cell` has its value in `after`: its equation, with the values that the step read.
pub fn reason(
    before: EquationWriter,
    after: EquationWriter,
    progress: &Progress,
    cell: Cell,
) -> Text {
    // Visiting a label updates the side where values arrive first, and the other side reads that.
    let reads_fresh = progress.visited.is_some() && cell.side != after.table.system().incoming();
    let reader = if reads_fresh { after } else { before };
    let (worked, old) = (reader.worked(cell), before.value(cell));
    if progress.widened.contains(&cell) {
        let template = "§, which is still growing, so widening takes it from § to §";
        text!(template, worked, old, after.value(cell))
    } else if progress.changed.contains(&cell) {
        text!("§, which was §", worked, old)
    } else if progress.has_widened && reader.result(cell).as_str() != old.as_str() {
        text!("§, which the widened § covers already", worked, old)
    } else {
        text!("§, as before", worked)
    }
}
