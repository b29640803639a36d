//! The snippet that embeds what is on screen in a course page, with its options and a preview.

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_utils::window;
use whilelab_lab::export::escaped;
use whilelab_lab::link::{self, Choice, Mode, Pane, Session};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::copyable::Copyable;
use crate::browser;
use crate::components::layout::{Screen, pane_groups};
use crate::components::widgets::{Checkbox, Menu, MenuItem};

/// The height of the frame in pixels, until its preview has told the one that it needs.
const FIRST_HEIGHT: u32 = 600;

#[derive(Clone)]
struct Options {
    session: Session,
    /// The snippet is a `<while-lab>`, which sizes itself but needs a script, and not a plain frame.
    is_element: bool,
}

#[derive(Clone, Copy)]
enum Change {
    SetMode(Mode),
    TogglePane(Pane),
    ToggleEditable,
    ToggleElement,
}

impl Options {
    fn of(shown: &Session) -> Self {
        // A lesson may speak of panes that are left out.
        let (panes, lesson) = (all_panes().collect(), String::new());
        let session = Session { embed: true, panes, lesson, ..shown.clone() };
        Self { session, is_element: false }
    }
}

impl Reducible for Options {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let Self { mut session, mut is_element } = Rc::unwrap_or_clone(self);
        match change {
            Change::SetMode(mode) => session.mode = mode,
            Change::TogglePane(toggled) => {
                let is_shown = |&pane: &Pane| session.shows(pane) != (pane == toggled);
                session.panes = all_panes().filter(is_shown).collect();
            }
            Change::ToggleEditable => session.readonly = !session.readonly,
            Change::ToggleElement => is_element = !is_element,
        }
        Rc::new(Self { session, is_element })
    }
}

fn all_panes() -> impl Iterator<Item = Pane> {
    Pane::options().into_iter().map(|(pane, ..)| pane)
}

/// The names of what a link's `pane` stands for in the session's mode, if it stands for anything.
fn pane_name(session: &Session, pane: Pane) -> Option<String> {
    let shown = pane_groups(&session.whole(), &[], Screen::Wide).concat();
    let meant = shown.into_iter().filter(|id| id.in_links() == Some(pane));
    let titles: Vec<_> = meant.map(|id| id.short_title()).collect();
    (!titles.is_empty()).then(|| titles.join(" + "))
}

#[autoprops]
#[component]
pub fn Embedding(session: &Session) -> Html {
    let options = use_reducer(|| Options::of(session));
    let dispatcher = options.dispatcher();
    let change = Callback::from(move |change| dispatcher.dispatch(change));
    let toggle = |toggled: Change| change.reform(move |_: MouseEvent| toggled);

    let Options { session, is_element } = &*options;
    let address = link::address(&browser::address(), session).unwrap_or_default();
    let preview = use_node_ref();
    let height = use_told_height(&preview);
    let panes = all_panes().filter_map(|pane| Some((pane, pane_name(session, pane)?)));
    html! {
        <>
            <div class="tools">
                <Menu<Mode>
                    name="Mode"
                    items={MenuItem::all()}
                    chosen={session.mode}
                    onchange={change.reform(Change::SetMode)}
                />
                for (pane, label) in panes {
                    <Checkbox {label} checked={session.shows(pane)} ontoggle={toggle(Change::TogglePane(pane))} />
                }
                <Checkbox label="Editable" checked={!session.readonly} ontoggle={toggle(Change::ToggleEditable)} />
                if !browser::is_one_file() {
                    <Checkbox
                        label="Sizes itself, as a <while-lab> element"
                        checked={*is_element}
                        ontoggle={toggle(Change::ToggleElement)}
                    />
                }
            </div>
            <Copyable name="Embed code" text={snippet(&address, height, *is_element)} rows=3 />
            <div>
                // The key makes a new frame for each address, which adds nothing to the browser's history.
                <iframe ref={preview} key={address.as_str()} title="Preview" height={height.to_string()} src={address.clone()} />
            </div>
        </>
    }
}

/// The height that the page in `frame` has measured for itself.
#[hook]
fn use_told_height(frame: &NodeRef) -> u32 {
    let height = use_state_eq(|| FIRST_HEIGHT);
    let set_height = height.setter();
    use_effect_with(frame.clone(), |frame| {
        let frame = frame.clone();
        let listener = EventListener::new(&window(), "message", move |event| {
            if let Some(told) = frame.cast().and_then(|it| browser::height_told_by(&it, event)) {
                set_height.set(told);
            }
        });
        || drop(listener)
    });
    *height
}

fn snippet(address: &str, height: u32, is_element: bool) -> String {
    let address = escaped(address);
    match address.split_once("#v1=") {
        Some((page, data)) if is_element => {
            let page = page.split('?').next().unwrap_or(page);
            let site = page.rsplit_once('/').map_or(page, |(folder, _)| folder);
            format!(
                "<script src=\"{site}/embed.js\"></script>\n<while-lab v1=\"{data}\"></while-lab>"
            )
        }
        _ => format!(
            "<iframe src=\"{address}\" title=\"WhileLab\" width=\"100%\" height=\"{height}\" \
            style=\"border:0\" loading=\"lazy\" allow=\"clipboard-write\"></iframe>"
        ),
    }
}
