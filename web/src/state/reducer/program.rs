//! Actions on the program's text.

use whilelab_core::correctness::live::dead::{all_removable, removal};
use whilelab_core::diagnostic::{Fix, apply};
use whilelab_core::fields::{with_bindings_for, with_variables};
use whilelab_core::notation::format::format;
use whilelab_core::syntax::Label;
use whilelab_lab::link::Session;

use crate::state::action::ProgramAction;
use crate::state::app_state::AppState;
use crate::state::ui::Removal;

const TOO_LONG: &str = "Formatted, the text would be past the limit of 1 MB.";

pub fn reduce(state: &mut AppState, action: ProgramAction) {
    match action {
        ProgramAction::Type(text) => state.session.code = text,
        ProgramAction::Fix(fix) => {
            add_fields(&mut state.session, &fix);
            state.session.code = apply(&state.session.code, &fix.edits);
        }
        ProgramAction::Format => match format(&state.session.code, &state.source.parsed) {
            Some(text) => state.session.code = text,
            None => state.ui.notice = Some(TOO_LONG.to_owned()),
        },
        ProgramAction::RemoveDeadAssignment(label) => remove(state, &[label]),
        ProgramAction::RemoveAllDeadAssignments => {
            if let Some(results) = &state.results {
                remove(state, &all_removable(&results.least));
            }
        }
        ProgramAction::UndoRemoval => {
            if let Some(removal) = state.ui.removal.take() {
                state.session.code = removal.text_before;
            }
        }
        ProgramAction::CloseComparison => state.ui.removal.set(None),
        ProgramAction::ToggleBreakpoint(label) => {
            if let Some(results) = state.results.as_ref().filter(|results| results.has_label(label))
            {
                state.session.toggle_breakpoint(&results.program, label);
            }
        }
    }
}

/// What a program read goes to the start state, and what it printed becomes live at the end.
fn add_fields(session: &mut Session, fix: &Fix) {
    session.state = with_bindings_for(&session.state, &fix.start_state);
    session.live = with_variables(&session.live, &fix.live_at_end);
}

/// Replaces assignments with `skip`, and keeps the run from before to compare with.
fn remove(state: &mut AppState, labels: &[Label]) {
    let Some(results) = state.results.as_ref().filter(|_| !state.is_stale()) else { return };
    state.ui.undo.forget_texts();
    let code = &mut state.session.code;
    let text_after = apply(code, &removal(code, &results.program, labels));
    let (count, text_before) = (labels.len(), std::mem::replace(code, text_after));
    state.ui.removal.set(Some(Removal { count, text_before, run_before: results.run.clone() }));
}
