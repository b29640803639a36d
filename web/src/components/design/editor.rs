//! The editor of the definition, and the problems under it.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use whilelab_core::diagnostic::{Fix, Span};
use whilelab_lab::panes::definition::DefinitionView;
use yew::prelude::*;

use super::words::{self, Marks};
use crate::browser::glue::{self, WordSource};
use crate::components::context::Dispatch;
use crate::components::widgets::editor::{SyncedEditor, mark_source, problem_list, to_js};
use crate::state::DesignAction;

#[derive(Properties, PartialEq)]
pub struct EditorProps {
    pub content: DefinitionView,
    pub dispatch: Dispatch,
}

pub struct Editor {
    node: NodeRef,
    /// CodeMirror, once there is an element to put it in.
    synced: Option<SyncedEditor<glue::DefinitionEditor>>,
    /// The last request for a part that has been met.
    sought: Option<(Span, u32)>,
    completions: WordSource,
    help: WordSource,
}

impl Component for Editor {
    /// The offset to put the cursor at.
    type Message = usize;
    type Properties = EditorProps;

    fn create(context: &Context<Self>) -> Self {
        Self {
            node: NodeRef::default(),
            synced: None,
            sought: context.props().content.sought,
            completions: Closure::new(|text: String, at| to_js(&words::completions(&text, at))),
            help: Closure::new(|text: String, at| to_js(&words::help(&text, at))),
        }
    }

    fn update(&mut self, _: &Context<Self>, offset: usize) -> bool {
        if let Some(synced) = &self.synced {
            synced.editor.select(offset, offset);
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let EditorProps { content, dispatch } = context.props();
        let ongoto = context.link().callback(|offset| offset);
        let onfix = dispatch.callback(|fix: Fix| DesignAction::Fix(fix.edits));
        html! {
            <>
                <div class="editor" ref={&self.node} />
                { problem_list(&content.source.text, &content.problems, &ongoto, Some(&onfix)) }
            </>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let Some(parent) = self.node.cast() else { return };
        let EditorProps { content, dispatch } = context.props();
        let text = &content.source.text;
        let synced = self.synced.get_or_insert_with(|| {
            SyncedEditor::new(text, dispatch.callback(DesignAction::Type), |on_type| {
                glue::DefinitionEditor::new(&parent, text, on_type, &self.completions, &self.help)
            })
        });
        if !synced.show(text) {
            return;
        }
        let marks = Rc::new(Marks::new(text, &content.problems, &content.cited, &content.faulty));
        synced.set_tokens(mark_source(&marks, Marks::tokens), mark_source(&marks, Marks::problems));
        synced.editor.flush();
        if let Some((span, _)) = content.sought.filter(|_| content.sought != self.sought)
            && span.end <= text.len()
        {
            let stretch = marks.offsets.stretch(span);
            synced.editor.select(stretch.from, stretch.to);
        }
        self.sought = content.sought;
    }
}
