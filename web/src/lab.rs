//! What every view is given: the state, facts about the page, and a way to send messages.

use std::rc::Rc;

use whilelab_lab::link::Session;
use yew::prelude::*;

use crate::display::Display;
use crate::state::drafts::Draft;
use crate::state::{Action, State};

#[derive(Clone)]
pub enum Message {
    Act(Action),
    Open(Rc<Session>),
    OpenFile(web_sys::File),
    OpenDraft(Rc<Draft>),
    DeleteDraft(String),
    /// Opens the link in the address again, as it was made.
    Restore,
    Display(Display),
    Print,
}

impl From<Action> for Message {
    fn from(action: Action) -> Self {
        Self::Act(action)
    }
}

#[derive(Clone)]
pub struct Page {
    /// Counts the sessions opened. Each gets a fresh editor.
    pub opening: u32,
    /// In rem, like the height.
    pub width: u32,
    pub height: u32,
    pub display: Display,
    pub is_printing: bool,
    /// The work began as a link, and has been edited since.
    pub has_left_link: bool,
    pub is_storage_failing: bool,
    /// Read when the Examples dialog opens.
    pub drafts: Rc<Vec<Draft>>,
}

#[derive(Clone)]
pub struct Lab {
    pub state: Rc<State>,
    pub page: Rc<Page>,
    pub messages: Callback<Message>,
}

/// Background work changes results in place, so no two drawings count as the same.
impl PartialEq for Lab {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

impl std::ops::Deref for Lab {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Lab {
    pub fn send(&self, action: Action) {
        self.messages.emit(action.into());
    }

    pub fn on_click(&self, message: Message) -> Callback<MouseEvent> {
        self.messages.reform(move |_| message.clone())
    }

    /// Sets `key` of the session to the text that it is given.
    pub fn setter(&self, key: &str) -> Callback<String> {
        let key = key.to_owned();
        self.messages.reform(move |value| Action::Set(key.clone(), value).into())
    }
}

#[derive(Properties, PartialEq)]
pub struct Given {
    pub lab: Lab,
}
