//! Small questions and requests to the window.

use gloo_utils::{document, window};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlIFrameElement, MessageEvent};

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

/// The part of the address after its `#`.
pub fn fragment() -> String {
    address().split_once('#').map_or("", |(_, fragment)| fragment).to_owned()
}

/// The window's width and height, in pixels.
pub fn window_size() -> (u32, u32) {
    let pixels = |size: Result<JsValue, _>| size.ok().and_then(|size| size.as_f64()).unwrap_or(0.0);
    (pixels(window().inner_width()) as u32, pixels(window().inner_height()) as u32)
}

pub fn print() {
    let _ = window().print();
}

/// Reads no more than the first `most` bytes of a file.
pub async fn read_file(file: web_sys::File, most: usize) -> Option<Vec<u8>> {
    let start = gloo_file::Blob::from(file).slice(0, most as u64);
    gloo_file::futures::read_as_bytes(&start).await.ok()
}

/// Whether this is the one-file build, which has its WebAssembly inline and no `embed.js` beside it.
pub fn is_one_file() -> bool {
    document().get_element_by_id("wasm").is_some()
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "type", rename = "whilelab:height")]
struct HeightMessage {
    height: u32,
}

/// Tells the page that embeds this one how many pixels of height it needs.
pub fn tell_parent_height(height: u32) {
    if let Ok(Some(parent)) = window().parent()
        && let Ok(message) = serde_wasm_bindgen::to_value(&HeightMessage { height })
    {
        // A height is no secret, so any parent may hear it.
        let _ = parent.post_message(&message, "*");
    }
}

/// The height that `event` tells of, if it is a message from the page in `frame`.
pub fn height_told_by(frame: &HtmlIFrameElement, event: &Event) -> Option<u32> {
    let message: &MessageEvent = event.dyn_ref()?;
    let is_from_frame =
        js_sys::Object::is(&message.source()?.into(), &frame.content_window()?.into());
    let told: HeightMessage = serde_wasm_bindgen::from_value(message.data()).ok()?;
    is_from_frame.then_some(told.height)
}

/// The nearest element round the event's target that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_ref::<Element>()?.closest(selector).ok()?
}
