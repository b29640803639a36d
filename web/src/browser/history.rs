//! The browser's Back and Forward, which walk the modes and the programs that were opened.

use gloo_utils::window;
use wasm_bindgen::JsValue;
use whilelab_lab::link::{Choice, Mode};

use super::window::address;
use crate::state::drafts::WorkId;

/// What one entry of the history shows.
#[derive(Clone, Copy, PartialEq)]
pub struct HistoryEntry {
    pub work: WorkId,
    pub mode: Mode,
}

impl HistoryEntry {
    /// The present entry, unless the app has not been at it before.
    pub fn current() -> Option<Self> {
        let state = window().history().ok()?.state().ok()?.as_string()?;
        let (work, mode) = state.split_once(' ')?;
        Some(Self { work: work.parse().ok()?, mode: Mode::from_key(mode)? })
    }

    fn state(self) -> JsValue {
        format!("{} {}", self.work, self.mode.key()).into()
    }

    /// Says what the present entry shows.
    pub fn replace_current(self) {
        if let Ok(history) = window().history() {
            let _ = history.replace_state(&self.state(), "");
        }
    }

    /// Adds an entry at the same address.
    pub fn push(self) {
        self.push_at(None);
    }

    /// Adds an entry whose address has no link in it.
    pub fn push_without_fragment(self) {
        self.push_at(address().split_once('#').map(|(page, _)| page));
    }

    fn push_at(self, address: Option<&str>) {
        let Ok(history) = window().history() else { return };
        let is_top = window().parent().is_ok_and(|parent| parent == Some(window()));
        // A frame shares the history of the page round it, whose Back button must stay its own.
        let _ = if is_top {
            history.push_state_with_url(&self.state(), "", address)
        } else {
            history.replace_state_with_url(&self.state(), "", address)
        };
    }
}
