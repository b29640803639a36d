//! The Verdict pane: what the table under test solves, and which constraints it breaks.

use whilelab_core::analysis::Live;
use whilelab_core::correctness::live::judge::{Judgement, Mismatch};
use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::equations::Writer;
use whilelab_lab::explain::twins::mismatch;
use yew::prelude::*;

use super::back_to_exercise::BackToExercise;
use super::refutation::Refutation;
use crate::components::widgets::{
    CELL_CHARACTERS, ChosenVariablesField, Pane, paragraphs, remark, typeset, verdict,
};
use crate::state::correctness::{TableUnderTest, TwinRuns};
use crate::state::jobs::{BackgroundSearch, Job, Snapshot};
use crate::state::{AppState, ChosenVariables, Shared};

/// The cells past which the rest are counted and not listed.
const MOST_CELLS: usize = 8;

const INVITATION: &str = "Take a variable out of an entry, and WhileLab looks for two runs that \
    show why it was needed.";
const SAFE: &str = "*It is safe, but less precise.* By Theorem 2 no counterexample exists.";
const NONE_FOUND: &str = "Looked for a counterexample in § of start states. *None found*, but \
    the search is bounded, so one may still exist.";
const OTHER_ANALYSIS: &str =
    "This mode is about live variables, whichever analysis the others show.";

#[derive(Properties, PartialEq)]
pub struct VerdictProps {
    table: Shared<TableUnderTest>,
    least: Shared<Live>,
    search: Option<Snapshot<BackgroundSearch>>,
    runs: Snapshot<TwinRuns>,
    live_at_end: ChosenVariables,
    is_other_analysis_chosen: bool,
    came_from_exercise: bool,
}

impl VerdictProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref()?;
        let correctness = results.correctness()?;
        Some(Self {
            table: correctness.table.clone(),
            least: results.least.clone(),
            search: correctness.search.as_ref().map(Job::snapshot),
            runs: correctness.runs.snapshot(),
            live_at_end: state.chosen_variables(&results.least.system().description)?,
            is_other_analysis_chosen: !state.session.analysis.is_live_variables(),
            came_from_exercise: state.ui.practice.is_in_correctness,
        })
    }
}

#[component]
pub fn VerdictPane(props: &VerdictProps) -> Html {
    let table = &props.table;
    let writer = Writer { symbol: "live", ..Writer::new(&*table.live, CELL_CHARACTERS) };
    let mut findings = faults(&table.judgement, writer);
    findings.extend(props.search.as_ref().and_then(|search| none_found(&search.borrow())));
    let tools = html! { <ChosenVariablesField chosen={props.live_at_end.clone()} /> };
    html! {
        <Pane {tools}>
            <div class="reading" tabindex="0">
                if props.came_from_exercise {
                    <BackToExercise />
                }
                <div role="status">
                    { claims(&table.judgement) }
                    for (cell, message) in table.remarks.iter().take(MOST_CELLS) {
                        <p class="remark warning">
                            { typeset(&text!("§: §", writer.name(*cell), Text::from_message(message))) }
                        </p>
                    }
                    if let Some(search) = props.search.clone() {
                        <Refutation table={table.clone()} least={props.least.clone()} {search} runs={props.runs.clone()} />
                    }
                    { paragraphs(&findings) }
                </div>
                { remark(&props.live_at_end.field.remark) }
                if props.is_other_analysis_chosen {
                    <p class="remark warning">{ OTHER_ANALYSIS }</p>
                }
            </div>
        </Pane>
    }
}

fn claims(judgement: &Judgement) -> Html {
    let claims = [
        (judgement.solves_constraints(), "solves", "does not solve", "the constraints $LV^{⊆}$"),
        (judgement.solves_equations(), "solves", "does not solve", "the equations $LV^{=}$"),
        (judgement.is_least(), "is", "is not", "the least solution"),
    ];
    html! {
        <ul class="plain">
            for (holds, affirmed, denied, object) in claims {
                <li>
                    { verdict(Some(holds), "") }
                    { typeset(&text!("§ §", if holds { affirmed } else { denied }, text!(object))) }
                </li>
            }
        </ul>
    }
}

/// The worst kind of fault that the table has, cell by cell.
fn faults(judgement: &Judgement, writer: Writer) -> Vec<Text> {
    if !judgement.solves_constraints() {
        return listed(&judgement.violations, |fault| mismatch(writer, fault, true));
    }
    let mut texts = vec![text!(if judgement.is_least() { INVITATION } else { SAFE })];
    texts.extend(if judgement.solves_equations() {
        listed(&judgement.above_least, |fault| {
            let variables = writer.printer.variables(&fault.variables);
            text!("§ has § beyond the least solution.", writer.name(fault.cell), variables)
        })
    } else {
        listed(&judgement.surplus, |fault| mismatch(writer, fault, false))
    });
    texts
}

fn listed(faults: &[Mismatch], describe: impl Fn(&Mismatch) -> Text) -> Vec<Text> {
    let mut texts: Vec<_> = faults.iter().take(MOST_CELLS).map(describe).collect();
    if faults.len() > MOST_CELLS {
        texts.push(text!("…and §.", counted((faults.len() - MOST_CELLS) as u64, "more cell")));
    }
    texts
}

fn none_found(BackgroundSearch { search, is_over }: &BackgroundSearch) -> Option<Text> {
    (*is_over && search.found().is_none())
        .then(|| text!(NONE_FOUND, counted(search.trials(), "pair")))
}
