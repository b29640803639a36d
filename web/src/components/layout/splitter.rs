//! The gap between two panes or rows, which resizes them when it is dragged or given arrow keys.
//!
//! It sets their `flex-grow` directly, so that dragging draws no component but itself.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;
use yew_autoprops::autoprops;

/// The least part of their joint size that either neighbour keeps.
const LEAST_PART: f64 = 0.15;
const PART_PER_KEY: f64 = 0.05;

/// The way that the splitter's own line runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Orientation {
    Horizontal,
    Vertical,
}

#[autoprops]
#[component]
pub fn Splitter(orientation: &Orientation) -> Html {
    let is_vertical = *orientation == Orientation::Vertical;
    let first_part = use_state_eq(|| 0.5);

    let onpointerdown = |event: PointerEvent| {
        let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
    };
    let set_part = first_part.setter();
    let onpointermove = move |event: PointerEvent| {
        let splitter: Element = event.target_unchecked_into();
        if splitter.has_pointer_capture(event.pointer_id())
            && let Some(neighbours) = Neighbours::of(&splitter, is_vertical)
        {
            let position = if is_vertical { event.client_x() } else { event.client_y() };
            set_part.set(neighbours.divide(neighbours.part_before(f64::from(position))));
        }
    };
    let set_part = first_part.setter();
    let onkeydown = move |event: KeyboardEvent| {
        let change = match event.key().as_str() {
            "ArrowLeft" | "ArrowUp" => -PART_PER_KEY,
            "ArrowRight" | "ArrowDown" => PART_PER_KEY,
            _ => return,
        };
        event.prevent_default();
        if let Some(neighbours) = Neighbours::of(&event.target_unchecked_into(), is_vertical) {
            set_part.set(neighbours.divide(neighbours.first_part() + change));
        }
    };
    html! {
        <div
            class="splitter"
            role="separator"
            tabindex="0"
            aria-label="Resize the panes"
            aria-valuenow={format!("{:.0}", 100.0 * *first_part)}
            aria-orientation={if is_vertical { "vertical" } else { "horizontal" }}
            {onpointerdown}
            {onpointermove}
            {onkeydown}
        />
    }
}

/// The elements on either side of a splitter, measured in pixels across it.
struct Neighbours {
    first: HtmlElement,
    second: HtmlElement,
    start: f64,
    first_size: f64,
    joint_size: f64,
}

impl Neighbours {
    fn of(splitter: &Element, is_vertical: bool) -> Option<Self> {
        let nearest_shown = |next: fn(&Element) -> Option<Element>| {
            let mut siblings = std::iter::successors(next(splitter), next);
            siblings.find(|pane| !pane.has_attribute("hidden"))?.dyn_into::<HtmlElement>().ok()
        };
        let first = nearest_shown(Element::previous_element_sibling)?;
        let second = nearest_shown(Element::next_element_sibling)?;
        let [(start, first_size), (_, second_size)] = [&first, &second].map(|pane| {
            let area = pane.get_bounding_client_rect();
            if is_vertical { (area.left(), area.width()) } else { (area.top(), area.height()) }
        });
        Some(Self { first, second, start, first_size, joint_size: first_size + second_size })
    }

    fn first_part(&self) -> f64 {
        self.first_size / self.joint_size
    }

    fn part_before(&self, position: f64) -> f64 {
        (position - self.start) / self.joint_size
    }

    /// Gives the first neighbour about `part` of their joint size, and returns the part that it got.
    fn divide(&self, part: f64) -> f64 {
        let part = part.clamp(LEAST_PART, 1.0 - LEAST_PART);
        let total = flex_grow(&self.first) + flex_grow(&self.second);
        for (pane, part) in [(&self.first, part), (&self.second, 1.0 - part)] {
            let _ = pane.style().set_property("flex-grow", &(total * part).to_string());
        }
        part
    }
}

fn flex_grow(pane: &HtmlElement) -> f64 {
    let grow = pane.style().get_property_value("flex-grow").unwrap_or_default();
    grow.parse().unwrap_or(1.0)
}
