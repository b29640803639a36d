//! The contexts that `App` provides to every component.

use std::rc::Rc;

use whilelab_lab::link::{Mode, Session};
use yew::prelude::*;

use crate::browser::{self, DisplaySettings};
use crate::state::drafts::Draft;
use crate::state::{Action, CorrectnessAction, PractiseAction, ProofAction};

/// What a component can ask of the app. All but `Apply` involve the browser.
#[derive(Clone)]
pub enum Request {
    Apply(Action),
    /// Leaves the work on screen as a draft, and opens this.
    Open(Rc<Session>),
    OpenFile(web_sys::File, FileKind),
    /// The first bytes of an opened file, or `None` if it could not be read.
    FileRead(Option<Vec<u8>>, FileKind),
    OpenDraft(Rc<Draft>),
    DeleteDraft(String),
    /// Opens the link in the address again, as it was made.
    RestoreLink,
    /// The address has changed, or the browser has gone back or forward.
    Navigated,
    /// Goes on with the answers that this browser has for the exercise on screen.
    TakeEarlierAnswers,
    DeclineEarlierAnswers,
    SetDisplay(DisplaySettings),
    Print,
}

/// What an opened file is taken to hold.
#[derive(Clone, Copy, PartialEq)]
pub enum FileKind {
    Program,
    Definition,
}

impl Request {
    pub fn open(session: Session) -> Self {
        Self::Open(Rc::new(session))
    }
}

impl<A: Into<Action>> From<A> for Request {
    fn from(action: A) -> Self {
        Self::Apply(action.into())
    }
}

/// Sends actions and other requests to the app.
#[derive(Clone, PartialEq)]
pub struct Dispatch(pub Callback<Request>);

impl Dispatch {
    pub fn send(&self, request: impl Into<Request>) {
        self.0.emit(request.into());
    }

    /// A callback that ignores its event, and always sends `request`.
    pub fn sends<Event: 'static>(&self, request: impl Into<Request>) -> Callback<Event> {
        let request = request.into();
        self.0.reform(move |_| request.clone())
    }

    /// A callback that sends what `make` makes of its input.
    pub fn callback<Input: 'static, R: Into<Request>>(
        &self,
        make: impl Fn(Input) -> R + 'static,
    ) -> Callback<Input> {
        self.0.reform(move |input| make(input).into())
    }
}

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context().expect("App provides the dispatcher")
}

/// The window that the app is drawn in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Page {
    /// The width and the height are in rem, so they shrink as the text grows.
    pub width: u32,
    pub height: u32,
    pub display: DisplaySettings,
    pub is_printing: bool,
}

impl Page {
    pub fn measure(display: DisplaySettings, is_printing: bool) -> Self {
        let (width, height) = browser::window_size();
        Self { width: display.to_rem(width), height: display.to_rem(height), display, is_printing }
    }
}

#[hook]
pub fn use_page() -> Page {
    use_context().expect("App provides the page")
}

/// The elements that the app scrolls the page to after some actions. Their components attach them.
#[derive(Clone, Default, PartialEq)]
pub struct ScrollTargets {
    pub header: NodeRef,
    pub graph: NodeRef,
    /// What is said about the chosen cell.
    pub explanation: NodeRef,
    pub verdict: NodeRef,
    pub twin_runs: NodeRef,
    pub proof: NodeRef,
    /// The answer that comments and hints are about.
    pub focused_answer: NodeRef,
}

impl ScrollTargets {
    /// Where the effect of `action` shows, if that may be far from its button. It is taken in `mode`.
    pub fn after(&self, action: &Action, mode: Mode) -> Option<&NodeRef> {
        use CorrectnessAction::{LoadRefutation, TestTable};
        use PractiseAction::{Check, Focus, Hint, TestAnswers};
        match action {
            Action::SetMode(Mode::Practise) | Action::Practise(Focus(_) | Check | Hint(_)) => {
                Some(&self.focused_answer)
            }
            Action::Practise(TestAnswers) | Action::Correctness(TestTable(_)) => {
                (!mode.has_twin_runs()).then_some(&self.verdict)
            }
            Action::Select(selection) if selection.side.is_some() && mode == Mode::Explore => {
                Some(&self.explanation)
            }
            Action::FollowPath => Some(&self.graph),
            Action::Correctness(LoadRefutation) => Some(&self.twin_runs),
            Action::Proof(ProofAction::Show(_) | ProofAction::ShowStep(_)) => {
                (mode != Mode::Proof).then_some(&self.proof)
            }
            _ => None,
        }
    }
}

#[hook]
pub fn use_scroll_targets() -> ScrollTargets {
    use_context().expect("App provides the scroll targets")
}
