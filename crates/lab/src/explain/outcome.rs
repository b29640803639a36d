//! What became of a run, in words.

use whilelab_core::counts::counted;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Cycle, Ending, Extent, Halt};
use whilelab_core::syntax::Label;
use whilelab_core::text;

/// `last` is the label that the run has come to.
pub fn sentence(printer: Printer, extent: Extent, last: Option<Label>) -> Text {
    let steps = counted(extent.steps, "step");
    let block = last.map(|label| printer.labelled(label)).unwrap_or_default();
    match extent.ending {
        Some(Ending::Halts(Halt::Terminated)) => text!("*The run terminates* after §.", steps),
        Some(Ending::Halts(Halt::Stuck)) => text!(
            "*The run is stuck* after §: § divides by zero, so no rule applies.",
            steps,
            block
        ),
        Some(Ending::Halts(Halt::TooLarge)) => {
            let template = "*The run stops at a limit* after §: § would make an integer of more than 65,536 bits.";
            text!(template, steps, block)
        }
        Some(Ending::Halts(Halt::TooCostly)) => text!(
            "*The run stops at a limit* after §: § does too much arithmetic on huge numbers for one step in a \
             browser. Split it into smaller assignments, or use the $whilelab$ command.",
            steps,
            block
        ),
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
