//! The Definition pane: its editor, where to start from, and what it says in plain words.

use whilelab_core::catalogue::Named;
use whilelab_core::definition::BLANKS;
use whilelab_core::text;
use whilelab_lab::panes::definition::DefinitionView;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::editor::Editor;
use crate::browser::glue;
use crate::components::context::{FileKind, use_dispatch};
use crate::components::widgets::{FileButtons, Menu, MenuItem, Note, Pane, paragraphs};
use crate::state::DesignAction;

#[autoprops]
#[component]
pub fn DefinitionPane(view: &DefinitionView, has_files: bool) -> Html {
    let dispatch = use_dispatch();
    let source = view.source.clone();
    let in_words = source.reading.definition.as_ref().map(|definition| definition.in_words());
    let tools = html! {
        <>
            <StartFrom />
            if has_files {
                <FileButtons
                    kind={FileKind::Definition}
                    onsave={move |_| glue::download("definition.analysis", &source.text)}
                />
            }
        </>
    };
    html! {
        <Pane {tools}>
            <Editor content={view.clone()} {dispatch} />
            <div class="notes">
                if let Some(words) = in_words {
                    <Note>{ paragraphs(&[text!("*In words.* §", words)]) }</Note>
                }
            </div>
        </Pane>
    }
}

#[component]
fn StartFrom() -> Html {
    let dispatch = use_dispatch();
    let mut items = vec![MenuItem::new(None, "", "Start from…")];
    for (index, blank) in BLANKS.iter().enumerate() {
        let action = DesignAction::Replace(blank.text.to_owned());
        let item = MenuItem::new(Some(action), format!("blank-{index}"), blank.title);
        items.push(item.under("A blank, with hints"));
    }
    for named in Named::shipped() {
        // A built-in analysis stays itself until its definition is edited.
        let action = DesignAction::StartFrom(named.preferred());
        items.push(
            MenuItem::new(Some(action), named.key(), named.title()).under(named.group().title()),
        );
    }
    // This is a list of commands, so it goes back to its caption after each.
    let picks = use_state(|| 0_u32);
    let onchange = {
        let picks = picks.clone();
        move |action: Option<DesignAction>| {
            if let Some(action) = action {
                dispatch.send(action);
                picks.set(*picks + 1);
            }
        }
    };
    html! {
        <Menu<Option<DesignAction>> key={*picks} name="Start from a definition" {items} chosen={None::<DesignAction>} {onchange} />
    }
}
