//! Saves the work soon after it changes, and at once when the page is left.

use std::cell::{RefCell, RefMut};
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use gloo_utils::window;
use wasm_bindgen::JsCast;
use web_sys::BeforeUnloadEvent;
use whilelab_lab::link::Session;
use yew::Callback;

use crate::browser::{self, WebStorage, glue};
use crate::state::drafts::Drafts;

/// Saving a program of fewer bytes than this is not felt, so it waits only for the next task.
const SHORT_PROGRAM_BYTES: usize = 10_000;
/// The milliseconds that the saving of a longer one waits.
const DELAY: u32 = 250;

/// The timer and the listeners save directly, since Yew may put a message off until the page has gone.
pub struct Autosave {
    saver: Rc<RefCell<Saver>>,
    timer: Option<Timeout>,
    _listeners: [EventListener; 3],
}

struct Saver {
    drafts: Drafts<WebStorage>,
    unsaved: Option<Session>,
    on_failing_changed: Callback<()>,
    has_asked_to_persist: bool,
}

impl Saver {
    fn save(&mut self) {
        let Some(session) = self.unsaved.take() else { return };
        let was_failing = self.drafts.is_failing();
        self.drafts.save(&session, js_sys::Date::now() as u64, browser::random());
        if self.drafts.is_failing() != was_failing {
            self.on_failing_changed.emit(());
        }
        if self.drafts.has_current() && !self.has_asked_to_persist {
            self.has_asked_to_persist = true;
            glue::keep_storage();
        }
    }
}

impl Autosave {
    /// `on_failing_changed` is called when storage begins to fail, and when it works again.
    pub fn new(on_failing_changed: Callback<()>) -> Self {
        let drafts = Drafts::new(WebStorage::local(), WebStorage::of_tab(), glue::frame_name());
        let saver =
            Saver { drafts, unsaved: None, on_failing_changed, has_asked_to_persist: false };
        let saver = Rc::new(RefCell::new(saver));
        let listeners = ["beforeunload", "pagehide", "visibilitychange"].map(|name| {
            let saver = saver.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), name, options, move |event| {
                let mut saver = saver.borrow_mut();
                saver.save();
                // The browser then asks before it leaves work that is kept nowhere.
                if name == "beforeunload" && saver.drafts.is_failing() {
                    event.prevent_default();
                    event.unchecked_ref::<BeforeUnloadEvent>().set_return_value("unsaved");
                }
            })
        });
        Self { saver, timer: None, _listeners: listeners }
    }

    /// Saves `session` soon, in place of any that is still waiting.
    pub fn schedule(&mut self, session: &Session) {
        let was_waiting = self.saver.borrow_mut().unsaved.replace(session.clone()).is_some();
        if !was_waiting {
            let delay = if session.code.len() < SHORT_PROGRAM_BYTES { 0 } else { DELAY };
            let saver = self.saver.clone();
            self.timer = Some(Timeout::new(delay, move || saver.borrow_mut().save()));
        }
    }

    /// The drafts, once any session that was waiting has been saved.
    pub fn drafts(&self) -> RefMut<'_, Drafts<WebStorage>> {
        let mut saver = self.saver.borrow_mut();
        saver.save();
        RefMut::map(saver, |saver| &mut saver.drafts)
    }

    pub fn is_failing(&self) -> bool {
        self.saver.borrow().drafts.is_failing()
    }
}
