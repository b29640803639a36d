//! What became of a run, in words.

use crate::counts::counted;
use crate::notation::{Printer, Text};
use crate::semantics::{Cycle, Ending, Extent, Halt};
use crate::syntax::Label;
use crate::text;

/// `terminated`, `stuck`, `diverges` or `limit`.
pub fn key(extent: Extent) -> &'static str {
    match extent.ending {
        Some(Ending::Halts(Halt::Terminated)) => "terminated",
        Some(Ending::Halts(Halt::Stuck)) => "stuck",
        Some(Ending::Diverges(_)) => "diverges",
        Some(Ending::Halts(Halt::TooLarge)) | None => "limit",
    }
}

/// `last` is the label that the run has come to.
pub fn sentence(printer: Printer, extent: Extent, last: Option<Label>) -> Text {
    let (steps, block) = (
        counted(extent.steps, "step"),
        last.map(|label| printer.labelled(label)).unwrap_or_default(),
    );
    match extent.ending {
        Some(Ending::Halts(Halt::Terminated)) => text!("*The run terminates* after §.", steps),
        Some(Ending::Halts(Halt::Stuck)) => text!(
            "*The run is stuck* after §: § divides by zero, so no rule applies.",
            steps,
            block
        ),
        Some(Ending::Halts(Halt::TooLarge)) => {
            text!(
                "*The run stops at a limit* after §: § would make an integer of more than 65,536 bits.",
                steps,
                block
            )
        }
        Some(Ending::Diverges(Cycle { start, length })) => text!(
            "*The run diverges.* The configuration of step § comes round again at step §, and so every § for ever.",
            start,
            start + length,
            counted(length, "step")
        ),
        None => text!(
            "*The run has reached the limit* of § with no end and no repeat. It may or may not terminate.",
            steps
        ),
    }
}
