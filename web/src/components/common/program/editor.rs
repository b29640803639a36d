//! Keeps CodeMirror and the state in step.

use std::rc::Rc;

use serde::Serialize;
use wasm_bindgen::prelude::*;
use whilelab_core::syntax::Label;
use yew::prelude::*;

use super::marks::{Marks, RunMarks, Stretch};
use super::offsets::{Utf16Offsets, difference};
use super::problems::Problems;
use crate::browser::glue::{self, MarkSource};
use crate::state::{Followed, Shared, Source};

/// The text, and what is drawn on it.
#[derive(Clone, PartialEq)]
pub struct EditorContent {
    pub source: Shared<Source>,
    /// The assignments to mark as dead.
    pub dead: Option<Shared<Vec<Label>>>,
    pub followed: Followed<Label>,
    pub breakpoints: Vec<Label>,
}

#[derive(Properties, PartialEq)]
pub struct EditorProps {
    pub content: EditorContent,
    /// This and `ontype` are read once, when the editor is made.
    pub is_read_only: bool,
    pub ontype: Callback<String>,
    pub onbreakpoint: Callback<Label>,
}

pub enum Message {
    Typed(String),
    /// The student asks for a breakpoint on a line, or at the cursor.
    BreakpointAt(Stretch),
    GoTo(usize),
}

pub struct Editor {
    node: NodeRef,
    ongoto: Callback<usize>,
    /// CodeMirror, once there is an element to put it in.
    code_mirror: Option<CodeMirror>,
}

impl Component for Editor {
    type Message = Message;
    type Properties = EditorProps;

    fn create(context: &Context<Self>) -> Self {
        let ongoto = context.link().callback(Message::GoTo);
        Self { node: NodeRef::default(), ongoto, code_mirror: None }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let Some(code_mirror) = &mut self.code_mirror else { return false };
        match message {
            Message::Typed(text) => {
                code_mirror.text = text;
                code_mirror.is_ahead = true;
            }
            Message::BreakpointAt(stretch) => {
                let marks = code_mirror.marks.as_ref();
                if let Some(label) = marks.and_then(|marks| marks.label_at(stretch)) {
                    context.props().onbreakpoint.emit(label);
                }
            }
            Message::GoTo(offset) => code_mirror.editor.go_to(offset),
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        html! {
            <>
                <div class="editor" ref={&self.node} />
                <Problems
                    source={props.content.source.clone()}
                    offers_fixes={!props.is_read_only}
                    ongoto={&self.ongoto}
                />
            </>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let Some(parent) = self.node.cast() else { return };
        let code_mirror = self.code_mirror.get_or_insert_with(|| CodeMirror::new(&parent, context));
        code_mirror.show(&context.props().content);
    }
}

/// The editor in the page, with a record of what it has been told.
struct CodeMirror {
    editor: glue::Editor,
    text: String,
    /// The state has yet to catch up with what was typed.
    is_ahead: bool,
    marks: Option<Rc<Marks>>,
    run_marks: Option<RunMarks>,
    followed: Followed<Label>,
    // The editor calls these closures, so they are kept for as long as it may.
    _on_type: Closure<dyn Fn(String)>,
    _on_breakpoint: Closure<dyn Fn(usize, usize)>,
    token_sources: Option<[MarkSource; 2]>,
    block_source: Option<MarkSource>,
}

impl CodeMirror {
    fn new(parent: &web_sys::Element, context: &Context<Editor>) -> Self {
        let EditorProps { content, is_read_only, ontype, .. } = context.props();
        let (link, ontype) = (context.link().clone(), ontype.clone());
        // The app hears of the text at once, since Yew may put a message off until the page has gone.
        let on_type = Closure::new(move |text: String| {
            link.send_message(Message::Typed(text.clone()));
            ontype.emit(text);
        });
        let link = context.link().clone();
        let on_breakpoint = Closure::new(move |from, to| {
            link.send_message(Message::BreakpointAt(Stretch { from, to }));
        });
        let text = content.source.text.clone();
        Self {
            editor: glue::Editor::new(parent, &text, *is_read_only, &on_type, &on_breakpoint),
            text,
            is_ahead: false,
            marks: None,
            run_marks: None,
            followed: Followed::default(),
            _on_type: on_type,
            _on_breakpoint: on_breakpoint,
            token_sources: None,
            block_source: None,
        }
    }

    fn show(&mut self, content: &EditorContent) {
        let was_typed = self.is_ahead;
        if self.text != content.source.text {
            if was_typed {
                return;
            }
            self.replace_text(&content.source.text);
        }
        self.is_ahead = false;

        let marks = self.show_marks(content);
        let run_marks = marks.run(content.followed.current, &content.breakpoints);
        if self.run_marks.as_ref() != Some(&run_marks) {
            self.editor.set_run(to_js(&run_marks));
            self.run_marks = Some(run_marks);
        }
        // Typing can renumber the labels, and must not scroll the cursor away.
        if !was_typed
            && let Some(moved) = content.followed.moved_since(self.followed)
            && let Some(place) = marks.places(|label| label == moved).next()
        {
            self.editor.reveal(place.from);
        }
        self.followed = content.followed;
        self.editor.flush();
    }

    /// Changes only the stretch that differs, so the cursor and the scrolling stay.
    fn replace_text(&mut self, text: &str) {
        let (span, insert) = difference(&self.text, text);
        let offsets = Utf16Offsets::of(&self.text);
        self.editor.replace(offsets.to_units(span.start), offsets.to_units(span.end), insert);
        text.clone_into(&mut self.text);
    }

    /// Tells the editor where to ask for marks, unless it already knows.
    fn show_marks(&mut self, EditorContent { source, dead, .. }: &EditorContent) -> Rc<Marks> {
        if let Some(marks) = &self.marks
            && marks.source == *source
            && marks.dead == *dead
        {
            return marks.clone();
        }
        let marks = Rc::new(Marks::new(source.clone(), dead.clone()));
        let [tokens, problems] = self
            .token_sources
            .insert([mark_source(&marks, Marks::tokens), mark_source(&marks, Marks::problems)]);
        self.editor.set_tokens(tokens, problems);
        // While there is an error the old labels stay, so that the text does not jump at each key.
        if !source.has_error() {
            self.editor.set_blocks(self.block_source.insert(mark_source(&marks, Marks::blocks)));
        }
        self.run_marks = None;
        self.marks = Some(marks.clone());
        marks
    }
}

impl Drop for CodeMirror {
    fn drop(&mut self) {
        self.editor.destroy();
    }
}

fn mark_source<Mark: Serialize>(
    marks: &Rc<Marks>,
    find: impl Fn(&Marks, Stretch) -> Vec<Mark> + 'static,
) -> MarkSource {
    let marks = marks.clone();
    Closure::new(move |from, to| to_js(&find(&marks, Stretch { from, to })))
}

fn to_js(marks: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(marks).expect("marks hold only strings and small numbers")
}
