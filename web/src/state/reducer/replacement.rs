//! When another program is pasted over the one on screen, what belonged to the old one goes too.

use whilelab_lab::link::Session;

use crate::state::app_state::AppState;
use crate::state::examples::Example;

/// Whether `new` is another text than `old`. It is only an edit if it keeps a third of it.
pub fn is_rewritten(old: &str, new: &str) -> bool {
    let (old, new) = (old.as_bytes(), new.as_bytes());
    let same_start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let same_end = old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count();
    same_start + same_end < old.len() / 3
}

/// Drops the lesson with its settings, the place in the run, and all that names a label.
pub fn forget_old_program(session: &mut Session) {
    if let Some(example) = Example::of(session).map(Example::session) {
        if session.state == example.state {
            session.state.clear();
        }
        if session.live == example.live {
            session.live.clear();
        }
    }
    session.clear_banner();
    session.isolated = false;
    session.step = 0;
    session.iteration = 0;
    session.label.clear();
    session.side = None;
    session.variable.clear();
    session.breakpoints.clear();
    session.second.clear();
    session.cells.clear();
    session.overwrites.clear();
    session.answers.clear();
    session.checked = false;
}

/// Empties the fields that name variables which the new program lacks. Says whether there were any.
pub fn clear_unfitting_fields(state: &mut AppState) -> bool {
    let Some(results) = &state.results else { return false };
    if results.start_remark.is_some() {
        state.session.state.clear();
    }
    if results.chosen_remark.is_some() {
        state.session.live.clear();
    }
    results.start_remark.is_some() || results.chosen_remark.is_some()
}
