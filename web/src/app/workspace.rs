//! The work on screen, and how it is opened, saved and left: by address, by the browser's history and as a draft.

use whilelab_core::limits::SOURCE_BYTES;
use whilelab_core::syntax::{encoding, too_long};
use whilelab_lab::link::{self, Mode, Session};
use whilelab_lab::panes::{Shared, shared};
use yew::Callback;

use super::autosave::Autosave;
use crate::browser::{self, HistoryEntry, LONG_PROGRAM_BYTES};
use crate::components::context::{FileKind, Request};
use crate::state::address::{self, EarlierEdits, ResolvedAddress};
use crate::state::drafts::{Draft, WorkId, is_edited};
use crate::state::{Action, AppState, DesignAction, Dialog, ProgramAction, ProgramChange, Store};
use whilelab_lab::panes::program::line_feeds;

pub struct Workspace {
    store: Store,
    /// Counts the sessions opened.
    pub opening: u32,
    /// The drafts as they were when the Examples dialog opened.
    pub listed_drafts: Shared<Vec<Draft>>,
    /// The link as it was made, if the session began as one.
    original: Option<Session>,
    /// A draft with answers to the exercise on screen, until the student takes it or starts afresh.
    earlier_answers: Option<Draft>,
    autosave: Autosave,
    /// What the present entry of the browser's history shows.
    entry: HistoryEntry,
}

impl Workspace {
    /// Opens what the address holds. `on_storage_changed` is called when storage begins or ceases to fail.
    pub fn new(on_storage_changed: Callback<()>) -> Self {
        let mut workspace = Self {
            store: Store::open(Session::default()),
            opening: 0,
            listed_drafts: shared(Vec::new()),
            original: None,
            earlier_answers: None,
            autosave: Autosave::new(on_storage_changed),
            entry: HistoryEntry { work: 0, mode: Mode::default() },
        };
        workspace.open_address(HistoryEntry::current(), EarlierEdits::Resume);
        workspace.autosave.schedule(&workspace.store.state().session);
        workspace
    }

    pub fn state(&self) -> &AppState {
        self.store.state()
    }

    pub fn session(&self) -> &Session {
        &self.state().session
    }

    /// Whether the work began as a link and has been edited since.
    pub fn can_restore(&self) -> bool {
        self.original.as_ref().is_some_and(|original| is_edited(self.session(), original))
    }

    /// The exercise that a link set, if the work began as one.
    pub fn exercise_set(&self) -> Option<&Session> {
        self.original.as_ref().filter(|original| original.mode == Mode::Practise)
    }

    pub fn offers_earlier_answers(&self) -> bool {
        self.earlier_answers.is_some() && self.session().mode == Mode::Practise
    }

    pub fn is_storage_failing(&self) -> bool {
        self.autosave.is_failing()
    }

    /// Whether `request` opens a program that is long enough to hold the page up.
    pub fn is_slow(&self, request: &Request) -> bool {
        let stays = || HistoryEntry::current().is_some_and(|entry| entry.work == self.entry.work);
        let bytes = match request {
            Request::FileRead(Some(bytes), FileKind::Program) => bytes.len(),
            Request::OpenDraft(draft) => draft.session.code.len(),
            Request::Navigated if stays() => 0,
            Request::Navigated | Request::RestoreLink => {
                link::decode(&browser::fragment()).map_or(0, |opened| opened.session.code.len())
            }
            _ => 0,
        };
        bytes > LONG_PROGRAM_BYTES
    }

    /// Does the part of `request` that bears on the work.
    pub fn handle(&mut self, request: &Request) {
        match request {
            Request::Apply(action) => self.apply(action.clone()),
            Request::Open(session) => self.open(session),
            Request::FileRead(Some(bytes), kind) => self.open_file(bytes, *kind),
            Request::FileRead(None, _) => self.notify("That file could not be read."),
            Request::OpenDraft(draft) => {
                self.open(&draft.session);
                self.continue_draft(draft);
            }
            Request::DeleteDraft(id) => {
                self.autosave.drafts().delete(id, self.session());
                self.list_drafts();
            }
            Request::RestoreLink => self.follow_address(None, EarlierEdits::Ignore),
            Request::Navigated => self.navigate(),
            Request::TakeEarlierAnswers => self.take_earlier_answers(),
            Request::DeclineEarlierAnswers => self.earlier_answers = None,
            Request::Print => self.apply(Action::CloseDialog),
            Request::OpenFile(..) | Request::SetDisplay(_) => {}
        }
        self.autosave.schedule(&self.store.state().session);
    }

