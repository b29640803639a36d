//! Each lemma, worked out on the step that the twin runs take next.

use whilelab_core::correctness::lemmas::{Checks, Transition, Verdict};
use whilelab_core::correctness::twins::Pair;
use whilelab_core::notation::Printer;
use whilelab_core::semantics::Halt;
use whilelab_core::text;
use whilelab_lab::explain::lemmas::{Worked, worked};
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, fragment, span, tag};
use crate::panes::parts::{NOTE_ROOM, Parts, disclosure, verdict};
use crate::state::Results;
use crate::widgets::{lines, typeset};

pub fn view(lab: &Lab, results: &Results) -> Option<Parts> {
    let exploration = results.trial.as_ref()?.runs.borrow();
    let (run, step) = (&exploration.run, exploration.clamp(lab.session.step));
    let (twins, pair) = (&*run.machine, exploration.at(step));
    // Where the runs have ended or just parted, the step that brought them there is the one to look at.
    let before: Option<Pair> = step.checked_sub(1).map(|step| exploration.at(step));
    let has_parted = |before: &&Pair| {
        before.parting.is_none() && pair.parting.is_some_and(|parting| parting.refutes())
    };
    let looks_back =
        before.as_ref().filter(|before| has_parted(before) || pair.runs[0].statement.is_none());
    let from = step - u64::from(looks_back.is_some());
    let content = match Transition::of(twins, looks_back.unwrap_or(&pair)) {
        Ok(transition) => {
            let checks = Checks::of(&results.least, &twins.table, &transition);
            let mut items = worked(
                Printer::new(&results.program, NOTE_ROOM),
                &twins.table,
                &transition,
                &checks,
            );
            // The last two are what the lemmas are for, so they must not be the ones out of sight.
            items.rotate_right(2);
            fragment()
                .each(items.iter().map(item))
                .with(
                    tag("p")
                        .class("muted")
                        .with("A check on one run illustrates a result. It does not prove it."),
                )
                .html()
        }
        Err(Halt::Terminated) => {
            lines(&[text!("Run 1 has terminated, so it has no step to check.")])
        }
        Err(_) => {
            lines(&[text!("Run 1 can take no step from here, so there is nothing to check.")])
        }
    };
    let tools = span("muted").with(typeset(&text!("step § → §", from, from + 1))).html();
    Some(Parts { tools, body: div("reading lemmas").set("tabindex", "0").with(content).html() })
}

fn item(worked: &Worked) -> Html {
    let sign = match worked.check.verdict() {
        Verdict::Holds => verdict(Some(true), "holds"),
        Verdict::Fails => verdict(Some(false), "fails"),
        Verdict::PremiseNotMet => verdict(None, "premise not met"),
    };
    // Without its premise a result claims nothing, but a false conclusion shows why it needs one.
    let is_false = !worked.check.premise && worked.check.conclusion == Some(false);
    let summary = fragment()
        .with(tag("strong").with(worked.name))
        .with(" ")
        .with(span("claim").with(span("gist").with(typeset(&worked.summary))).with(
            is_false.then(|| fragment().with(" ").with(verdict(Some(false), "conclusion fails"))),
        ))
        .with(" ")
        .with(sign)
        .html();
    disclosure(
        summary,
        fragment()
            .with(lines(&worked.statement))
            .with(div("instance").with(lines(&worked.details)))
            .html(),
    )
}
