//! What each action does. The reducer changes the session and the UI state, and the store then
//! brings the results up to date.

mod correctness;
mod design;
mod player;
mod practise;
mod program;
mod proof;
mod replacement;
mod solve;

pub use player::search_for_breakpoint;
pub use proof::search_for_rule;
pub use replacement::{clear_unfitting_fields, forget_old_program, is_rewritten};
use whilelab_core::syntax::Variable;
use whilelab_lab::link::Mode;
use whilelab_lab::panes::Selection;

use super::action::{Action, DesignAction, ProgramAction};
use super::app_state::AppState;
use super::pane::PaneId;

pub fn reduce(state: &mut AppState, action: Action) {
    let AppState { session, ui, .. } = state;
    ui.is_typing = session.mode == Mode::Design
        && matches!(
            action,
            Action::Design(DesignAction::Type(_)) | Action::Program(ProgramAction::Type(_))
        );
    match action {
        Action::SetMode(mode) => state.set_mode(mode),
        Action::SetAnalysis(analysis) => {
            session.analysis = analysis;
            session.claims =
                session.mode == Mode::Correctness && !session.is_about_live_variables();
            practise::start_afresh(state);
        }
        Action::SetStartState(text) => session.state = text,
        Action::SetChosenVariables(text) | Action::ReplaceChosenVariables(text) => {
            session.live = text
        }
        Action::AssumeIsolatedExits(is_assumed) => session.isolated = is_assumed,
        Action::ReverseFlow(is_reversed) => session.reverse = is_reversed,
        Action::ObserveLiveness(is_observed) => ui.observes_liveness = is_observed,
        Action::Present(is_presenting) => {
            session.present = is_presenting;
            ui.dialog = None;
        }
        Action::OpenRule(rule) => ui.opened_rule = rule,
        Action::HideLesson => session.clear_banner(),
        Action::ShowAllPanes(shows_all) => ui.shows_all_panes = shows_all,
        Action::Select(selection) => select(state, selection),
        Action::SelectVariable(variable) => select_variable(state, variable),
        Action::FollowPath => {
            ui.paths_followed += 1;
            ui.filled = None;
            ui.raise(PaneId::Graph);
            show_in_lesson(state, PaneId::Graph);
        }
        Action::OpenDialog(dialog) => {
            ui.dialog = Some(dialog);
            ui.is_playing = false;
        }
        Action::CloseDialog => ui.dialog = None,
        Action::Fill(pane) => ui.filled = pane,
        Action::Raise(pane) => ui.raise(pane),
        Action::Notify(notice) => ui.notice = notice,
        Action::Undo => ui.undo.undo(session),
        Action::DismissUndo => ui.undo.dismiss(),
        Action::Escape if ui.filled.is_some() => ui.filled = None,
        Action::Escape => select(state, Selection::default()),
        Action::Program(action) => program::reduce(state, action),
        Action::Player(action) => player::reduce(state, action),
        Action::Solve(action) => solve::reduce(state, action),
        Action::Correctness(action) => correctness::reduce(state, action),
        Action::Proof(action) => proof::reduce(state, action),
        Action::Design(action) => design::reduce(state, action),
        Action::Practise(action) => practise::reduce(state, action),
    }
}

/// While the text has an error, the editor may still show the numbers of another program. So a
/// label or a variable that this program lacks counts as none.
fn select(state: &mut AppState, Selection { label, side, variable }: Selection) {
    let Some(results) = &state.results else { return };
    let label = label.filter(|&label| results.has_label(label));
    state.session.label = label.map_or("", |label| results.program.label_name(label)).to_owned();
    state.session.side = side;
    select_variable(state, variable);
    if side.is_some() && state.liveness_question().is_some() {
        show_in_lesson(state, PaneId::Analysis);
    }
}

/// An answer must be seen, even in a lesson that leaves its pane out.
fn show_in_lesson(state: &mut AppState, pane: PaneId) {
    let panes = state.lesson_panes();
    state.ui.shows_all_panes |= !panes.is_empty() && !panes.contains(&pane);
}

fn select_variable(state: &mut AppState, variable: Option<Variable>) {
    let Some(program) = state.results.as_ref().map(|results| &results.program) else { return };
    let variable = variable.filter(|variable| variable.0 < program.variables().len());
    state.session.variable = variable.map_or("", |known| program.variable_name(known)).to_owned();
}
