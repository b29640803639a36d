//! The Verdict pane: what the table under test solves, and which constraints it breaks.

use whilelab_core::correctness::live::judge::{Judgement, Mismatch};
use whilelab_core::correctness::live::search::RefutationSearch;
use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::explain::twins::mismatch;
use whilelab_lab::link::AnalysisChoice;
use yew::prelude::*;

use super::back_to_exercise::BackToExercise;
use super::refutation::Refutation;
use crate::components::common::{AnalysisMenu, AnalysisMenuProps};
use crate::components::widgets::{
    ChosenVariablesField, NOTE_CHARACTERS, Pane, paragraphs, remark, typeset, verdict,
};
use crate::state::correctness::TableUnderTest;
use crate::state::jobs::{BackgroundSearch, Job, Snapshot};
use crate::state::{AppState, ChosenVariables, Shared};

/// The cells past which the rest are counted and not listed.
pub(super) const MOST_CELLS: usize = 8;

const INVITATION: &str = "Take a variable out of any cell, and WhileLab looks for two runs that \
    show why it was needed.";
const SAFE: &str = "*It is safe, but less precise.* By Theorem 2 no counterexample exists.";

#[derive(Properties, PartialEq)]
pub struct VerdictProps {
    table: Shared<TableUnderTest>,
    search: Option<Snapshot<BackgroundSearch<RefutationSearch>>>,
    first_break: Option<u64>,
    live_at_end: ChosenVariables,
    menu: AnalysisMenuProps,
    came_from_exercise: bool,
}

impl VerdictProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref()?;
        let correctness = results.correctness()?;
        Some(Self {
            table: correctness.table.clone(),
            search: correctness.refutation_search.as_ref().map(Job::snapshot),
            first_break: correctness.first_break(),
            live_at_end: state.chosen_variables(&results.least.system().description)?,
            // A link can show this table while the other modes have another analysis.
            menu: AnalysisMenuProps::of(&state.session).showing(AnalysisChoice::default()),
            came_from_exercise: state.ui.practice.is_in_correctness,
        })
    }
}

#[component]
pub fn VerdictPane(props: &VerdictProps) -> Html {
    let table = &props.table;
    let writer =
        EquationWriter { symbol: "live", ..EquationWriter::new(&*table.live, NOTE_CHARACTERS) };
    let findings = faults(&table.judgement, writer);
    let tools = html! {
        <>
            <AnalysisMenu ..props.menu.clone() />
            <ChosenVariablesField chosen={props.live_at_end.clone()} />
        </>
    };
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
                        <Refutation table={table.clone()} {search} first_break={props.first_break} />
                    }
                    { paragraphs(&findings) }
                </div>
                { remark(&props.live_at_end.field.remark) }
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
        <ul class="plain claims">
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
fn faults(judgement: &Judgement, writer: EquationWriter) -> Vec<Text> {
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
