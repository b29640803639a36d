//! Compares the definition with a shipped one over the same facts.

use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{Compared, Difference};
use whilelab_lab::explain::vetting::{comparison_summary, difference};
use whilelab_lab::link::Session;
use whilelab_lab::panes::vetting::VettingView;
use yew::prelude::*;

use crate::components::context::{Dispatch, Request};
use crate::components::widgets::{Button, Menu, MenuItem, inert_text};
use crate::state::DesignAction;

/// `blank` is an empty session with this definition, to open a program in.
pub fn compare(view: &VettingView, blank: &Session, dispatch: &Dispatch) -> Html {
    if view.comparable.is_empty() {
        return Html::default();
    }
    let mut items = vec![MenuItem::new(None, "", "Compare with…")];
    items.extend(view.comparable.iter().map(|&it| MenuItem::new(Some(it), it.key(), it.title())));
    let results = view.compared.as_ref().map(|(_, comparison)| {
        html! {
            <>
                for found in &comparison.differences {
                    { one_difference(comparison, found, blank, dispatch) }
                }
                if let Some(progress) = comparison.progress {
                    <progress aria-label="Comparing" value={format!("{progress:.2}")} />
                } else {
                    <p>{ inert_text(&comparison_summary(comparison)) }</p>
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
                    chosen={view.compared.as_ref().map(|(other, _)| *other)}
                    onchange={dispatch.callback(DesignAction::CompareWith)}
                />
            </div>
            <div role="status">{ results }</div>
        </div>
    }
}

fn one_difference(
    comparison: &Compared,
    found: &Difference,
    blank: &Session,
    dispatch: &Dispatch,
) -> Html {
    let view = difference(comparison, found);
    let session = Session { code: view.source.clone(), live: view.chosen.clone(), ..blank.clone() };
    let names = ["Yours", &comparison.other_name];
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
