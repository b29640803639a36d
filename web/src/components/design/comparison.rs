//! Compares the definition with a shipped one over the same facts.

use whilelab_core::analysis::Named;
use whilelab_core::correctness::claims::{Comparison, Difference};
use whilelab_lab::explain::vetting::{comparison_summary, difference};
use whilelab_lab::link::Session;
use yew::prelude::*;

use crate::components::context::{Dispatch, Request, use_dispatch};
use crate::components::widgets::{Button, Menu, MenuItem, inert_text};
use crate::state::DesignAction;
use crate::state::claims::DesignResults;
use crate::state::jobs::{BackgroundSearch, Job, Snapshot};

#[derive(Clone, Properties, PartialEq)]
pub struct CompareProps {
    others: Vec<Named>,
    chosen: Option<Named>,
    comparison: Option<Snapshot<BackgroundSearch<Comparison>>>,
    /// An empty session with this definition, to open a program in.
    blank: Session,
}

impl CompareProps {
    pub fn of(design: &DesignResults, chosen: Option<Named>, blank: Session) -> Self {
        Self {
            others: design.comparable.clone(),
            chosen: chosen.filter(|other| design.comparable.contains(other)),
            comparison: design.comparison.as_ref().map(Job::snapshot),
            blank,
        }
    }
}

#[component]
pub fn Compare(props: &CompareProps) -> Html {
    let dispatch = use_dispatch();
    if props.others.is_empty() {
        return Html::default();
    }
    let mut items = vec![MenuItem::new(None, "", "Compare with…")];
    items.extend(props.others.iter().map(|&it| MenuItem::new(Some(it), it.key(), it.title())));
    let results = props.comparison.as_ref().map(|job| {
        let BackgroundSearch { search: comparison, is_over } = &*job.borrow();
        html! {
            <>
                for found in comparison.differences() {
                    { one_difference(comparison, found, &props.blank, &dispatch) }
                }
                if *is_over {
                    <p>{ inert_text(&comparison_summary(comparison)) }</p>
                } else {
                    <progress aria-label="Comparing" value={format!("{:.2}", comparison.progress())} />
                }
            </>
        }
    });
    html! {
        <div class="finding">
            <div class="tools">
                <h3>{ "How precise is it?" }</h3>
                <Menu<Option<Named>>
                    name="Compare with a shipped analysis"
                    {items}
                    chosen={props.chosen}
                    onchange={dispatch.callback(DesignAction::CompareWith)}
                />
            </div>
            <div role="status">{ results }</div>
        </div>
    }
}

fn one_difference(
    comparison: &Comparison,
    found: &Difference,
    blank: &Session,
    dispatch: &Dispatch,
) -> Html {
    let view = difference(comparison, found);
    let session = Session { code: view.source.clone(), live: view.chosen.clone(), ..blank.clone() };
    let names = ["Yours", comparison.other_name()];
    html! {
        <div class="note offer">
            <div>
                <p>{ inert_text(&view.headline) }{ " The program is " }<code class="math">{ &view.source }</code>{ "." }</p>
                for (name, value) in names.into_iter().zip(&view.values) {
                    <p>{ name }{ ": " }{ inert_text(value) }</p>
                }
            </div>
            <Button text="Open this program" onclick={dispatch.sends(Request::open(session))} />
        </div>
    }
}
