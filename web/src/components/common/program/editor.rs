//! The editor of the program, and the problems under it.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use whilelab_core::syntax::Label;
use whilelab_lab::panes::program::ProgramView;
use whilelab_lab::panes::{Followed, Shared};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::marks::{Marks, RunMarks};
use crate::browser::glue::{self, MarkSource};
use crate::components::context::use_dispatch;
use crate::components::widgets::editor::{Stretch, SyncedEditor, mark_source, problem_list, to_js};
use crate::state::ProgramAction;
use whilelab_lab::panes::program::Source;

#[derive(Properties, PartialEq)]
pub struct EditorProps {
    pub content: ProgramView,
    /// This and `ontype` are read once, when the editor is made.
    pub is_read_only: bool,
    pub ontype: Callback<String>,
    pub onbreakpoint: Callback<Label>,
}

pub enum Message {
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
        let Some(code_mirror) = &self.code_mirror else { return false };
        match message {
            Message::BreakpointAt(stretch) => {
                let marks = code_mirror.marks.as_ref();
                if let Some(label) = marks.and_then(|marks| marks.label_at(stretch)) {
                    context.props().onbreakpoint.emit(label);
                }
            }
            Message::GoTo(offset) => code_mirror.synced.editor.select(offset, offset),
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

#[autoprops]
#[component]
fn Problems(source: &Shared<Source>, offers_fixes: bool, ongoto: &Callback<usize>) -> Html {
    let onfix = use_dispatch().callback(ProgramAction::Fix);
    problem_list(&source.text, &source.parsed.problems, ongoto, offers_fixes.then_some(&onfix))
}

/// The editor in the page, with a record of what it has been told.
struct CodeMirror {
    synced: SyncedEditor<glue::ProgramEditor>,
    marks: Option<Rc<Marks>>,
    run_marks: Option<RunMarks>,
    followed: Followed<Label>,
    // The editor calls these closures, so they are kept for as long as it may.
    _on_breakpoint: Closure<dyn Fn(usize, usize)>,
    block_source: Option<MarkSource>,
}

impl CodeMirror {
    fn new(parent: &web_sys::Element, context: &Context<Editor>) -> Self {
        let EditorProps { content, is_read_only, ontype, .. } = context.props();
        let link = context.link().clone();
        let on_breakpoint = Closure::new(move |from, to| {
            link.send_message(Message::BreakpointAt(Stretch { from, to }));
        });
        let text = &content.source.text;
        let synced = SyncedEditor::new(text, ontype.clone(), |on_type| {
            glue::ProgramEditor::new(parent, text, *is_read_only, on_type, &on_breakpoint)
        });
        let (marks, run_marks, followed, block_source) = Default::default();
        Self { synced, marks, run_marks, followed, _on_breakpoint: on_breakpoint, block_source }
    }

    fn show(&mut self, content: &ProgramView) {
        let was_typed = self.synced.was_typed_in();
        if !self.synced.show(&content.source.text) {
            return;
        }
        let marks = self.show_marks(content);
        let editor = &self.synced.editor;
        let run_marks = marks.run(content.followed.current, &content.breakpoints);
        if self.run_marks.as_ref() != Some(&run_marks) {
            editor.set_run(to_js(&run_marks));
            self.run_marks = Some(run_marks);
        }
        // Typing can renumber the labels, and must not scroll the cursor away.
        if !was_typed
            && let Some(moved) = content.followed.moved_since(self.followed)
            && let Some(place) = marks.places(|label| label == moved).next()
        {
            editor.reveal(place.from);
        }
        self.followed = content.followed;
        editor.flush();
    }

    /// Tells the editor where to ask for marks, unless it already knows.
    fn show_marks(&mut self, ProgramView { source, dead, .. }: &ProgramView) -> Rc<Marks> {
        let dead = dead.as_ref().map(|dead| dead.labels.clone());
        if let Some(marks) = &self.marks
            && marks.source == *source
            && marks.dead == dead
        {
            return marks.clone();
        }
        let marks = Rc::new(Marks::new(source.clone(), dead));
        self.synced
            .set_tokens(mark_source(&marks, Marks::tokens), mark_source(&marks, Marks::problems));
        // While there is an error the old labels stay, so that the text does not jump at each key.
        if !source.has_error() {
            let blocks = self.block_source.insert(mark_source(&marks, Marks::blocks));
            self.synced.editor.set_blocks(blocks);
        }
        self.run_marks = None;
        self.marks = Some(marks.clone());
        marks
    }
}
