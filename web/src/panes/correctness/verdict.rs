//! What the table under test solves, which constraints it breaks, and the runs that refute it.

use whilelab_core::correctness::judge::Mismatch;
use whilelab_core::correctness::twins::{Overwrite, harmful_overwrite};
use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::equations::Writer;
use whilelab_lab::explain::twins::{counterexample, mismatch};
use yew::prelude::*;

use super::back_to_exercise;
use crate::lab::Lab;
use crate::markup::{Child, div, tag};
use crate::panes::parts::{CELL_ROOM, Parts, live_at_end, verdict};
use crate::state::trial::Tested;
use crate::state::{Action, Results};
use crate::widgets::{button, lines, remark, typeset};

const MOST_SHOWN: usize = 8;

const INVITATION: &str = "Take a variable out of an entry, and WhileLab looks for two runs that \
    show why it was needed.";

const NONE_FOUND: &str = "Looked for a counterexample in § of start states. *None found*, but \
    the search is bounded, so one may still exist.";

pub fn view(lab: &Lab, results: &Results) -> Option<Parts> {
    let tested = &results.trial.as_ref()?.tested;
    let (judgement, writer) =
        (&tested.judgement, Writer { symbol: "live", ..Writer::new(&tested.live, CELL_ROOM) });
    let claims = [
        (
            judgement.solves_constraints(),
            ["solves the constraints $LV^{⊆}$", "does not solve the constraints $LV^{⊆}$"],
        ),
        (
            judgement.solves_equations(),
            ["solves the equations $LV^{=}$", "does not solve the equations $LV^{=}$"],
        ),
        (judgement.is_least(), ["is the least solution", "is not the least solution"]),
    ];
    let claim = |(holds, words): (bool, [&str; 2])| {
        tag("li")
            .with(verdict(Some(holds), ""))
            .with(typeset(&text!(words[usize::from(!holds)])))
            .html()
    };
    let unknown = tested
        .remarks
        .iter()
        .take(MOST_SHOWN)
        .map(|(cell, message)| text!("§: §", writer.name(*cell), Text::from_message(message)));
    let is_elsewhere = !lab.session.analysis.is_live_variables();
    let body = div("reading")
        .set("tabindex", "0")
        .with(back_to_exercise(lab))
        .with(
            tag("div")
                .set("role", "status")
                .with(tag("ul").class("plain").each(claims.into_iter().map(claim)))
                .each(
                    unknown
                        .map(|text| tag("p").class("remark warning").with(typeset(&text)).html()),
                )
                .with(refutation(lab, results, writer))
                .with(lines(&faults(tested, writer)))
                .with(lines(&[none_found(tested).unwrap_or_default()])),
        )
        .with(remark(&results.live_remark))
        .with(is_elsewhere.then(|| {
            tag("p")
                .class("remark warning")
                .with("This mode is about live variables, whichever analysis the others show.")
        }))
        .html();
    Some(Parts { tools: live_at_end(lab, results), body })
}

/// The worst kind of fault that the table has, cell by cell.
fn faults(tested: &Tested, writer: Writer) -> Vec<Text> {
    let listed = |mismatches: &[Mismatch], write: &dyn Fn(&Mismatch) -> Text| {
        let rest = mismatches.len().saturating_sub(MOST_SHOWN) as u64;
        mismatches
            .iter()
            .take(MOST_SHOWN)
            .map(write)
            .chain((rest > 0).then(|| text!("…and §.", counted(rest, "more cell"))))
            .collect::<Vec<_>>()
    };
    let judgement = &tested.judgement;
    if !judgement.solves_constraints() {
        return listed(&judgement.violations, &|fault| mismatch(writer, fault, true));
    }
    let mut texts = if judgement.solves_equations() {
        listed(&judgement.above_least, &|fault| {
            text!(
                "§ has § beyond the least solution.",
                writer.name(fault.cell),
                writer.printer.variables(&fault.variables)
            )
        })
    } else {
        listed(&judgement.surplus, &|fault| mismatch(writer, fault, false))
    };
    texts.insert(
        0,
        if judgement.is_least() {
            text!(INVITATION)
        } else {
            text!("*It is safe, but less precise.* By Theorem 2 no counterexample exists.")
        },
    );
    texts
}

fn none_found(tested: &Tested) -> Option<Text> {
    let hunt = tested.hunt.as_ref()?.borrow();
    (hunt.is_over && hunt.search.found().is_none())
        .then(|| text!(NONE_FOUND, counted(hunt.search.trials(), "pair")))
}

/// A counterexample to load, or else an overwrite that does harm.
fn refutation(lab: &Lab, results: &Results, writer: Writer) -> Option<Html> {
    let (trial, printer) = (results.trial.as_ref()?, writer.printer);
    let hunt = trial.tested.hunt.as_ref()?.borrow();
    let offer =
        |text: Text, action: Option<Html>| div("remark offer").with(lines(&[text])).with(action);
    if !hunt.is_over {
        return Some(offer(text!("Looking for a counterexample…"), None).html());
    }
    if let Some(found) = hunt.search.found() {
        let text =
            text!("*Counterexample.* §", counterexample(&trial.tested.twins, printer, found));
        let load =
            button("Load the counterexample").primary(true).sends(lab, Action::LoadCounterexample);
        return Some(offer(text, Some(load)).class("error").html());
    }
    let Overwrite { step, variable, value } =
        harmful_overwrite(&trial.runs.borrow().run, &results.least.table)?;
    let name = results.program.variable_name(variable);
    let text = text!(
        "Try overwriting § at step §, where the table wrongly calls it dead.",
        printer.variable(variable),
        step
    );
    let action = Action::Overwrite(step, format!("{name} = {value}"));
    let overwrite = button("Overwrite it").primary(true).sends(lab, action);
    Some(offer(text, Some(overwrite)).html())
}
