//! The timers that send actions: for the next step of playing, and for a pause in typing.

use gloo_timers::callback::Timeout;

use crate::components::context::{Dispatch, Request};
use crate::state::{Action, AppState, DesignAction, PlayerAction};

/// The milliseconds without a key after which typing has paused.
const TYPING_PAUSE: u32 = 300;

#[derive(Default)]
pub struct Timers {
    tick: Option<Timeout>,
    pause: Option<Timeout>,
}

impl Timers {
    /// Sets and stops the timers to suit `state`, which `request` has led to.
    pub fn follow(&mut self, request: &Request, state: &AppState, dispatch: &Dispatch) {
        let after = |milliseconds, action: Action| {
            let dispatch = dispatch.clone();
            Timeout::new(milliseconds, move || dispatch.send(action))
        };
        let ui = &state.ui;
        if matches!(request, Request::Apply(Action::Player(_))) || !ui.is_playing {
            self.tick = None;
        }
        if ui.is_playing && self.tick.is_none() {
            self.tick = Some(after(1000 / ui.speed.max(1), PlayerAction::Tick.into()));
        }
        self.pause = ui.is_typing.then(|| after(TYPING_PAUSE, DesignAction::PauseTyping.into()));
    }
}
