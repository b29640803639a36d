//! All that the app asks of the browser. None of it fails when the browser refuses.

pub mod glue;
mod storage;

pub use storage::Storage;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, Event, MessageChannel, ResizeObserver, Window};

pub fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

/// Milliseconds since the page began to load.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn random() -> u32 {
    (js_sys::Math::random() * f64::from(u32::MAX)) as u32
}

pub fn address() -> String {
    window().location().href().unwrap_or_default()
}

/// Without its `#`.
pub fn fragment() -> String {
    address().split_once('#').map_or("", |parts| parts.1).to_owned()
}

/// Takes the fragment off the address, so that the browser's Back returns to it.
pub fn leave_fragment() {
    if let (Some((page, _)), Ok(history)) = (address().split_once('#'), window().history()) {
        let _ = history.push_state_with_url(&JsValue::NULL, "", Some(page));
    }
}

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

pub fn width() -> u32 {
    window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or_default() as u32
}

pub fn height() -> u32 {
    window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default() as u32
}

/// A height is no secret, so any parent may hear it.
pub fn tell_parent_height(height: u32) {
    let message =
        js_sys::JSON::parse(&format!(r#"{{"type":"whilelab:height","height":{height}}}"#));
    if let (Ok(Some(parent)), Ok(message)) = (window().parent(), message) {
        let _ = parent.post_message(&message, "*");
    }
}

/// The nearest element round the event's target that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_ref::<Element>()?.closest(selector).ok()?
}

/// The number in the nearest such attribute round the event's target.
pub fn number_near(event: &Event, attribute: &str) -> Option<usize> {
    closest(event, &format!("[{attribute}]"))?.get_attribute(attribute)?.parse().ok()
}

/// Runs a task after those that are waiting, without the 4 ms that a timer would add.
pub struct Soon {
    channel: MessageChannel,
    _task: Closure<dyn Fn()>,
}

impl Soon {
    pub fn new(task: Box<dyn Fn()>) -> Self {
        let (channel, task) = (MessageChannel::new().unwrap_throw(), Closure::wrap(task));
        channel.port1().set_onmessage(Some(task.as_ref().unchecked_ref()));
        Self { channel, _task: task }
    }

    pub fn request(&self) {
        let _ = self.channel.port2().post_message(&JsValue::NULL);
    }
}

/// Calls back whenever an element changes size, until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(element: &Element, callback: Box<dyn Fn()>) -> Option<Self> {
        let callback = Closure::wrap(callback);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
