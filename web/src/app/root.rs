//! The `App` component.

use std::collections::BTreeMap;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use web_sys::Element;
use whilelab_core::limits::SOURCE_BYTES;
use whilelab_core::syntax::{encoding, too_long};
use whilelab_lab::link::{self, Mode, Session};
use yew::prelude::*;

use super::autosave::Autosave;
use super::background::BackgroundWork;
use super::views::{self, Surroundings};
use super::window_events::{self, WindowChange};
use crate::browser::{self, DisplaySettings, glue};
use crate::components::context::{Dispatch, Page, Request, ScrollTargets};
use crate::components::header::{Header, HeaderProps};
use crate::components::highlights::Highlights;
use crate::components::layout::{Layout, Plan, ProgramSize, panes_height};
use crate::state::address::{self, EarlierEdits, ResolvedAddress};
use crate::state::drafts::{Draft, is_edited};
use crate::state::{
    Action, Dialog, PlayerAction, Shared, Store, Timeline, line_feeds, replaces_program, shared,
};

/// The milliseconds that the page is given to lay itself out for paper.
const PRINT_DELAY: u32 = 50;

pub enum Message {
    Request(Request),
    Window(WindowChange),
    /// The first bytes of an opened file, or `None` if it could not be read.
    FileRead(Option<Vec<u8>>),
    /// Storage has begun to fail, or works again.
    StorageChanged,
    /// It is the turn of the background work.
    Work,
}

pub struct App {
    store: Store,
    /// Counts the sessions opened.
    opening: u32,
    /// The link as it was made, if the session began as one.
    original: Option<Session>,
    autosave: Autosave,
    /// The drafts as they were when the Examples dialog opened.
    listed_drafts: Shared<Vec<Draft>>,
    background: BackgroundWork,
    /// The timer for the next step of playing.
    tick: Option<Timeout>,
    dispatch: Dispatch,
    page: Page,
    targets: ScrollTargets,
    /// The element to scroll the page to, once it has been drawn.
    to_reveal: Option<NodeRef>,
    /// The height that an embedding page was last told.
    told_height: u32,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        let autosave = Autosave::new(link.callback(|()| Message::StorageChanged));
        let ResolvedAddress { session, original, notice } =
            address::resolve(&browser::fragment(), &mut autosave.drafts(), EarlierEdits::Resume);
        let mut display = DisplaySettings::load();
        // An embedded page has no way to change the size, and its frame was made for the usual one.
        if session.embed {
            display.text_size = 100;
        }
        display.apply_to_page();
        let mut store = Store::open(session);
        store.apply(Action::Notify(notice));

        let on_task = link.callback(|()| Message::Work);
        let mut background = BackgroundWork::new(move || on_task.emit(()));
        background.request();
        let on_request = link.callback(Message::Request);
        Self {
            store,
            opening: 0,
            original,
            autosave,
            listed_drafts: shared(Vec::new()),
            background,
            tick: None,
            _listeners: window_events::listen(&link.callback(Message::Window), &on_request),
            dispatch: Dispatch(on_request),
            page: Page::measure(display, false),
            targets: ScrollTargets::default(),
            to_reveal: None,
            told_height: 0,
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Request(request) => self.handle(context, request),
            Message::Window(WindowChange::Navigated) => self.open_address(EarlierEdits::Resume),
            Message::Window(WindowChange::Resized) => {
                self.page = Page::measure(self.page.display, self.page.is_printing);
            }
            Message::Window(WindowChange::Printing(is_printing)) => {
                self.page.is_printing = is_printing;
            }
            Message::FileRead(Some(bytes)) => self.open_file(&bytes),
            Message::FileRead(None) => self.notify("That file could not be read."),
            Message::StorageChanged => {}
            Message::Work => return self.background.work(&mut self.store),
        }
        self.background.request();
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let state = self.store.state();
        let plan = Plan::of(state, self.page);
        let class = classes!(
            "lab",
            plan.is_fitted.then_some("one-screen"),
            plan.screen.has_tabs().then_some("tabbed"),
            state.session.embed.then_some("embedded"),
            state.is_stale().then_some("stale"),
        );
        let can_restore =
            self.original.as_ref().is_some_and(|original| is_edited(&state.session, original));
        let surroundings = Surroundings {
            page: self.page,
            opening: self.opening,
            is_storage_failing: self.autosave.is_failing(),
        };
        let panes: BTreeMap<_, _> =
            plan.panes().map(|id| (id, views::pane(id, state, surroundings))).collect();
        let has_results = state.results.is_some();
        let has_steps = has_results && state.session.mode != Mode::Practise;
        html! {
            <ContextProvider<Dispatch> context={self.dispatch.clone()}>
            <ContextProvider<Page> context={self.page}>
            <ContextProvider<ScrollTargets> context={self.targets.clone()}>
                <div {class}>
                    <Header ..HeaderProps::of(state, can_restore) />
                    <Layout
                        {plan}
                        {panes}
                        is_out_of_date={has_results && state.is_stale()}
                        timeline={has_steps.then(|| Timeline::of(state))}
                    />
                    if let Some(dialog) = state.ui.dialog {
                        { views::dialog(dialog, state, &self.listed_drafts) }
                    }
                    <Highlights selection={state.selection()} />
                </div>
            </ContextProvider<ScrollTargets>>
            </ContextProvider<Page>>
            </ContextProvider<Dispatch>>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.background.note_drawn();
        // An embedded page never scrolls the page round it.
        if self.session().embed {
            self.tell_height();
        } else if let Some(element) = self.to_reveal.take().and_then(|node| node.cast()) {
            glue::reveal(&element);
        }
    }
}

