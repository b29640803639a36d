//! The Trace pane: the configurations of a run, and the derivation of the current step.

mod configurations;
mod detail;

use whilelab_core::explain::outcome;
use whilelab_core::notation::Printer;
use whilelab_core::text;
use yew::prelude::*;

use super::parts::{CELL_ROOM, Parts};
use crate::lab::Lab;
use crate::state::Results;
use crate::widgets::{field, player, remark, typeset};

pub fn view(lab: &Lab, results: &Results) -> Parts {
    let printer = Printer::new(&results.program, CELL_ROOM);
    let (step, configuration) = results.configuration(lab.session.step);
    let next = results
        .semantics
        .label(&configuration)
        .map_or(text!("The run has ended"), |label| text!("Next is §", printer.block(label)));
    let tools = html! {<>
        {field(lab, "Start state", "state", &lab.session.state, "x = 4, y = 1", &results.start_remark)}
        {player(lab, &text!("§, in §", next, printer.state(&configuration.state)))}
    </>};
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
    let body = html! {<>
        {remark(&results.start_remark)}
        <div class={classes!("halves", is_old.then_some("old"))}>
            <div class="major">
                {configurations::view(lab, results, step)}
                <div key="foot" class="foot">
                    <span class="chips" aria-hidden="true">
                        <span class="chip live">{"live"}</span><span class="chip dead">{"dead"}</span><span class="chip changed">{"changed"}</span>
                    </span>
                    <p>{typeset(&outcome)}</p>
                </div>
            </div>
            <div class="minor" tabindex="0">{detail::view(results, step, &configuration)}</div>
        </div>
    </>};
    Parts { tools, body }
}
