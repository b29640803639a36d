//! The `App` component, which hands each request and event to the part that it is for.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use whilelab_core::syntax::encoding;
use whilelab_lab::link::Mode;
use yew::prelude::*;

use super::background::BackgroundWork;
use super::display::Display;
use super::frame_height::{FrameHeight, Setting};
use super::page;
use super::timers::Timers;
use super::window_events::{self, WindowChange};
use super::workspace::Workspace;
use crate::browser::{self, glue};
use crate::components::context::{Dispatch, FileKind, Page, Request, ScrollTargets};

pub enum Message {
    /// The workspace has done its part of a request, which was made in this mode.
    Handled(Request, Mode),
    /// A request waits until the page has said that it is busy.
    Announced(Request),
    /// That request has been handled.
    Opened,
    Window(WindowChange),
    /// Storage has begun to fail, or works again.
    StorageChanged,
    /// It is the turn of the background work.
    Work,
    /// An embedded page has not been drawn for a moment.
    Settled,
}

pub struct App {
    /// Requests change it at once. Yew may put a message off, and the last keys would then be lost
    /// if the tab closed.
    workspace: Rc<RefCell<Workspace>>,
    background: BackgroundWork,
    timers: Timers,
    /// The timer for opening a long program.
    slow_opening: Option<Timeout>,
    dispatch: Dispatch,
    display: Display,
    node: NodeRef,
    targets: ScrollTargets,
    /// The element to scroll the page to, once it has been drawn.
    to_reveal: Option<NodeRef>,
    frame_height: FrameHeight,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        let workspace = Workspace::new(link.callback(|()| Message::StorageChanged));
        let display = Display::new(workspace.state());

        let on_task = link.callback(|()| Message::Work);
        let mut background = BackgroundWork::new(move || on_task.emit(()));
        background.request();
        let workspace = Rc::new(RefCell::new(workspace));
        let shared = workspace.clone();
        let on_request = link.callback(move |request| {
            let is_slow = shared.borrow().is_slow(&request);
            if is_slow { Message::Announced(request) } else { handle(&shared, request) }
        });
        Self {
            workspace,
            background,
            timers: Timers::default(),
            slow_opening: None,
            _listeners: window_events::listen(&link.callback(Message::Window), &on_request),
            dispatch: Dispatch(on_request),
            display,
            node: NodeRef::default(),
            targets: ScrollTargets::default(),
            to_reveal: None,
            frame_height: FrameHeight::default(),
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Handled(request, mode) => self.follow_up(request, mode),
            Message::Announced(request) => {
                let (link, workspace) = (context.link().clone(), self.workspace.clone());
                self.slow_opening = Some(browser::after_paint(move || {
                    link.send_message_batch(vec![handle(&workspace, request), Message::Opened]);
                }));
            }
            Message::Opened => self.slow_opening = None,
            Message::Window(WindowChange::Resized) => {
                self.display.measure(self.workspace.borrow().state())
            }
            Message::Window(WindowChange::Printing(is_printing)) => {
                self.display.set_printing(is_printing)
            }
            Message::StorageChanged => {}
            Message::Settled => return self.measure_frame(),
            Message::Work => return self.background.work(&mut self.workspace.borrow_mut()),
        }
        self.background.request();
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let (workspace, is_opening) = (self.workspace.borrow(), self.slow_opening.is_some());
        html! {
            <ContextProvider<Dispatch> context={self.dispatch.clone()}>
            <ContextProvider<Page> context={self.display.page}>
            <ContextProvider<ScrollTargets> context={self.targets.clone()}>
                { page::draw(&workspace, &self.display, self.frame_height.measured(), &self.node, is_opening) }
            </ContextProvider<ScrollTargets>>
            </ContextProvider<Page>>
            </ContextProvider<Dispatch>>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        self.background.note_drawn();
        // An embedded page never scrolls the page round it.
        if self.workspace.borrow().session().embed {
            let link = context.link().clone();
            self.frame_height.schedule(move || link.send_message(Message::Settled));
        } else if let Some(element) = self.to_reveal.take().and_then(|node| node.cast()) {
            glue::reveal(&element);
        }
    }
}

fn handle(workspace: &RefCell<Workspace>, request: Request) -> Message {
    let mut workspace = workspace.borrow_mut();
    let mode = workspace.session().mode;
    workspace.handle(&request);
    Message::Handled(request, mode)
}

impl App {
    /// Does the part of a request that bears on the page. It was made in `mode`.
    fn follow_up(&mut self, request: Request, mode: Mode) {
        let workspace = self.workspace.borrow();
        self.display.follow(&request, workspace.state());
        self.timers.follow(&request, workspace.state(), &self.dispatch);
        match request {
            Request::Apply(action) => self.to_reveal = self.targets.after(&action, mode).cloned(),
            Request::Open(_) | Request::OpenDraft(_) | Request::FileRead(..) => {
                self.to_reveal = Some(self.targets.header.clone());
            }
            Request::OpenFile(_, FileKind::Program) if workspace.session().readonly => {}
            Request::OpenFile(file, kind) => {
                let dispatch = self.dispatch.clone();
                yew::platform::spawn_local(async move {
                    // One byte past the limit is enough to tell that a file is too long.
                    let bytes = browser::read_file(file, encoding::FILE_BYTES + 1).await;
                    dispatch.send(Request::FileRead(bytes, kind));
                });
            }
            _ => {}
        }
    }

    fn measure_frame(&mut self) -> bool {
        let workspace = self.workspace.borrow();
        let (opening, mode) = (workspace.opening, workspace.session().mode);
        let setting = Setting { opening, mode, width: self.display.page.width };
        // The panes under one that fills the frame are not as they will be.
        let lab = self.node.cast().filter(|_| workspace.state().ui.filled.is_none());
        lab.is_some_and(|lab| self.frame_height.measure(&lab, setting))
    }
}
