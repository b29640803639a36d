//! The offer of two runs that show what is wrong with the table under test, or why none were found.

use whilelab_core::correctness::live::search::RefutationSearch;
use whilelab_core::notation::Printer;
use whilelab_core::text;
use whilelab_lab::explain::refutation::{obstacle, refutation};
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, CELL_CHARACTERS, paragraphs};
use crate::state::correctness::TableUnderTest;
use crate::state::jobs::{BackgroundSearch, Snapshot};
use crate::state::{CorrectnessAction, ProofAction, Shared};

/// The broken constraints for which a reason is given.
const MOST_OBSTACLES: usize = 4;

const NONE_FOUND: &str = "Looked for two runs that refute the table. *None found*, but the search is \
    bounded, so some may still exist. This may be why:";

#[derive(Properties, PartialEq)]
pub struct RefutationProps {
    pub table: Shared<TableUnderTest>,
    pub search: Snapshot<BackgroundSearch<RefutationSearch>>,
    /// The first step of these runs at which the proof gives way, if there is one.
    pub first_break: Option<u64>,
}

#[component]
pub fn Refutation(RefutationProps { table, search, first_break }: &RefutationProps) -> Html {
    let dispatch = use_dispatch();
    let printer = Printer::new(table.program(), CELL_CHARACTERS);
    let BackgroundSearch { search, is_over } = &*search.borrow();
    if !is_over {
        return html! { <div class="remark"><p>{ "Looking for two runs that refute the table…" }</p></div> };
    }
    let see_the_break = html! {
        if let Some(step) = *first_break {
            <Button text="See where the proof breaks" onclick={dispatch.sends(ProofAction::ShowStep(step))} />
        }
    };
    let Some(found) = search.found() else {
        let mut texts = vec![text!(NONE_FOUND)];
        for violation in table.judgement.violations.iter().take(MOST_OBSTACLES) {
            let reason = search.obstacle(violation.cell, &table.live.system().flow);
            texts.extend(reason.map(|reason| obstacle(printer, violation, reason)));
        }
        return html! {
            <div class="remark offer"><div>{ paragraphs(&texts) }</div>{ see_the_break }</div>
        };
    };
    let (title, button) = match found.at {
        0 => ("Counterexample", "Load the counterexample"),
        _ => ("Refutation", "Load the refutation"),
    };
    let text = text!("*§.* §", title, refutation(printer, &table.live.table, found));
    html! {
        <div class="remark error">
            { paragraphs(&[text]) }
            <div class="tools">
                <Button text={button} primary=true onclick={dispatch.sends(CorrectnessAction::LoadRefutation)} />
                { see_the_break }
            </div>
        </div>
    }
}
