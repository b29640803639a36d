//! The settings of Solve. A change of method starts the iteration again.

use crate::state::action::SolveAction;
use crate::state::app_state::AppState;

pub fn reduce(state: &mut AppState, action: SolveAction) {
    let session = &mut state.session;
    match action {
        SolveAction::ShowSystemAs(form) => session.form = form,
        SolveAction::UseMethod(strategy, order) => {
            session.strategy = strategy;
            session.order = order;
            session.iteration = 0;
        }
        SolveAction::UseWidening(widening) => {
            session.widening = widening;
            session.iteration = 0;
        }
        SolveAction::StartFrom(start) => {
            session.from = start;
            session.iteration = 0;
        }
    }
}
