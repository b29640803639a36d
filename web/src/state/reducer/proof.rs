//! Actions on the proof.

use whilelab_core::correctness::live::proof::{SoughtStep, StepSearch, Theorem};
use whilelab_lab::link::Mode;

use crate::state::action::ProofAction;
use crate::state::app_state::AppState;
use crate::state::jobs::Job;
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
        ProofAction::Point(citation) => state.ui.cited.set(citation),
        ProofAction::Read(depth, change) => state.ui.reading.change(depth, change),
        ProofAction::GoToRule(rule) => {
            if let Some(view) = state.twins_view() {
                let search = StepSearch::next_use(&view.runs.run, rule, view.current + 1);
                state.ui.rule_search.set(Some((rule, Job::new(search))));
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
    let Some((_, search)) = &*state.ui.rule_search else { return false };
    let has_worked = search.work();
    if let SoughtStep::At(step) = **search.found() {
        state.session.step = step;
        state.ui.rule_search.set(None);
    }
    has_worked
}
