//! Listens to the window: for its address and size, for printing, and for input that works anywhere.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_utils::{document, window};
use wasm_bindgen::JsCast;
use whilelab_lab::panes::Selection;
use yew::prelude::*;

use crate::browser::closest;
use crate::components::context::{FileKind, Request};
use crate::components::highlights::pointed_at;
use crate::state::{Action, Move, PlayerAction};

/// The elements in which the arrow keys and Escape already mean something.
const USES_KEYS: &str = "input:not([type=checkbox]), select, textarea, dialog, .cm-editor";

/// The elements that have an undo of their own, or that cover what would be undone.
const USES_UNDO: &str = "input[type=text], textarea, dialog, .cm-editor";

#[derive(Clone, Copy)]
pub enum WindowChange {
    Resized,
    Printing(bool),
}

/// The listeners stop when they are dropped.
pub fn listen(
    on_change: &Callback<WindowChange>,
    on_request: &Callback<Request>,
) -> Vec<EventListener> {
    vec![
        listener("popstate", on_request, |_| Some(Request::Navigated)),
        listener("hashchange", on_request, |_| Some(Request::Navigated)),
        listener("resize", on_change, |_| Some(WindowChange::Resized)),
        listener("beforeprint", on_change, |_| Some(WindowChange::Printing(true))),
        listener("afterprint", on_change, |_| Some(WindowChange::Printing(false))),
        listener("click", on_request, select_clicked),
        listener("keydown", on_request, shortcut),
        listener("keydown", on_request, clicker),
        listener("keydown", on_request, undo),
        listener("dragover", on_request, allow_file_drop),
        listener("drop", on_request, open_dropped_file),
    ]
}

fn listener<T: 'static>(
    name: &'static str,
    callback: &Callback<T>,
    interpret: impl Fn(&Event) -> Option<T> + 'static,
) -> EventListener {
    let callback = callback.clone();
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), name, options, move |event| {
        if let Some(meaning) = interpret(event) {
            callback.emit(meaning);
        }
    })
}

fn select_clicked(event: &Event) -> Option<Request> {
    let selection = pointed_at(event);
    if selection == Selection::default() || closest(event, "dialog, summary").is_some() {
        return None;
    }
    Some(Action::Select(selection).into())
}

fn shortcut(event: &Event) -> Option<Request> {
    let event: &KeyboardEvent = event.dyn_ref()?;
    let has_modifier = event.ctrl_key() || event.alt_key() || event.meta_key();
    if has_modifier || event.default_prevented() || closest(event, USES_KEYS).is_some() {
        return None;
    }
    let movement = match (event.key().as_str(), event.shift_key()) {
        ("Escape", _) => return Some(Action::Escape.into()),
        ("ArrowRight", false) => Move::Step,
        ("ArrowLeft", false) => Move::Back,
        ("ArrowRight", true) => Move::Last,
        ("ArrowLeft", true) => Move::First,
        _ => return None,
    };
    event.prevent_default();
    Some(PlayerAction::Move(movement).into())
}

/// A clicker sends PageDown and PageUp, wherever the focus is.
fn clicker(event: &Event) -> Option<Request> {
    let movement = match event.dyn_ref::<KeyboardEvent>()?.key().as_str() {
        "PageDown" => Move::Step,
        "PageUp" => Move::Back,
        _ => return None,
    };
    let is_in_page = closest(event, "dialog").is_none();
    document().query_selector(".presenting").ok()?.filter(|_| is_in_page)?;
    event.prevent_default();
    Some(PlayerAction::Move(movement).into())
}

fn undo(event: &Event) -> Option<Request> {
    let event: &KeyboardEvent = event.dyn_ref()?;
    let is_undo = (event.ctrl_key() || event.meta_key()) && event.key().eq_ignore_ascii_case("z");
    if !is_undo || event.shift_key() || closest(event, USES_UNDO).is_some() {
        return None;
    }
    event.prevent_default();
    Some(Action::Undo.into())
}

/// A browser allows a drop only where the drag's default is prevented.
fn allow_file_drop(event: &Event) -> Option<Request> {
    if event.dyn_ref::<DragEvent>()?.data_transfer()?.types().includes(&"Files".into(), 0) {
        event.prevent_default();
    }
    None
}

fn open_dropped_file(event: &Event) -> Option<Request> {
    let file = event.dyn_ref::<DragEvent>()?.data_transfer()?.files()?.get(0)?;
    event.prevent_default();
    let is_definition =
        file.name().ends_with(".analysis") || closest(event, ".for-definition").is_some();
    let kind = if is_definition { FileKind::Definition } else { FileKind::Program };
    Some(Request::OpenFile(file, kind))
}
