//! The offer to remove dead assignments, and the runs before and after.

use whilelab_core::correctness::dead::could_divide_by_zero;
use whilelab_core::counts::counted;
use whilelab_core::notation::Printer;
use whilelab_core::syntax::Label;
use whilelab_core::text;
use whilelab_lab::explain::removal;
use whilelab_lab::link::Mode;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, fragment, tag};
use crate::panes::parts::note;
use crate::state::{Action, Removal, Results, Selection};
use crate::widgets::{Icon, button, lines};

/// Dead assignments belong to live variables.
pub fn is_on_topic(lab: &Lab) -> bool {
    lab.session.analysis.is_live_variables() || lab.session.mode == Mode::Correctness
}

pub fn view(lab: &Lab) -> Option<Html> {
    let results = lab.results.as_ref()?;
    let compared = lab.passing.removal.as_ref().map(|removal| comparison(lab, results, removal));
    let dead = match lab.selection().label.filter(|label| results.dead.contains(label)) {
        _ if !is_on_topic(lab) => None,
        Some(label) => Some(note(offer(lab, results, label))),
        None => count(lab, results).filter(|_| !lab.session.embed),
    };
    (compared.is_some() || dead.is_some())
        .then(|| fragment().with(compared.map(note)).with(dead).html())
}

fn first_removable(results: &Results) -> Option<Label> {
    results.dead.iter().copied().find(|&label| !could_divide_by_zero(&results.program, label))
}

/// Leads to the offer, which would otherwise take the editor's room in nearly every program.
fn count(lab: &Lab, results: &Results) -> Option<Html> {
    let label = Some(first_removable(results).unwrap_or(*results.dead.first()?));
    let choose = Action::Select(Selection { label, ..Selection::default() });
    let count = counted(results.dead.len() as u64, "dead assignment");
    Some(tag("button").class("aside").on_click(lab.on_click(choose.into())).with(count).html())
}

fn offer(lab: &Lab, results: &Results, label: Label) -> Html {
    let can_edit = !lab.session.readonly;
    let remove = (can_edit && !could_divide_by_zero(&results.program, label))
        .then(|| button("Remove").hint("Replace it with skip").sends(lab, Action::Remove(label)));
    let remove_all = (can_edit && first_removable(results).is_some()).then(|| {
        button("Remove all").hint("Go on until none is left").sends(lab, Action::RemoveAll)
    });
    div("offer")
        .with(lines(&[removal::dead_assignment(&results.least, label)]))
        .with(div("tools").with(remove).with(remove_all))
        .html()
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
