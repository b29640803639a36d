//! The window that the app is drawn in: its size, the size of its text, and whether it is being printed.

use crate::browser::{self, DisplaySettings};
use crate::components::context::{Page, Request};
use crate::state::{Action, AppState};

pub struct Display {
    /// The settings that were chosen. Presenting puts others on the `page` for a while.
    pub chosen: DisplaySettings,
    pub page: Page,
    /// The page that the panes are laid out for. A filled pane enlarges the text, and moves none under it.
    pub layout_page: Page,
}

impl Display {
    pub fn new(state: &AppState) -> Self {
        let mut chosen = DisplaySettings::load();
        // An embedded page has no way to change the size, and its frame was made for the usual one.
        if state.session.embed {
            chosen.text_size = 100;
        }
        Self::measured(chosen, state, false)
    }

    /// Puts the settings that suit `state` on the page, and measures it.
    fn measured(chosen: DisplaySettings, state: &AppState, is_printing: bool) -> Self {
        // A frame takes the height that it asks for, so its text must not depend on that.
        let large = if state.session.embed { chosen } else { chosen.for_presenting() };
        let usual = if state.session.present { large } else { chosen };
        let display = match state.ui.filled {
            // Large type grows by a quarter more, unless the window is too small for any.
            Some(_) if large.text_size > 100 => {
                DisplaySettings { text_size: large.text_size.max(usual.text_size * 5 / 4), ..usual }
            }
            _ => usual,
        };
        display.apply_to_page();
        let [page, layout_page] = [display, usual].map(|it| Page::measure(it, is_printing));
        Self { chosen, page, layout_page }
    }

    pub fn measure(&mut self, state: &AppState) {
        *self = Self::measured(self.chosen, state, self.page.is_printing);
    }

    pub fn set_printing(&mut self, is_printing: bool) {
        self.page.is_printing = is_printing;
        self.layout_page.is_printing = is_printing;
    }

    /// Does the part of `request` that bears on the window.
    pub fn follow(&mut self, request: &Request, state: &AppState) {
        match request {
            Request::SetDisplay(display) => {
                display.store();
                self.chosen = *display;
            }
            Request::Print => {
                self.set_printing(true);
                browser::after_paint(browser::print).forget();
            }
            Request::Apply(Action::Present(_) | Action::Fill(_)) => {}
            // Measuring is slow, and no other action changes the size of the text unless a pane is filled.
            Request::Apply(_) if self.page == self.layout_page => return,
            _ => {}
        }
        self.measure(state);
    }
}
