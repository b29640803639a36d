//! The Definition pane: its editor, where to start from, and what it says in plain words.

use whilelab_core::analysis::Side;
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::Vetted;
use whilelab_core::definition::BLANKS;
use whilelab_core::diagnostic::Span;
use whilelab_core::text;
use whilelab_lab::explain::clauses::reasons;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::panes::{CELL_CHARACTERS, Missing};
use yew::prelude::*;

use super::editor::{Editor, EditorContent};
use crate::browser::glue;
use crate::components::context::{FileKind, use_dispatch};
use crate::components::widgets::{FileButtons, Menu, MenuItem, Note, Pane, paragraphs};
use crate::state::{AppState, DesignAction, Results};

#[derive(Properties, PartialEq)]
pub struct DefinitionProps {
    content: EditorContent,
    has_files: bool,
}

impl DefinitionProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let source = state.definition.clone()?;
        // The places in the results of an earlier definition mean nothing in this text.
        let results = state.results.as_ref().filter(|_| !state.is_definition_stale());
        let failure = match results.map(|results| &results.table) {
            Some(Err(Missing::Refused(problem))) => Some(*problem.clone()),
            _ => None,
        };
        let problems = failure.into_iter().chain(source.reading.problems.iter().cloned()).collect();
        let cited = results.map(|results| clauses_of_selection(state, results)).unwrap_or_default();
        let vetting = state.vetting_view().filter(|view| !view.is_old);
        let faulty = vetting.map(|view| faulty_clauses(&view.vetted)).unwrap_or_default();
        let sought = state.ui.sought_in_definition;
        let content = EditorContent { source, problems, cited, faulty, sought };
        Some(Self { content, has_files: !state.session.embed })
    }
}

fn clauses_of_selection(state: &AppState, results: &Results) -> Vec<Span> {
    let (Some(label), Ok(table)) = (state.selection().label, &results.table) else {
        return Vec::new();
    };
    let writer = EquationWriter::new(table, CELL_CHARACTERS);
    let reasons = Side::BOTH.into_iter().flat_map(|side| reasons(writer, side.of(label)));
    reasons.filter_map(|reason| reason.clause).collect()
}

/// The lines that vetting blames for a contradiction or a wrong result.
fn faulty_clauses(vetting: &Vetted) -> Vec<Span> {
    let culprit = vetting.unsound().and_then(|found| found.culprit().line);
    vetting.wrong_rules().iter().map(|wrong| wrong.rule).chain(culprit).collect()
}

#[component]
pub fn DefinitionPane(props: &DefinitionProps) -> Html {
    let dispatch = use_dispatch();
    let source = props.content.source.clone();
    let in_words = source.reading.definition.as_ref().map(|definition| definition.in_words());
    let tools = html! {
        <>
            <StartFrom />
            if props.has_files {
                <FileButtons
                    kind={FileKind::Definition}
                    onsave={move |_| glue::download("definition.analysis", &source.text)}
                />
            }
        </>
    };
    html! {
        <Pane {tools}>
            <Editor content={props.content.clone()} {dispatch} />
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
