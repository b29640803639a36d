//! One selection for every view. Anything with `data-label`, `data-variable` or `data-cell` takes part.

use gloo_events::EventListener;
use web_sys::Event;
use whilelab_core::analysis::Cell;
use whilelab_core::syntax::{Label, Variable};
use yew::prelude::*;

use crate::browser::{closest, document, number_near};
use crate::markup::{Child, tag};
use crate::state::{Action, Move, Selection};

fn pointed_at(event: &Event) -> Selection {
    let cell = number_near(event, "data-cell").map(Cell::from_index);
    Selection {
        label: cell.map(|cell| cell.label).or(number_near(event, "data-label").map(Label)),
        side: cell.map(|cell| cell.side),
        variable: number_near(event, "data-variable").map(Variable),
    }
}

pub fn clicked(event: &Event) -> Option<Action> {
    let selection = pointed_at(event);
    (selection != Selection::default() && closest(event, "dialog, summary").is_none())
        .then_some(Action::Select(selection))
}

/// The keys that work anywhere, except where they already mean something.
pub fn pressed(event: &KeyboardEvent) -> Option<Action> {
    let is_taken =
        closest(event, "input:not([type=checkbox]), select, textarea, dialog, .cm-editor")
            .is_some();
    if is_taken
        || event.default_prevented()
        || event.ctrl_key()
        || event.alt_key()
        || event.meta_key()
    {
        return None;
    }
    let action = match (event.key().as_str(), event.shift_key()) {
        ("Escape", _) => return Some(Action::Dismiss),
        ("ArrowRight", false) => Move::Step,
        ("ArrowLeft", false) => Move::Back,
        ("ArrowRight", true) => Move::Last,
        ("ArrowLeft", true) => Move::First,
        _ => return None,
    };
    event.prevent_default();
    Some(Action::Move(action))
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub selection: Selection,
}

/// Lights things up with a style sheet, so that pointing draws no view again.
#[component]
pub fn Highlights(props: &Props) -> Html {
    let hovered = use_state_eq(Selection::default);
    let setter = hovered.setter();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&document(), "pointerover", move |event| {
            setter.set(Selection { side: None, ..pointed_at(event) });
        });
        || drop(listener)
    });
    let rules = |Selection { label, variable, .. }: Selection| {
        let label = label.map(|Label(number)| {
            format!("[data-label='{number}']{{--label-glow:var(--label);--label-tint:var(--lit)}}")
        });
        let variable = variable
            .map(|Variable(number)| format!("[data-variable='{number}']{{--variable-glow:var(--label);--variable-tint:var(--lit)}}"));
        label.unwrap_or_default() + &variable.unwrap_or_default()
    };
    tag("style").with(rules(props.selection) + &rules(*hovered)).html()
}
