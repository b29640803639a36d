//! The `App` component.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use whilelab_core::syntax::encoding;
use whilelab_lab::link::Mode;
use yew::prelude::*;

use super::background::BackgroundWork;
use super::frame_height::{FrameHeight, Setting};
use super::views::{self, Surroundings};
use super::window_events::{self, WindowChange};
use super::workspace::Workspace;
use crate::browser::{self, DisplaySettings, glue};
use crate::components::context::{Dispatch, FileKind, Page, Request, ScrollTargets};
use crate::components::header::{Header, HeaderProps};
use crate::components::highlights::Highlights;
use crate::components::layout::{Layout, Plan};
use crate::components::undo::UndoOffer;
use crate::state::{Action, AppState, DesignAction, PlayerAction, Timeline};

/// The milliseconds without a key after which typing has paused.
const TYPING_PAUSE: u32 = 300;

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
    /// The timer for the next step of playing.
    tick: Option<Timeout>,
    /// The timer for a pause in typing.
    pause: Option<Timeout>,
    /// The timer for opening a long program.
    slow_opening: Option<Timeout>,
    dispatch: Dispatch,
    /// The settings that were chosen. Presenting puts others on the `page` for a while.
    display: DisplaySettings,
    page: Page,
    /// The page that the panes are laid out for. A filled pane enlarges the text, and moves none under it.
    layout_page: Page,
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
        let mut display = DisplaySettings::load();
        // An embedded page has no way to change the size, and its frame was made for the usual one.
        if workspace.session().embed {
            display.text_size = 100;
        }
        let (page, layout_page) = measured(display, workspace.state(), false);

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
            tick: None,
            pause: None,
            slow_opening: None,
            _listeners: window_events::listen(&link.callback(Message::Window), &on_request),
            dispatch: Dispatch(on_request),
            display,
            page,
            layout_page,
            node: NodeRef::default(),
            targets: ScrollTargets::default(),
            to_reveal: None,
            frame_height: FrameHeight::default(),
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Handled(request, mode) => {
                // Another session may be one that is presented.
                let may_resize = match &request {
                    Request::Apply(action) => {
                        matches!(action, Action::Present(_) | Action::Fill(_))
                            || self.page != self.layout_page
                    }
                    _ => true,
                };
                self.follow_up(request, mode);
                if may_resize {
                    self.measure();
                }
            }
            Message::Announced(request) => {
                let (link, workspace) = (context.link().clone(), self.workspace.clone());
                self.slow_opening = Some(browser::after_paint(move || {
                    link.send_message_batch(vec![handle(&workspace, request), Message::Opened]);
                }));
            }
            Message::Opened => self.slow_opening = None,
            Message::Window(WindowChange::Resized) => self.measure(),
            Message::Window(WindowChange::Printing(is_printing)) => {
                self.page.is_printing = is_printing;
                self.layout_page.is_printing = is_printing;
            }
            Message::StorageChanged => {}
            Message::Settled => return self.measure_frame(),
            Message::Work => return self.background.work(&mut self.workspace.borrow_mut()),
        }
        self.background.request();
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let workspace = self.workspace.borrow();
        let state = workspace.state();
        let plan = Plan::of(state, self.layout_page, self.frame_height.measured());
        let has_results = state.results.is_some();
        let timeline = (has_results && state.session.has_steps()).then(|| Timeline::of(state));
        let class = classes!(
            "lab",
            plan.is_fitted.then_some("one-screen"),
            plan.screen.has_tabs().then_some("tabbed"),
            state.session.embed.then_some("embedded"),
            state.session.present.then_some("presenting"),
            state.ui.filled.is_some().then_some("with-filled-pane"),
            timeline.as_ref().is_some_and(|it| it.has_next).then_some("has-next"),
            timeline.as_ref().is_some_and(|it| it.at > 0).then_some("has-previous"),
            state.is_stale().then_some("stale"),
        );
        let header =
            HeaderProps::of(state, workspace.can_restore(), workspace.offers_earlier_answers());
        let surroundings = Surroundings {
            page: self.page,
            opening: workspace.opening,
            is_storage_failing: workspace.is_storage_failing(),
        };
        let panes: BTreeMap<_, _> =
            plan.panes().map(|id| (id, views::pane(id, state, surroundings))).collect();
        html! {
            <ContextProvider<Dispatch> context={self.dispatch.clone()}>
            <ContextProvider<Page> context={self.page}>
            <ContextProvider<ScrollTargets> context={self.targets.clone()}>
                <div {class} ref={&self.node}>
                    <Header ..header />
                    <Layout
                        {plan}
                        {panes}
                        is_out_of_date={has_results && (state.is_stale() || state.is_definition_stale())}
                        {timeline}
                    />
                    <UndoOffer replaced={state.ui.undo.offer()} />
                    if let Some(dialog) = state.ui.dialog {
                        { views::dialog(dialog, &workspace, self.display) }
                    }
                    if self.slow_opening.is_some() {
                        <p class="busy" role="status">{ "Opening a long program…" }</p>
                    }
                    <Highlights selection={state.selection()} />
                </div>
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

/// Puts the settings that suit `state` on the page. Gives the page as it is, and as it would be with no pane filled.
fn measured(chosen: DisplaySettings, state: &AppState, is_printing: bool) -> (Page, Page) {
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
    (Page::measure(display, is_printing), Page::measure(usual, is_printing))
}

impl App {
    fn measure(&mut self) {
        (self.page, self.layout_page) =
            measured(self.display, self.workspace.borrow().state(), self.page.is_printing);
    }

    /// Does the part of a request that bears on the page.
    fn follow_up(&mut self, request: Request, mode: Mode) {
        let workspace = self.workspace.borrow();
        if matches!(request, Request::Apply(Action::Player(_))) || !workspace.state().ui.is_playing
        {
            self.tick = None;
        }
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
            Request::SetDisplay(display) => {
                display.store();
                self.display = display;
            }
            Request::Print => {
                self.page.is_printing = true;
                browser::after_paint(browser::print).forget();
            }
            _ => {}
        }
        let (ui, dispatch) = (&workspace.state().ui, self.dispatch.clone());
        let tick = move || dispatch.send(PlayerAction::Tick);
        if ui.is_playing && self.tick.is_none() {
            self.tick = Some(Timeout::new(1000 / ui.speed.max(1), tick));
        }
        let dispatch = self.dispatch.clone();
        let end_typing = move || dispatch.send(DesignAction::PauseTyping);
        self.pause = ui.is_typing.then(|| Timeout::new(TYPING_PAUSE, end_typing));
    }

    fn measure_frame(&mut self) -> bool {
        let workspace = self.workspace.borrow();
        let (opening, mode) = (workspace.opening, workspace.session().mode);
        let setting = Setting { opening, mode, width: self.page.width };
        // The panes under one that fills the frame are not as they will be.
        let lab = self.node.cast().filter(|_| workspace.state().ui.filled.is_none());
        lab.is_some_and(|lab| self.frame_height.measure(&lab, setting))
    }
}