    /// Takes a turn at the background work, and says whether there was any.
    pub fn work(&mut self) -> bool {
        let place = |session: &Session| (session.step, session.iteration);
        let before = place(self.session());
        let has_worked = self.store.work();
        if place(self.session()) != before {
            self.autosave.schedule(&self.store.state().session);
        }
        has_worked
    }

    fn apply(&mut self, action: Action) {
        if action == Action::OpenDialog(Dialog::Examples) {
            self.list_drafts();
        }
        let answers_before = self.earlier_answers.as_ref().map(|_| self.session().answers.clone());
        // Pasting another program over this one leaves this one behind as a draft.
        if self.store.apply(action) == ProgramChange::Replaced {
            self.autosave.drafts().leave_current();
        }
        let Session { code, answers, mode, .. } = &self.store.state().session;
        self.earlier_answers.take_if(|draft| {
            draft.session.code != *code || answers_before.as_ref() != Some(answers)
        });
        if *mode != self.entry.mode {
            self.entry.mode = *mode;
            self.entry.push();
        }
    }

    fn notify(&mut self, notice: &str) {
        self.store.apply(Action::Notify(Some(notice.to_owned())));
    }

    fn list_drafts(&mut self) {
        self.listed_drafts = shared(self.autosave.drafts().all());
    }

    /// Puts `session` on screen, once the drafts have begun or resumed it.
    fn show(&mut self, session: Session) {
        self.entry = HistoryEntry { work: self.autosave.drafts().work(), mode: session.mode };
        self.store = Store::open(session);
        self.opening += 1;
        self.earlier_answers = None;
    }

    fn navigate(&mut self) {
        match HistoryEntry::current() {
            Some(entry) if entry.work == self.entry.work => {
                if entry.mode != self.entry.mode {
                    self.entry = entry;
                    self.store.apply(Action::SetMode(entry.mode));
                }
            }
            entry => self.follow_address(entry, EarlierEdits::Resume),
        }
    }

    /// Shows what the address holds. A damaged link leaves the screen as it is.
    fn follow_address(&mut self, entry: Option<HistoryEntry>, edits: EarlierEdits) {
        match link::decode(&browser::fragment()) {
            Err(message) if entry.is_none() => {
                self.notify(message);
                self.entry.replace_current();
            }
            _ => self.open_address(entry, edits),
        }
    }

    /// `entry` is what was shown at this place in the history, if the app has been here before.
    fn open_address(&mut self, entry: Option<HistoryEntry>, edits: EarlierEdits) {
        let work = entry.map(|entry| entry.work);
        let ResolvedAddress { session, original, notice } =
            address::resolve(&browser::fragment(), work, &mut self.autosave.drafts(), edits);
        self.show(Session { mode: entry.map_or(session.mode, |entry| entry.mode), ..session });
        self.entry.replace_current();
        if original.is_some() && edits == EarlierEdits::Resume {
            self.earlier_answers = self.autosave.drafts().with_earlier_answers();
        }
        self.original = original;
        self.store.apply(Action::Notify(notice));
    }

    fn open(&mut self, session: &Session) {
        if self.session().embed {
            // An embedded page stays at its address, so that Reset still works.
            self.show(self.in_same_panes(session));
            self.entry.replace_current();
            return;
        }
        let session = Session { present: self.session().present, ..session.whole() };
        self.autosave.drafts().begin_own(WorkId::from(browser::random()), &session);
        self.show(session);
        self.entry.push_without_fragment();
        self.original = None;
        self.earlier_answers = self.autosave.drafts().with_earlier_answers();
    }

    fn in_same_panes(&self, session: &Session) -> Session {
        let Session { embed, readonly, ref panes, .. } = *self.session();
        Session { embed, readonly, panes: panes.clone(), ..session.clone() }
    }

    fn open_file(&mut self, bytes: &[u8], kind: FileKind) {
        let code = line_feeds(&encoding::decode(bytes));
        if bytes.len() > encoding::FILE_BYTES || code.len() > SOURCE_BYTES {
            self.notify(&format!("That file was not opened. {}", too_long().message));
            return;
        }
        if kind == FileKind::Definition {
            self.apply(DesignAction::Replace(code).into());
        } else if self.session().embed {
            // An embedded page keeps no draft, so the file goes in as an edit that can be undone.
            self.apply(ProgramAction::Type(code).into());
        } else {
            self.open(&Session { code, ..self.session().for_another_program() });
        }
    }

    fn continue_draft(&mut self, draft: &Draft) {
        self.autosave.drafts().continue_draft(draft);
        self.earlier_answers = None;
    }

    fn take_earlier_answers(&mut self) {
        let Some(draft) = self.earlier_answers.take() else { return };
        self.show(Session { mode: Mode::Practise, ..self.in_same_panes(&draft.session) });
        self.continue_draft(&draft);
    }
}
