//! The offer to remove dead assignments, and the runs before and after.

use whilelab_core::analysis::{Analysis, FactTable};
use whilelab_core::correctness::dead::could_divide_by_zero;
use whilelab_core::explain::removal;
use whilelab_core::link::Mode;
use whilelab_core::notation::Printer;
use whilelab_core::text;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, tag};
use crate::panes::parts::note;
use crate::state::{Action, Removal, Results};
use crate::widgets::{Icon, button, lines};

pub fn view(lab: &Lab) -> Option<Html> {
    let results = lab.results.as_ref()?;
    let is_on_topic =
        lab.session.analysis == Analysis::LiveVariables || lab.session.mode == Mode::Correctness;
    let parts: Vec<Html> = [
        lab.passing.removal.as_ref().map(|removal| comparison(lab, results, removal)),
        offer(lab, results).filter(|_| is_on_topic),
    ]
    .into_iter()
    .flatten()
    .collect();
    (!parts.is_empty()).then(|| note(parts.into_iter().collect()))
}

/// About the chosen assignment if it is dead, and otherwise the first that can go.
fn offer(lab: &Lab, results: &Results) -> Option<Html> {
    let (program, dead) = (&results.least.system().program, &results.dead);
    let removable = dead.iter().copied().find(|&label| !could_divide_by_zero(program, label));
    // Where room is short it waits to be asked, by a click on the assignment.
    let is_crowded =
        lab.session.embed || !lab.reading.parsed.problems.is_empty() || lab.page.height < 40;
    let label = lab
        .selection()
        .label
        .filter(|label| dead.contains(label))
        .or(removable.or(dead.first().copied()).filter(|_| !is_crowded))?;
    let can_edit = !lab.session.readonly;
    Some(
        div("offer")
            .with(lines(&[removal::dead_assignment(&results.least, label)]))
            .with(
                div("tools")
                    .with((can_edit && !could_divide_by_zero(program, label)).then(|| {
                        button("Remove")
                            .hint("Replace it with skip")
                            .sends(lab, Action::Remove(label))
                    }))
                    .with((can_edit && removable.is_some()).then(|| {
                        button("Remove all")
                            .hint("Go on until none is left")
                            .sends(lab, Action::RemoveAll)
                    })),
            )
            .html(),
    )
}

fn comparison(lab: &Lab, results: &Results, removed: &Removal) -> Html {
    let (before, after) = (removed.run.borrow(), results.run.borrow());
    let printer = Printer::new(&results.program, 120);
    let mut texts = vec![text!(
        if removed.count == 1 {
            "*§ assignment* is now $skip$."
        } else {
            "*§ assignments* are now $skip$."
        },
        removed.count as u64
    )];
    texts.extend(removal::compared(printer, &results.least, &before.run, &after.run));
    div("offer")
        .set("role", "status")
        .with(tag("div").with(lines(&texts)))
        .with(div("tools").with(button("Undo").sends(lab, Action::UndoRemoval)).with(
            button("Close the comparison").icon(Icon::Close).sends(lab, Action::CloseComparison),
        ))
        .html()
}
