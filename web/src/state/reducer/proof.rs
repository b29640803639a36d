//! Actions on the proof.

use whilelab_core::correctness::live::proof::{StepSearch, Theorem};
use whilelab_lab::link::Mode;

use crate::state::action::ProofAction;
use crate::state::app_state::AppState;
use crate::state::jobs::BackgroundSearch;
use crate::state::pane::PaneId;

pub fn reduce(state: &mut AppState, action: ProofAction) {
    match action {
        ProofAction::Show(theorem) => show(state, theorem),
        ProofAction::ShowStep(step) => {
            show(state, Theorem::Theorem2);
            state.session.step = step;
        }
        ProofAction::ShowGeneralCase(is_general) => state.session.general = is_general,
        ProofAction::Quiz(is_on) => state.session.quiz = is_on,
        ProofAction::Point(citation) => state.ui.cited = citation,
        ProofAction::GoToRule(rule) => {
            let correctness = state.results.as_ref().and_then(|results| results.correctness());
            if let (Some(correctness), Some(step)) = (correctness, state.twin_step()) {
                let search = StepSearch::next_use(&correctness.runs.borrow().run, rule, step + 1);
                state.ui.rule_search = Some((rule, BackgroundSearch::new(search)));
            }
        }
    }
}

fn show(state: &mut AppState, theorem: Theorem) {
    if state.session.mode != Mode::Proof {
        state.set_mode(Mode::Proof);
    }
    state.session.result = theorem;
    state.session.iteration = 0;
    state.ui.raise(PaneId::Proof);
}

/// Takes a turn at finding a step that uses a rule, and says whether it had anything to do.
pub fn search_for_rule(state: &mut AppState) -> bool {
    let Some((_, looking)) = &mut state.ui.rule_search else { return false };
    let has_worked = looking.work();
    if let Some(step) = looking.search.found() {
        state.session.step = step;
        state.ui.rule_search = None;
    }
    has_worked
}
