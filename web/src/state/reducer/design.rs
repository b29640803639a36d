//! Actions on the definition.

use whilelab_core::diagnostic::{Span, apply};
use whilelab_lab::link::Mode;

use super::practise::start_afresh;
use crate::state::action::DesignAction;
use crate::state::app_state::AppState;
use crate::state::pane::PaneId;
use whilelab_lab::panes::program::line_feeds;

pub fn reduce(state: &mut AppState, action: DesignAction) {
    let shown = line_feeds(state.session.shown_definition());
    match action {
        DesignAction::Type(text) => define(state, text),
        DesignAction::Fix(edits) => define(state, apply(&shown, &edits)),
        DesignAction::Replace(text) => {
            state.set_mode(Mode::Design);
            define(state, line_feeds(&text));
        }
        DesignAction::StartFrom(named) => {
            state.session.definition.clear();
            state.session.analysis = Some(named);
            start_afresh(state);
        }
        DesignAction::AddRule(start, result) => {
            let text = format!("{}\n{start}{result}", shown.trim_end());
            go_to(state, Span::new(text.len() - result.len(), text.len()));
            define(state, text);
        }
        DesignAction::GoTo(span) => go_to(state, span),
        // Every action but a key ends the typing, so there is no more to do.
        DesignAction::PauseTyping => {}
        DesignAction::CompareWith(other) => state.ui.compared = other,
    }
}

fn define(state: &mut AppState, text: String) {
    state.session.definition = text;
    state.session.analysis = None;
    start_afresh(state);
}

fn go_to(state: &mut AppState, span: Span) {
    let count = state.ui.sought_in_definition.map_or(0, |(_, count)| count);
    state.ui.sought_in_definition = Some((span, count + 1));
    state.ui.filled = None;
    state.ui.raise(PaneId::Definition);
}
