//! Holds what the table says at the current step against what the run has really done.

use whilelab_core::analysis::AnyTable;
use whilelab_core::correctness::claims::{self, Observer};
use whilelab_core::notation::Printer;
use whilelab_core::semantics::Semantics;
use whilelab_lab::explain::claims::{footnotes, observed};
use yew::prelude::*;

use crate::components::common::finding_sign;
use crate::components::widgets::{CELL_CHARACTERS, message, paragraphs, typeset};
use crate::state::Shared;
use crate::state::jobs::{BackgroundRun, BackgroundSearch, Snapshot};

#[derive(Properties, PartialEq)]
pub struct ObservationsProps {
    pub observer: Snapshot<BackgroundSearch<Observer>>,
    pub run: Snapshot<BackgroundRun<Semantics>>,
    pub table: Shared<dyn AnyTable>,
    pub step: u64,
}

#[component]
pub fn Observations(props: &ObservationsProps) -> Html {
    let table = &**props.table;
    let printer = Printer::new(&table.system().program, CELL_CHARACTERS);
    let seen = props.observer.borrow().search.observe(table, &props.run.borrow().run, props.step);
    let content = match seen {
        None => html! { <p class="muted">{ "Catching up…" }</p> },
        Some(Err(problem)) => html! { <p class="remark error">{ message(&problem.message) }</p> },
        Some(Ok(seen)) => list(printer, &seen),
    };
    html! { <><h3>{ "The analysis against this run" }</h3>{ content }</> }
}

fn list(printer: Printer, seen: &claims::Observations) -> Html {
    html! {
        <>
            <ul class="plain">
                for (finding, sentence) in observed(printer, seen) {
                    <li>{ finding_sign(finding) }{ " " }{ typeset(&sentence) }</li>
                }
            </ul>
            { paragraphs(&footnotes(seen)) }
        </>
    }
}
