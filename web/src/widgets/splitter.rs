//! The gap between two panes, which resizes them when it is dragged or given arrow keys.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::html::{onpointerdown, onpointermove};
use yew::prelude::*;

use crate::markup::{Tag, div};

/// Gives the pane before `splitter` the part of both that `wanted` makes of their start, its size and their size.
fn resize(
    splitter: &Element,
    is_vertical: bool,
    wanted: &dyn Fn(f64, f64, f64) -> f64,
) -> Option<()> {
    let shown = |next: fn(&Element) -> Option<Element>| {
        std::iter::successors(next(splitter), next).find(|pane| !pane.has_attribute("hidden"))
    };
    let panes = [shown(Element::previous_element_sibling)?, shown(Element::next_element_sibling)?]
        .map(Element::unchecked_into::<HtmlElement>);
    let [(start, first), (_, second)] = panes.each_ref().map(|pane| {
        let bounds = pane.get_bounding_client_rect();
        if is_vertical { (bounds.left(), bounds.width()) } else { (bounds.top(), bounds.height()) }
    });
    let percent = (100.0 * wanted(start, first, first + second)).clamp(15.0, 85.0) as u32;
    // Shares are whole numbers of hundredths, to keep the printing of fractions out of the download.
    let share = |pane: &HtmlElement| {
        js_sys::parse_float(&pane.style().get_property_value("flex-grow").unwrap_or_default())
    };
    let total = (share(&panes[0]) + share(&panes[1])).round() as u32;
    for (pane, percent) in panes.iter().zip([percent, 100 - percent]) {
        pane.style().set_property("flex-grow", &format!("{}e-2", total * percent)).ok()?;
    }
    splitter.set_attribute("aria-valuenow", &percent.to_string()).ok()
}

pub fn splitter(is_vertical: bool) -> Tag {
    let onpointerdown = |event: PointerEvent| {
        drop(event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id()))
    };
    let onpointermove = move |event: PointerEvent| {
        let splitter = event.target_unchecked_into::<Element>();
        if splitter.has_pointer_capture(event.pointer_id()) {
            let position = f64::from(if is_vertical { event.client_x() } else { event.client_y() });
            resize(&splitter, is_vertical, &|start, _, both| (position - start) / both);
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        let change = match event.key().as_str() {
            "ArrowLeft" | "ArrowUp" => -0.05,
            "ArrowRight" | "ArrowDown" => 0.05,
            _ => return,
        };
        event.prevent_default();
        resize(&event.target_unchecked_into(), is_vertical, &|_, first, both| {
            first / both + change
        });
    };
    div("splitter")
        .set("role", "separator")
        .set("tabindex", "0")
        .set("aria-label", "Resize the panes")
        .set("aria-valuenow", "50")
        .set("aria-orientation", if is_vertical { "vertical" } else { "horizontal" })
        .on(onpointerdown::Wrapper::new(Callback::from(onpointerdown)))
        .on(onpointermove::Wrapper::new(Callback::from(onpointermove)))
        .on_key(onkeydown)
}
