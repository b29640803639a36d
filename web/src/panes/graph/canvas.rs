//! Zooms and pans the graph, and keeps the current node in view.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use whilelab_core::syntax::Label;
use whilelab_lab::graph::{Graph, NODE_HEIGHT};
use yew::prelude::*;

use super::drawing::{self, Area};
use crate::browser::SizeWatch;
use crate::lab::Given;
use crate::markup::{Child, div};
use crate::widgets::Viewport;

/// Scales are in per cent. Left to itself the graph is never too small to read.
const SMALLEST: i32 = 8;
const READABLE: i32 = 64;
const LARGEST: i32 = 400;

#[derive(Clone, Copy, PartialEq)]
enum Zoom {
    Automatic,
    Fit,
    Fixed(i32),
}

pub enum Event {
    Moved,
    /// Multiplies the scale by this many per cent.
    ZoomBy(i32),
    Fit,
}

pub struct Canvas {
    node: NodeRef,
    viewport: Viewport,
    zoom: Zoom,
    followed: [Option<Label>; 2],
    /// The point of the graph to put in the middle once it is drawn.
    centre: Option<(i32, i32)>,
    watchers: Option<(Option<SizeWatch>, [EventListener; 3])>,
}

impl Canvas {
    fn scale(&self, context: &Context<Self>, graph: &Graph) -> i32 {
        let page = &context.props().lab.page;
        let (natural, Viewport { width, height, .. }) =
            (page.display.text_size as i32, self.viewport);
        let (across, down) = (100 * (width - 2) / graph.width, 100 * (height - 2) / graph.height);
        match self.zoom {
            _ if page.is_printing => 100,
            Zoom::Fixed(scale) => scale,
            Zoom::Fit => across.min(down).clamp(SMALLEST, 2 * natural),
            Zoom::Automatic if width == 0 => natural,
            Zoom::Automatic if across.min(down) >= READABLE * natural / 100 => {
                across.min(down).min(natural * 5 / 4)
            }
            Zoom::Automatic => across.clamp(READABLE * natural / 100, natural * 85 / 100),
        }
    }

    /// The part of the graph in view.
    fn area(&self, scale: i32) -> Area {
        let Viewport { left, top, width, height } = self.viewport;
        let [left, top, width, height] = [left, top, width, height]
            .map(|pixels| (i64::from(pixels) * 100 / i64::from(scale)) as i32);
        let (left, top) = self
            .centre
            .map_or((left, top), |(x, y)| ((x - width / 2).max(0), (y - height / 2).max(0)));
        Area { left, top, right: left + width, bottom: top + height }
    }

    /// Says whether the view must move.
    fn follow(&mut self, context: &Context<Self>) -> bool {
        let lab = &context.props().lab;
        let (Some(results), true) = (&lab.results, self.viewport.width > 0) else { return false };
        let followed = [lab.current_label(), lab.selection().label];
        let before = std::mem::replace(&mut self.followed, followed);
        let moved =
            (0..2).find_map(|index| followed[index].filter(|_| followed[index] != before[index]));
        let Area { left, top, right, bottom } = self.area(self.scale(context, &results.graph));
        let node = moved.map(|label| &results.graph.nodes[label.0]);
        let hidden = node.filter(|node| {
            node.y - 20 < top
                || node.y + NODE_HEIGHT > bottom
                || node.x - node.half_width < left
                || node.x + node.half_width > right
        });
        self.centre = hidden.map(|node| (node.x, node.y)).or(self.centre);
        hidden.is_some()
    }

    fn watch(&mut self, context: &Context<Self>, element: Element) {
        let [resized, scrolled, wheeled] = [(); 3].map(|()| context.link().clone());
        let (dragged, options) = (element.clone(), EventListenerOptions::enable_prevent_default());
        // The wheel alone scrolls, as it does everywhere else.
        let wheel = EventListener::new_with_options(&element, "wheel", options, move |event| {
            let event: &WheelEvent = event.unchecked_ref();
            if event.ctrl_key() {
                event.prevent_default();
                wheeled.send_message(Event::ZoomBy(if event.delta_y() < 0.0 { 110 } else { 91 }));
            }
        });
        let drag = EventListener::new(&element, "mousemove", move |event| {
            let event: &MouseEvent = event.unchecked_ref();
            if event.buttons() == 1 && event.target().is_some_and(|target| target != **dragged) {
                dragged.set_scroll_left(dragged.scroll_left() - event.movement_x());
                dragged.set_scroll_top(dragged.scroll_top() - event.movement_y());
            }
        });
        let scroll =
            EventListener::new(&element, "scroll", move |_| scrolled.send_message(Event::Moved));
        self.watchers = Some((
            SizeWatch::new(&element, Box::new(move || resized.send_message(Event::Moved))),
            [wheel, drag, scroll],
        ));
    }
}

impl Component for Canvas {
    type Message = Event;
    type Properties = Given;

    fn create(_: &Context<Self>) -> Self {
        Self {
            node: NodeRef::default(),
            viewport: Viewport::default(),
            zoom: Zoom::Automatic,
            followed: [None; 2],
            centre: None,
            watchers: None,
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Given) -> bool {
        let zoom = context.props().lab.passing.zoom;
        if zoom != old.lab.passing.zoom {
            context.link().send_message(zoom.1.map_or(Event::Fit, Event::ZoomBy));
        }
        self.follow(context);
        true
    }

    fn update(&mut self, context: &Context<Self>, event: Event) -> bool {
        let (Some(results), Some(element)) =
            (&context.props().lab.results, self.node.cast::<Element>())
        else {
            return false;
        };
        let (graph, scale) = (&results.graph, self.scale(context, &results.graph));
        match event {
            Event::Moved => {
                let before = std::mem::replace(&mut self.viewport, Viewport::of(&element));
                return self.follow(context) || before != self.viewport;
            }
            Event::Fit => self.zoom = Zoom::Fit,
            Event::ZoomBy(factor) => {
                let Area { left, top, right, bottom } = self.area(scale);
                self.centre = Some((
                    (left + right.min(graph.width)) / 2,
                    (top + bottom.min(graph.height)) / 2,
                ));
                self.zoom = Zoom::Fixed(
                    (scale * factor / 100 + i32::from(factor > 100)).clamp(SMALLEST, LARGEST),
                );
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let lab = &context.props().lab;
        let Some(results) = &lab.results else { return Html::default() };
        let scale = self.scale(context, &results.graph);
        div("graph")
            .set("style", format!("--natural:{}", results.graph.height))
            .with(div("canvas").node(&self.node).set("tabindex", "0").with(drawing::view(
                lab,
                results,
                scale,
                self.area(scale),
            )))
            .html()
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let (Some(results), Some(element)) =
            (&context.props().lab.results, self.node.cast::<Element>())
        else {
            return;
        };
        if let Some((x, y)) = self.centre.take() {
            let scale = self.scale(context, &results.graph);
            element.set_scroll_left(x * scale / 100 - self.viewport.width / 2);
            element.set_scroll_top(y * scale / 100 - self.viewport.height / 2);
            self.viewport = Viewport::of(&element);
        }
        if is_first {
            self.watch(context, element);
        }
    }
}
