//! What part of a scrolling element is in view.

use gloo_events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::ResizeListener;

/// A rectangle of the element's content, in pixels. It is empty until the element has been measured.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Viewport {
    pub left: i32,
    pub top: i32,
    pub width: i32,
    pub height: i32,
}

impl Viewport {
    pub fn of(element: &Element) -> Self {
        let (left, top) = (element.scroll_left(), element.scroll_top());
        Self { left, top, width: element.client_width(), height: element.client_height() }
    }
}

/// Draws the component again when `node` is scrolled or resized.
#[hook]
pub fn use_viewport(node: &NodeRef) -> Viewport {
    let viewport = use_state_eq(Viewport::default);
    let set_viewport = viewport.setter();
    use_effect_with(node.clone(), move |node| {
        let listeners = node.cast::<Element>().map(|element| {
            let measured = element.clone();
            let measure = move || set_viewport.set(Viewport::of(&measured));
            let resized = ResizeListener::new(&element, measure.clone());
            (resized, EventListener::new(&element, "scroll", move |_| measure()))
        });
        || drop(listeners)
    });
    *viewport
}

/// The width of `node` in pixels, which is 0 until it has been measured.
#[hook]
pub fn use_width(node: &NodeRef) -> u32 {
    let width = use_state_eq(|| 0);
    let set_width = width.setter();
    use_effect_with(node.clone(), move |node| {
        let listener = node.cast::<Element>().map(|element| {
            let measured = element.clone();
            ResizeListener::new(&element, move || set_width.set(measured.client_width() as u32))
        });
        || drop(listener)
    });
    *width
}
