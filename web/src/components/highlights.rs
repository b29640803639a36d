//! Lights up a label or a variable in every view at once.
//!
//! Any element with `data-label`, `data-variable` or `data-cell` takes part. The light comes from
//! a style sheet, so pointing at something draws no view again.

use gloo_events::EventListener;
use gloo_utils::document;
use whilelab_core::analysis::Cell;
use whilelab_core::syntax::{Label, Variable};
use whilelab_lab::panes::Selection;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::closest;

const LABEL_STYLE: &str = "{--label-glow:var(--label);--label-tint:var(--lit)}";
const VARIABLE_STYLE: &str = "{--variable-glow:var(--label);--variable-tint:var(--lit)}";

/// What the elements round the event's target stand for.
pub fn pointed_at(event: &Event) -> Selection {
    let number = |attribute: &str| {
        closest(event, &format!("[{attribute}]"))?.get_attribute(attribute)?.parse().ok()
    };
    let cell = number("data-cell").map(Cell::from_index);
    Selection {
        label: cell.map(|cell| cell.label).or(number("data-label").map(Label)),
        side: cell.map(|cell| cell.side),
        variable: number("data-variable").map(Variable),
    }
}

#[autoprops]
#[component]
pub fn Highlights(selection: &Selection) -> Html {
    let hovered = use_state_eq(Selection::default);
    let set_hovered = hovered.setter();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&document(), "pointerover", move |event| {
            set_hovered.set(Selection { side: None, ..pointed_at(event) });
        });
        || drop(listener)
    });
    let mut rules = String::new();
    for Selection { label, variable, .. } in [*selection, *hovered] {
        if let Some(Label(number)) = label {
            rules += &format!("[data-label='{number}']{LABEL_STYLE}");
        }
        if let Some(Variable(number)) = variable {
            rules += &format!("[data-variable='{number}']{VARIABLE_STYLE}");
        }
    }
    html! { <style>{ rules }</style> }
}
