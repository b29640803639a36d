//! Saves the work soon after it changes, and at once when the page is left.

use std::cell::{RefCell, RefMut};
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use yew::Callback;

use crate::browser::{self, Storage, glue};
use crate::state::State;
use crate::state::drafts::Drafts;

/// Bytes of program up to which saving is not felt, and the milliseconds that a longer one waits.
const SAVED_AT_ONCE: usize = 10_000;
const DELAY: u32 = 250;

struct Shared {
    drafts: Drafts,
    unsaved: Option<Rc<State>>,
    on_failure: Callback<()>,
}

impl Shared {
    fn save(&mut self) {
        if let Some(state) = self.unsaved.take() {
            let was_failing = self.drafts.is_failing();
            self.drafts.save(&state.session, js_sys::Date::now() as u64, browser::random());
            if self.drafts.is_failing() != was_failing {
                self.on_failure.emit(());
            }
        }
    }
}

/// It sends no message to save, because Yew may put one off until after the page has gone.
pub struct Keeper {
    shared: Rc<RefCell<Shared>>,
    timer: Option<Timeout>,
    _listeners: [EventListener; 2],
}

impl Keeper {
    /// `on_failure` is called when storage begins or ceases to fail.
    pub fn new(on_failure: Callback<()>) -> Self {
        let drafts = Drafts::new(
            Box::new(Storage::lasting()),
            Box::new(Storage::of_tab()),
            glue::frame_name(),
        );
        let shared = Rc::new(RefCell::new(Shared { drafts, unsaved: None, on_failure }));
        let listen = |name| {
            let shared = shared.clone();
            EventListener::new(&browser::window(), name, move |_| shared.borrow_mut().save())
        };
        Self { _listeners: ["pagehide", "visibilitychange"].map(listen), shared, timer: None }
    }

    pub fn keep(&mut self, state: &Rc<State>) {
        let shared = self.shared.clone();
        if self.shared.borrow_mut().unsaved.replace(state.clone()).is_none() {
            let delay = if state.session.code.len() < SAVED_AT_ONCE { 0 } else { DELAY };
            self.timer = Some(Timeout::new(delay, move || shared.borrow_mut().save()));
        }
    }

    /// With all that was waiting saved.
    pub fn drafts(&self) -> RefMut<'_, Drafts> {
        self.shared.borrow_mut().save();
        RefMut::map(self.shared.borrow_mut(), |shared| &mut shared.drafts)
    }

    pub fn is_failing(&self) -> bool {
        self.shared.borrow().drafts.is_failing()
    }
}
