//! Ties the state to the browser: the address, timers and background work.

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use whilelab_core::syntax::{encoding, too_long};
use whilelab_lab::link::{Mode, Session};
use yew::prelude::*;

use crate::browser::{self, Soon, glue};
use crate::display::Display;
use crate::events::{self, Event};
use crate::keeper::Keeper;
use crate::lab::{Lab, Message, Page};
use crate::markup::{Child, div};
use crate::pointing::Highlights;
use crate::state::drafts::is_edited;
use crate::state::{Action, Dialog, Store};
use crate::visit::{Visit, line_feeds};
use crate::{dialogs, header, layout};

/// Milliseconds of background work at a time, and between drawings of its progress.
const SLICE: f64 = 6.0;
const REDRAW: f64 = 150.0;

pub struct App {
    store: Store,
    page: Page,
    keeper: Keeper,
    original: Option<Session>,
    messages: Callback<Message>,
    soon: Soon,
    is_work_requested: bool,
    has_undrawn_work: bool,
    drawn_at: f64,
    told_height: u32,
    /// A selector for what to scroll the page to, once it has been drawn.
    to_reveal: Option<&'static str>,
    tick: Option<Timeout>,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Event;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link().clone();
        let page = Page {
            opening: 0,
            width: 0,
            height: 0,
            display: Display::stored(),
            is_printing: false,
            has_left_link: false,
            is_storage_failing: false,
            drafts: Rc::default(),
        };
        let mut app = Self {
            store: Store::open(Session::default()),
            page,
            keeper: Keeper::new(context.link().callback(|()| Event::StorageChanged)),
            original: None,
            messages: context.link().callback(Event::Message),
            soon: Soon::new(Box::new(move || link.send_message(Event::Work))),
            is_work_requested: false,
            has_undrawn_work: false,
            drawn_at: 0.0,
            told_height: 0,
            to_reveal: None,
            tick: None,
            _listeners: events::listen(&context.link().callback(|event| event)),
        };
        app.visit(true);
        // An embedded page has no way to change the size, and its frame was made for the usual one.
        if app.store.state.session.embed {
            app.page.display.text_size = 100;
        }
        app.page.display.show();
        app.measure();
        app.request_work();
        app
    }

    fn update(&mut self, context: &Context<Self>, event: Event) -> bool {
        match event {
            Event::Message(message) => self.receive(context, message),
            Event::Navigated => self.visit(true),
            Event::Resized => self.measure(),
            Event::Printing(is_printing) => self.page.is_printing = is_printing,
            Event::StorageChanged => {}
            Event::Work => return self.work(),
            Event::FileRead(None) => self.notify("That file could not be read.".to_owned()),
            Event::FileRead(Some(bytes)) => self.open_file(&bytes),
        }
        self.request_work();
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let lab = self.lab();
        div("lab")
            .class_if(layout::is_fitted(&lab), "one-screen")
            .class_if(layout::screen(&lab).has_tabs(), "tabbed")
            .class_if(lab.session.embed, "embedded")
            .class_if(lab.is_stale(), "stale")
            .with(header::view(&lab))
            .with(layout::view(&lab))
            .with(dialogs::view(&lab))
            .with(html!(<Highlights selection={lab.selection()} />))
            .html()
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        (self.drawn_at, self.has_undrawn_work) = (browser::now(), false);
        if self.store.state.session.embed {
            let height = layout::wanted_height(&self.lab());
            if std::mem::replace(&mut self.told_height, height) != height {
                browser::tell_parent_height(height);
            }
        } else if let Some(selector) = self.to_reveal.take() {
            glue::reveal(selector);
        }
    }
}

impl App {
    fn lab(&self) -> Lab {
        let state = self.store.state.clone();
        let has_left_link =
            self.original.as_ref().is_some_and(|original| is_edited(&state.session, original));
        Lab {
            state,
            page: Rc::new(Page {
                has_left_link,
                is_storage_failing: self.keeper.is_failing(),
                ..self.page.clone()
            }),
            messages: self.messages.clone(),
        }
    }

