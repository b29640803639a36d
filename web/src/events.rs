//! All that the app is told of: by its views, by its own work, and by the window.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::lab::Message;
use crate::{browser, pointing};

pub enum Event {
    Message(Message),
    Navigated,
    Resized,
    Printing(bool),
    StorageChanged,
    Work,
    FileRead(Option<Vec<u8>>),
}

pub fn listen(tell: &Callback<Event>) -> Vec<EventListener> {
    type Handler = fn(&web_sys::Event) -> Option<Event>;
    let handlers: [(&str, Handler); 8] = [
        ("hashchange", |_| Some(Event::Navigated)),
        ("resize", |_| Some(Event::Resized)),
        ("beforeprint", |_| Some(Event::Printing(true))),
        ("afterprint", |_| Some(Event::Printing(false))),
        ("click", |event| Some(Event::Message(pointing::clicked(event)?.into()))),
        ("keydown", |event| Some(Event::Message(pointing::pressed(event.dyn_ref()?)?.into()))),
        ("dragover", |event| {
            let carries_files =
                event.dyn_ref::<DragEvent>()?.data_transfer()?.types().includes(&"Files".into(), 0);
            carries_files.then(|| event.prevent_default());
            None
        }),
        ("drop", |event| {
            let file = event.dyn_ref::<DragEvent>()?.data_transfer()?.files()?.get(0)?;
            event.prevent_default();
            Some(Event::Message(Message::OpenFile(file)))
        }),
    ];
    let listener = |(name, handler): (&'static str, Handler)| {
        let (tell, options) = (tell.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(&browser::window(), name, options, move |event| {
            handler(event).into_iter().for_each(|event| tell.emit(event))
        })
    };
    handlers.into_iter().map(listener).collect()
}
