//! The scale of the graph, and the part of it that is in view. Scales are in per cent.

use whilelab_lab::graph::{Graph, NODE_HEIGHT, NOTE_LINE, Node, Point};

use crate::components::context::Page;
use crate::components::widgets::Viewport;

const SMALLEST_SCALE: i32 = 8;
const LARGEST_SCALE: i32 = 400;
/// How far beyond the view things are drawn, in the graph's units.
const MARGIN: i32 = 120;

/// The height of the set that is written above a node.
fn note_height(node: &Node) -> i32 {
    6 + NOTE_LINE * node.note_lines as i32
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Zoom {
    /// Grows a small graph a little, and lets a large one scroll, since smaller text cannot be read.
    #[default]
    Automatic,
    Fit,
    Fixed(i32),
}

/// A rectangle of the graph, in the graph's units.
#[derive(Clone, Copy, PartialEq)]
pub struct Area {
    left: i32,
    top: i32,
    right: i32,
    bottom: i32,
}

impl Area {
    /// Whether the box with these opposite corners is near enough to be drawn.
    pub fn is_near(self, a: Point, b: Point) -> bool {
        // A node's sets reach far to its right, so the margin on the left is wider.
        a.0.min(b.0) < self.right + MARGIN
            && a.0.max(b.0) > self.left - 3 * MARGIN
            && a.1.min(b.1) < self.bottom + MARGIN
            && a.1.max(b.1) > self.top - MARGIN
    }

    fn shows_whole(self, node: &Node) -> bool {
        node.y - note_height(node) >= self.top
            && node.y + NODE_HEIGHT <= self.bottom
            && node.x - node.half_width >= self.left
            && node.x + self.reach_of(node) <= self.right
    }

    /// How far to the right of its middle a node is kept in view: with its notes, if there is room.
    fn reach_of(self, node: &Node) -> i32 {
        node.reach.min(self.right - self.left - node.half_width - 4).max(node.half_width)
    }
}

#[derive(Default)]
pub struct Camera {
    pub viewport: Viewport,
    pub zoom: Zoom,
    /// The point of the graph to scroll to the middle, once the graph has been drawn.
    pub target: Option<Point>,
}

impl Camera {
    pub fn scale(&self, graph: &Graph, page: Page) -> i32 {
        let natural = page.display.text_size as i32;
        let Viewport { width, height, .. } = self.viewport;
        // Two pixels are left over, so that rounding brings no scroll bar.
        let fitting = (100 * (width - 2) / graph.width).min(100 * (height - 2) / graph.height);
        match self.zoom {
            _ if page.is_printing => 100,
            Zoom::Fixed(scale) => scale,
            Zoom::Fit => fitting.clamp(SMALLEST_SCALE, 2 * natural),
            // At 100 per cent the smallest text is 11 pixels high.
            Zoom::Automatic => fitting.clamp((natural * 3 / 4).max(100), natural * 5 / 4),
        }
    }

    /// The part of the graph that is in view, or that will be once the target is.
    pub fn area(&self, scale: i32) -> Area {
        let unscaled = |pixels: i32| (f64::from(pixels) * 100.0 / f64::from(scale)) as i32;
        let (width, height) = (unscaled(self.viewport.width), unscaled(self.viewport.height));
        let (left, top) = match self.target {
            Some((x, y)) => ((x - width / 2).max(0), (y - height / 2).max(0)),
            None => (unscaled(self.viewport.left), unscaled(self.viewport.top)),
        };
        Area { left, top, right: left + width, bottom: top + height }
    }

    /// Aims at the middle of `nodes` if any is out of view, and says whether one was. Where they do
    /// not all fit, the first stays in view.
    pub fn bring_into_view(&mut self, nodes: &[&Node], scale: i32) -> bool {
        let area = self.area(scale);
        if nodes.iter().all(|node| area.shows_whole(node)) {
            return false;
        }
        let middle = |place: fn(&Node) -> i32, extent: i32, margin: i32| {
            let places = || nodes.iter().map(|node| place(node));
            let middle = (places().min().unwrap_or(0) + places().max().unwrap_or(0)) / 2;
            let reach = (extent / 2 - margin).max(0);
            middle.clamp(place(nodes[0]) - reach, place(nodes[0]) + reach)
        };
        let (left, right) = (nodes[0].half_width, area.reach_of(nodes[0]));
        self.target = Some((
            middle(|node| node.x, area.right - area.left, (left + right) / 2) + (right - left) / 2,
            middle(|node| node.y, area.bottom - area.top, NODE_HEIGHT + note_height(nodes[0])),
        ));
        true
    }

    /// The node to aim at if none is in view, as when another program has taken this one's place.
    pub fn nearest_if_lost<'a>(&self, graph: &'a Graph, scale: i32) -> Option<&'a Node> {
        let area = self.area(scale);
        let is_lost = !graph.nodes.iter().any(|node| area.shows_whole(node));
        graph.nodes.iter().filter(|_| is_lost).min_by_key(|node| (node.y - area.top).abs())
    }

    /// Multiplies the scale by `factor` per cent, and keeps the middle of the view where it is.
    pub fn zoom_by(&mut self, factor: i32, graph: &Graph, page: Page) {
        let scale = self.scale(graph, page);
        let Area { left, top, right, bottom } = self.area(scale);
        self.target =
            Some(((left + right.min(graph.width)) / 2, (top + bottom.min(graph.height)) / 2));
        // Zooming in rounds up, or the smallest scales would never grow.
        let zoomed = scale * factor / 100 + i32::from(factor > 100);
        self.zoom = Zoom::Fixed(zoomed.clamp(SMALLEST_SCALE, LARGEST_SCALE));
    }
}