impl App {
    fn session(&self) -> &Session {
        &self.store.state().session
    }

    fn handle(&mut self, context: &Context<Self>, request: Request) {
        match request {
            Request::Apply(action) => self.apply(action),
            Request::Open(session) => self.open(&session),
            Request::OpenFile(_) if self.session().readonly => {}
            Request::OpenFile(file) => context.link().send_future(async move {
                // One byte past the limit is enough to tell that a file is too long.
                Message::FileRead(browser::read_file(file, encoding::FILE_BYTES + 1).await)
            }),
            Request::OpenDraft(draft) => {
                self.open(&draft.session);
                self.autosave.drafts().continue_draft(&draft);
            }
            Request::DeleteDraft(id) => {
                self.autosave.drafts().delete(&id, self.session());
                self.list_drafts();
            }
            Request::RestoreLink => self.open_address(EarlierEdits::Ignore),
            Request::SetDisplay(display) => {
                display.apply_to_page();
                display.store();
                self.page = Page::measure(display, self.page.is_printing);
            }
            Request::Print => {
                self.store.apply(Action::CloseDialog);
                self.page.is_printing = true;
                Timeout::new(PRINT_DELAY, browser::print).forget();
            }
        }
        self.autosave.schedule(&self.store.state().session);
    }

    fn apply(&mut self, action: Action) {
        if action == Action::OpenDialog(Dialog::Examples) {
            self.list_drafts();
        }
        // Pasting another program over this one leaves this one behind as a draft.
        if replaces_program(self.session(), &action) {
            self.autosave.drafts().leave_current();
        }
        self.to_reveal = self.targets.after(&action, self.session().mode).cloned();
        self.store.apply(action);

        let (ui, dispatch) = (&self.store.state().ui, self.dispatch.clone());
        let tick = move || dispatch.send(PlayerAction::Tick);
        self.tick = ui.is_playing.then(|| Timeout::new(1000 / ui.speed.max(1), tick));
    }

    fn notify(&mut self, notice: &str) {
        self.store.apply(Action::Notify(Some(notice.to_owned())));
    }

    fn list_drafts(&mut self) {
        self.listed_drafts = shared(self.autosave.drafts().all());
    }

    fn show(&mut self, session: Session) {
        self.store = Store::open(session);
        self.tick = None;
        self.opening += 1;
    }

    /// Shows what the address holds. A damaged link leaves the screen as it is.
    fn open_address(&mut self, edits: EarlierEdits) {
        let fragment = browser::fragment();
        if let Err(message) = link::decode(&fragment) {
            self.notify(message);
            return;
        }
        let ResolvedAddress { session, original, notice } =
            address::resolve(&fragment, &mut self.autosave.drafts(), edits);
        self.show(session);
        self.original = original;
        self.store.apply(Action::Notify(notice));
    }

    fn open(&mut self, session: &Session) {
        let Session { embed, readonly, ref panes, .. } = *self.session();
        if embed {
            // An embedded page stays at its address and keeps its panes, so that Reset still works.
            self.show(Session { embed, readonly, panes: panes.clone(), ..session.clone() });
            return;
        }
        browser::leave_fragment();
        self.show(session.whole());
        self.autosave.drafts().begin("", self.session());
        self.original = None;
        self.to_reveal = Some(self.targets.header.clone());
    }

    fn open_file(&mut self, bytes: &[u8]) {
        let code = line_feeds(&encoding::decode(bytes));
        if bytes.len() > encoding::FILE_BYTES || code.len() > SOURCE_BYTES {
            self.notify(&format!("That file was not opened. {}", too_long().message));
            return;
        }
        let Session { mode, analysis, .. } = *self.session();
        self.open(&Session { code, mode, analysis, ..Session::default() });
        self.autosave.schedule(&self.store.state().session);
    }

    /// Tells the embedding page the height that shows all the panes well, if that has changed.
    fn tell_height(&mut self) {
        let state = self.store.state();
        let header =
            self.targets.header.cast::<Element>().map_or(0, |header| header.client_height());
        let screen = Plan::of(state, self.page).screen;
        let panes = panes_height(&state.session, ProgramSize::of(state), screen);
        let height = header as u32 + self.page.display.to_pixels(panes);
        if height != self.told_height {
            self.told_height = height;
            browser::tell_parent_height(height);
        }
    }
}
