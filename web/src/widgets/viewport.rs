//! What part of a scrolling element is in view.

use gloo_events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::SizeWatch;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Viewport {
    pub left: i32,
    pub top: i32,
    pub width: i32,
    pub height: i32,
}

impl Viewport {
    pub fn of(element: &Element) -> Self {
        Self {
            left: element.scroll_left(),
            top: element.scroll_top(),
            width: element.client_width(),
            height: element.client_height(),
        }
    }
}

/// Draws the component again when `node` is scrolled or resized.
#[hook]
pub fn use_viewport(node: &NodeRef) -> Viewport {
    let viewport = use_state_eq(Viewport::default);
    let (node, setter) = (node.clone(), viewport.setter());
    use_effect_with((), move |()| {
        let watchers = node.cast::<Element>().map(|element| {
            let measured = element.clone();
            let measure = move || setter.set(Viewport::of(&measured));
            (
                SizeWatch::new(&element, Box::new(measure.clone())),
                EventListener::new(&element, "scroll", move |_| measure()),
            )
        });
        || drop(watchers)
    });
    *viewport
}
