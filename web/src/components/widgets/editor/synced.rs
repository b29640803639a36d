//! Keeps the text in CodeMirror and the text in the state in step.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::prelude::*;
use yew::Callback;

use super::offsets::{Utf16Offsets, difference};
use crate::browser::glue::{self, MarkSource};

struct Held {
    text: String,
    /// The props have yet to catch up with what was typed.
    is_ahead: bool,
}

/// An editor in the page, with the closures that it calls. They are kept for as long as it may.
pub struct SyncedEditor<E: AsRef<glue::Editor>> {
    pub editor: E,
    held: Rc<RefCell<Held>>,
    _on_type: Closure<dyn Fn(String)>,
    token_sources: Option<[MarkSource; 2]>,
}

impl<E: AsRef<glue::Editor>> SyncedEditor<E> {
    /// `make` is given the closure for the editor to call when its text is typed in.
    pub fn new(
        text: &str,
        ontype: Callback<String>,
        make: impl FnOnce(&Closure<dyn Fn(String)>) -> E,
    ) -> Self {
        let held = Rc::new(RefCell::new(Held { text: text.to_owned(), is_ahead: false }));
        let shared = held.clone();
        let on_type = Closure::new(move |text: String| {
            *shared.borrow_mut() = Held { text: text.clone(), is_ahead: true };
            ontype.emit(text);
        });
        Self { editor: make(&on_type), held, _on_type: on_type, token_sources: None }
    }

    /// Whether the editor has been typed in since it last [showed](Self::show) a text.
    pub fn was_typed_in(&self) -> bool {
        self.held.borrow().is_ahead
    }

    /// Puts `text` in the editor, unless that has been typed in since. Says whether it now holds `text`.
    pub fn show(&self, text: &str) -> bool {
        let mut held = self.held.borrow_mut();
        if held.text != text {
            if held.is_ahead {
                return false;
            }
            // Only the stretch that differs is changed, so the cursor and the scrolling stay.
            let (span, insert) = difference(&held.text, text);
            let stretch = Utf16Offsets::of(&held.text).stretch(span);
            self.editor.as_ref().replace(stretch.from, stretch.to, insert);
            text.clone_into(&mut held.text);
        }
        held.is_ahead = false;
        true
    }

    pub fn set_tokens(&mut self, tokens: MarkSource, problems: MarkSource) {
        let [tokens, problems] = self.token_sources.insert([tokens, problems]);
        self.editor.as_ref().set_tokens(tokens, problems);
    }
}

impl<E: AsRef<glue::Editor>> Drop for SyncedEditor<E> {
    fn drop(&mut self) {
        self.editor.as_ref().destroy();
    }
}
