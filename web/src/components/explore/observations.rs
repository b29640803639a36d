//! Holds what the table says at the current step against what the run has really done.

use whilelab_core::analysis::{AnyTable, Finding, Observation};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Recorder, Run};
use whilelab_core::text;
use yew::prelude::*;

use crate::components::widgets::{CELL_CHARACTERS, paragraphs, typeset, verdict};
use crate::state::Shared;
use crate::state::jobs::Snapshot;

/// The observations past which the rest are counted and not listed.
const MOST_OBSERVATIONS: usize = 30;

#[derive(Properties, PartialEq)]
pub struct ObservationsProps {
    pub recording: Snapshot<Run<Recorder>>,
    pub table: Shared<dyn AnyTable>,
    pub step: u64,
}

#[component]
pub fn Observations(props: &ObservationsProps) -> Html {
    let (recording, table) = (props.recording.borrow(), &**props.table);
    let printer = Printer::new(&table.system().program, CELL_CHARACTERS);
    html! {
        <>
            <h3>{ "The analysis against this run" }</h3>
            if recording.extent().last_step() < props.step {
                <p class="muted">{ "Catching up…" }</p>
            } else {
                { list(&table.observe(&recording.at(props.step), printer)) }
            }
        </>
    }
}

/// Those that hold come last, so that they are the ones to be left out.
fn list(observations: &[Observation]) -> Html {
    let (held, others): (Vec<_>, Vec<_>) =
        observations.iter().partition(|seen| seen.finding == Finding::Holds);
    let summary = match observations.len() {
        0 => text!("There is nothing to check at this point."),
        1..=MOST_OBSERVATIONS => Text::default(),
        count => text!("In all, § of § hold.", held.len() as u64, count as u64),
    };
    let sign = |seen: &Observation| match seen.finding {
        Finding::Holds => verdict(Some(true), ""),
        Finding::Fails => verdict(Some(false), "fails"),
        Finding::Inconclusive => verdict(None, ""),
    };
    html! {
        <>
            <ul class="plain">
                for seen in others.into_iter().chain(held).take(MOST_OBSERVATIONS) {
                    <li>{ sign(seen) }{ " " }{ typeset(&seen.sentence) }</li>
                }
            </ul>
            { paragraphs(&[summary]) }
        </>
    }
}
