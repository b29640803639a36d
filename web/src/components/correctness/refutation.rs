//! The offer of two runs that show what is wrong with the table under test.

use whilelab_core::analysis::Live;
use whilelab_core::correctness::live::twins::{Overwrite, harmful_overwrite};
use whilelab_core::notation::Printer;
use whilelab_core::text;
use whilelab_lab::explain::twins::counterexample;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, CELL_CHARACTERS, paragraphs};
use crate::state::correctness::{TableUnderTest, TwinRuns};
use crate::state::jobs::{BackgroundSearch, Snapshot};
use crate::state::{CorrectnessAction, Shared};

#[derive(Properties, PartialEq)]
pub struct RefutationProps {
    pub table: Shared<TableUnderTest>,
    pub least: Shared<Live>,
    pub search: Snapshot<BackgroundSearch>,
    pub runs: Snapshot<TwinRuns>,
}

/// A counterexample to load, or else an overwrite that does harm, if there is either.
#[component]
pub fn Refutation(RefutationProps { table, least, search, runs }: &RefutationProps) -> Html {
    let dispatch = use_dispatch();
    let printer = Printer::new(table.program(), CELL_CHARACTERS);
    let search = search.borrow();
    if !search.is_over {
        return html! { <div class="remark offer"><p>{ "Looking for a counterexample…" }</p></div> };
    }
    if let Some(found) = search.search.found() {
        let text = text!("*Counterexample.* §", counterexample(&table.twins, printer, found));
        let onclick = dispatch.sends(CorrectnessAction::LoadCounterexample);
        return html! {
            <div class="remark offer error">
                { paragraphs(&[text]) }
                <Button text="Load the counterexample" primary=true {onclick} />
            </div>
        };
    }
    let Some(Overwrite { step, variable, value }) =
        harmful_overwrite(&runs.borrow().run, &least.table)
    else {
        return Html::default();
    };
    let text = text!(
        "Try overwriting § at step §, where the table wrongly calls it dead.",
        printer.variable(variable),
        step
    );
    let binding = format!("{} = {value}", table.program().variable_name(variable));
    let onclick = dispatch.sends(CorrectnessAction::LoadOverwrite(step, binding));
    html! {
        <div class="remark offer">
            { paragraphs(&[text]) }
            <Button text="Overwrite it" primary=true {onclick} />
        </div>
    }
}
