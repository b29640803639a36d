//! Beside the trace: the derivation of the next step, and a forward analysis held against the run.

use whilelab_core::analysis::{Finding, Observation};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Configuration, Rule};
use whilelab_core::text;
use whilelab_lab::explain::derivation::{Derivation, evaluation, rule_name, state_name};
use yew::prelude::*;

use crate::markup::{Child, div, fragment, span, tag};
use crate::panes::parts::{CELL_ROOM, NOTE_ROOM, verdict};
use crate::state::Results;
use crate::widgets::{lines, typeset};

/// Inferences, and observations, past which the rest are counted and not drawn.
const MOST_LINES: usize = 8;
const MOST_OBSERVATIONS: usize = 30;

pub fn view(results: &Results, step: u64, configuration: &Configuration) -> Html {
    fragment()
        .with(held_against_run(results, step))
        .with(derivation(results, step, configuration))
        .html()
}

fn derivation(results: &Results, step: u64, configuration: &Configuration) -> Html {
    let (semantics, printer) = (&results.semantics, Printer::new(&results.program, CELL_ROOM));
    let wide = Printer::new(&results.program, NOTE_ROOM);
    let Some(label) = semantics.label(configuration) else {
        return fragment()
            .with(tag("h3").with("The run has terminated"))
            .with(lines(&[text!("$§ = §$", state_name(step), wide.state(&configuration.state))]))
            .html();
    };
    let value =
        evaluation(&results.semantics, wide, label, &configuration.state, step).unwrap_or_default();
    let Some(Derivation { lines: inferences, legend }) =
        Derivation::top(semantics, printer, configuration, step, Some(MOST_LINES))
    else {
        return fragment()
            .with(tag("h3").with("No step can be taken"))
            .with(lines(&[value]))
            .html();
    };
    let infer = |premise: Html, (conclusion, rule): &(Text, Rule)| {
        div("inference")
            .with(premise)
            .with(span("conclusion").with(typeset(&conclusion.quiet())))
            .with(span("rule").with(typeset(&rule_name(*rule))))
            .html()
    };
    let rest = (semantics.parts(configuration).len() - inferences.len()) as u64;
    fragment()
        .with(tag("h3").with("Derivation of the next step"))
        .with(div("derivation").with(inferences.iter().fold(Html::default(), infer)))
        .with(lines(&[
            if rest > 0 {
                text!("…and § more by §, down to the whole statement.", rest, rule_name(Rule::Seq1))
            } else {
                Text::default()
            },
            value,
        ]))
        .with(div("muted").with(lines(&legend)))
        .html()
}

fn held_against_run(results: &Results, step: u64) -> Option<Html> {
    let watch = results.watch.as_ref()?.borrow();
    let heading = tag("h3").with("The analysis against this run").html();
    if watch.extent().last_step() < step {
        return Some(
            fragment().with(heading).with(tag("p").class("muted").with("Catching up…")).html(),
        );
    }
    let (history, table, printer) =
        (watch.at(step), &*results.table, Printer::new(&results.program, CELL_ROOM));
    let observations = table.observe(&history, printer);
    let item = |seen: &Observation| {
        let sign = match seen.finding {
            Finding::Holds => verdict(Some(true), ""),
            Finding::Fails => verdict(Some(false), "fails"),
            Finding::Inconclusive => verdict(None, ""),
        };
        tag("li").with(sign).with(" ").with(typeset(&seen.sentence)).html()
    };
    let (held, others): (Vec<_>, Vec<_>) =
        observations.iter().partition(|seen| seen.finding == Finding::Holds);
    let summary = match observations.len() {
        0 => text!("There is nothing to check at this point."),
        count if count > MOST_OBSERVATIONS => {
            text!("In all, § of § hold.", held.len() as u64, count as u64)
        }
        _ => Text::default(),
    };
    Some(
        fragment()
            .with(heading)
            .with(
                tag("ul")
                    .class("plain")
                    .each(others.into_iter().chain(held).take(MOST_OBSERVATIONS).map(item)),
            )
            .with(lines(&[summary]))
            .html(),
    )
}