    fn receive(&mut self, context: &Context<Self>, message: Message) {
        let link = context.link().clone();
        match message {
            Message::Act(action) => self.act(context, action),
            Message::Open(session) => self.open(&session),
            Message::OpenFile(_) if self.store.state.session.readonly => {}
            Message::OpenFile(file) => {
                let done =
                    Closure::once_into_js(move |bytes| link.send_message(Event::FileRead(bytes)));
                glue::read_file(&file, encoding::FILE_BYTES + 1, done);
            }
            Message::OpenDraft(draft) => {
                self.open(&draft.session);
                self.keeper.drafts().adopt(&draft);
            }
            Message::DeleteDraft(id) => {
                self.keeper.drafts().delete(&id, &self.store.state.session);
                self.page.drafts = Rc::new(self.keeper.drafts().all());
                return;
            }
            Message::Restore => self.visit(false),
            Message::Display(chosen) => {
                self.page.display = chosen;
                chosen.show();
                chosen.store();
                self.measure();
            }
            Message::Print => {
                self.store.apply(Action::Show(None));
                self.page.is_printing = true;
                Timeout::new(50, || drop(browser::window().print())).forget();
            }
        }
        self.keeper.keep(&self.store.state);
    }

    fn act(&mut self, context: &Context<Self>, action: Action) {
        if action == Action::Show(Some(Dialog::Examples)) {
            self.page.drafts = Rc::new(self.keeper.drafts().all());
        }
        // Pasting another program over this one leaves this one behind as a draft.
        if self.store.state.is_replaced_by(&action) {
            self.keeper.drafts().leave();
        }
        let was_testing = self.store.state.session.mode == Mode::Correctness;
        self.to_reveal = match action {
            Action::Ask(_) | Action::Check | Action::Hint(_) => Some(".asked"),
            Action::Set(ref key, ref mode) if key == "mode" && mode == "practise" => Some(".asked"),
            Action::CarryAnswers | Action::Test(_) if !was_testing => Some(".for-verdict"),
            Action::LoadCounterexample | Action::Overwrite(..) => Some(".for-twins"),
            _ => None,
        };
        self.store.apply(action);
        let (passing, link) = (&self.store.state.passing, context.link().clone());
        let tick = move || link.send_message(Event::Message(Action::Tick.into()));
        self.tick = passing.playing.then(|| Timeout::new(1000 / passing.speed.max(1), tick));
    }

    fn notify(&mut self, notice: String) {
        self.store.apply(Action::Notify(Some(notice)));
    }

    fn measure(&mut self) {
        let rem = |pixels| self.page.display.rem(pixels);
        (self.page.width, self.page.height) = (rem(browser::width()), rem(browser::height()));
    }

    fn show(&mut self, session: Session) {
        (self.store, self.tick) = (Store::open(session), None);
        self.page.opening += 1;
    }

    fn visit(&mut self, resume: bool) {
        let fragment = browser::fragment();
        match whilelab_lab::link::decode(&fragment) {
            Err(message) if self.page.opening > 0 => self.notify(message.to_owned()),
            _ => {
                let Visit { session, original, notice } =
                    Visit::of(&fragment, &mut self.keeper.drafts(), resume);
                self.show(session);
                self.original = original;
                self.store.apply(Action::Notify(notice));
            }
        }
    }

    /// An embedded page stays at its address and keeps its panes, so that Reset still works.
    fn open(&mut self, session: &Session) {
        let Session { embed, readonly, panes, .. } = &self.store.state.session;
        if *embed {
            return self.show(Session {
                embed: true,
                readonly: *readonly,
                panes: panes.clone(),
                ..session.clone()
            });
        }
        browser::leave_fragment();
        self.show(session.whole());
        self.keeper.drafts().begin("", &self.store.state.session);
        (self.original, self.to_reveal) = (None, Some("header"));
    }

    fn open_file(&mut self, bytes: &[u8]) {
        let code = line_feeds(&encoding::decode(bytes));
        if bytes.len() > encoding::FILE_BYTES || code.len() > whilelab_core::limits::SOURCE_BYTES {
            return self.notify(format!("That file was not opened. {}", too_long().message));
        }
        let Session { mode, analysis, .. } = self.store.state.session;
        self.open(&Session { code, mode, analysis, ..Session::default() });
        self.keeper.keep(&self.store.state);
    }

    fn request_work(&mut self) {
        if !std::mem::replace(&mut self.is_work_requested, true) {
            self.soon.request();
        }
    }

    /// Works for a slice of time, and says whether to draw.
    fn work(&mut self) -> bool {
        let deadline = browser::now() + SLICE;
        self.is_work_requested = false;
        while self.store.work() {
            self.has_undrawn_work = true;
            if browser::now() > deadline {
                self.request_work();
                return deadline - self.drawn_at > REDRAW;
            }
        }
        self.has_undrawn_work
    }
}
