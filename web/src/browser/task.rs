//! Runs a callback as a task of its own, without the 4 ms that a chain of timers adds to each.

use gloo_events::EventListener;
use wasm_bindgen::prelude::*;
use web_sys::MessageChannel;

pub struct TaskPoster {
    channel: MessageChannel,
    _listener: EventListener,
}

impl TaskPoster {
    pub fn new(task: impl Fn() + 'static) -> Self {
        let channel = MessageChannel::new().expect("every browser has MessageChannel");
        let listener = EventListener::new(&channel.port1(), "message", move |_| task());
        channel.port1().start();
        Self { channel, _listener: listener }
    }

    /// Runs the task once, after the input and the drawing that are waiting.
    pub fn post(&self) {
        let _ = self.channel.port2().post_message(&JsValue::NULL);
    }
}
