//! The Trace pane: the configurations of a run, and the derivation of the current step.

mod configurations;
mod detail;

use whilelab_core::notation::Printer;
use whilelab_core::text;
use whilelab_lab::explain::outcome;

use super::parts::{CELL_ROOM, Parts};
use crate::lab::Lab;
use crate::markup::{Child, div, fragment, span, tag};
use crate::state::Results;
use crate::widgets::{field, player, remark, typeset};

pub fn view(lab: &Lab, results: &Results) -> Parts {
    let printer = Printer::new(&results.program, CELL_ROOM);
    let (step, configuration) = results.configuration(lab.session.step);
    let next = results
        .semantics
        .label(&configuration)
        .map_or(text!("The run has ended"), |label| text!("Next is §", printer.block(label)));
    let tools = fragment()
        .with(field(
            lab,
            "Start state",
            "state",
            &lab.session.state,
            "all 0",
            &results.start_remark,
        ))
        .with(player(lab, &text!("§, in §", next, printer.state(&configuration.state))))
        .html();
    let exploration = results.run.borrow();
    let extent = exploration.run.extent();
    let outcome = match extent.ending {
        None if exploration.is_busy() => text!("Running…"),
        None if exploration.stopped => {
            text!("*Stopped* after § steps, with no end and no repeat so far.", extent.steps)
        }
        _ => outcome::sentence(
            printer,
            extent,
            results.semantics.label(&exploration.run.at(extent.steps)),
        ),
    };
    let is_old = results.start_remark.as_ref().is_some_and(|remark| remark.is_error);
    let body = fragment()
        .with(remark(&results.start_remark))
        .with(
            div("halves")
                .class_if(is_old, "old")
                .with(
                    div("major").with(configurations::view(lab, results, step)).with(
                        div("foot")
                            .key("foot")
                            .with(
                                span("chips")
                                    .set("aria-hidden", "true")
                                    .with(span("chip live").with("live"))
                                    .with(span("chip dead").with("dead"))
                                    .with(span("chip changed").with("changed")),
                            )
                            .with(tag("p").with(typeset(&outcome))),
                    ),
                )
                .with(div("minor").set("tabindex", "0").with(detail::view(
                    results,
                    step,
                    &configuration,
                ))),
        )
        .html();
    Parts { tools, body }
}

pub fn derivation(lab: &Lab, results: &Results) -> Parts {
    let (step, configuration) = results.configuration(lab.session.step);
    let body =
        div("reading").set("tabindex", "0").with(detail::view(results, step, &configuration));
    Parts { tools: span("muted").with(format!("from step {step}")).html(), body: body.html() }
}
