//! The part of the graph that is in view, as SVG.

use whilelab_core::analysis::{AnyTable, Cell, Side};
use whilelab_core::notation::{Style, Text};
use whilelab_core::syntax::Label;
use whilelab_lab::graph::{
    Edge, NODE_HEIGHT, Node, Point, arrowhead, node_text, note_text, rounded_path,
};
use whilelab_lab::link::Mode;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, tag};
use crate::state::Results;
use crate::widgets::{Drawn, memo};

/// Graphs up to this many nodes are drawn whole.
const SMALL: usize = 64;
const MOST_PRINTED: usize = 300;
/// How far beyond the view things are drawn.
const SPARE: i32 = 120;
/// The scale, in per cent, below which text would be specks.
const LEGIBLE: i32 = 30;

#[derive(Clone, Copy)]
pub struct Area {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Area {
    /// Whether the box with these opposite corners comes near.
    fn meets(self, a: Point, b: Point) -> bool {
        a.0.min(b.0) < self.right + SPARE
            && a.0.max(b.0) > self.left - 3 * SPARE
            && a.1.min(b.1) < self.bottom + SPARE
            && a.1.max(b.1) > self.top - SPARE
    }
}

pub fn view(lab: &Lab, results: &Results, scale: i32, area: Area) -> Html {
    let graph = &results.graph;
    let is_whole = graph.nodes.len() <= if lab.page.is_printing { MOST_PRINTED } else { SMALL };
    let edges = graph
        .edges
        .iter()
        .filter(|edge| is_whole || edge.points.windows(2).any(|pair| area.meets(pair[0], pair[1])));
    let nodes = graph
        .nodes
        .iter()
        .filter(|node| is_whole || area.meets((node.x, node.y), (node.x, node.y)));
    let path = lab.why().map(|why| why.1).unwrap_or_default();
    let mut path_edges: Vec<_> = path.windows(2).map(|pair| (pair[0], pair[1])).collect();
    path_edges.sort();
    let (on_path, others): (Vec<&Edge>, Vec<&Edge>) =
        edges.partition(|edge| path_edges.binary_search(&(edge.from, edge.to)).is_ok());
    let branch = |edge: &&Edge| {
        tag("text")
            .class("tag")
            .set("x", edge.tag_at.0)
            .set("y", edge.tag_at.1)
            .with(edge.tag)
            .html()
    };
    let (current, reverse, entrance) = (lab.current_label(), lab.session.reverse, graph.entrance());
    let sides: &[Side] = match lab.session.mode {
        Mode::Practise => &[],
        _ if scale < LEGIBLE || results.refusal.is_some() => &[],
        Mode::Solve => &Side::BOTH,
        _ => &[Side::Entry],
    };
    let nodes: Html = results.with_shown_table(&|table, changed| {
        let drawn = |node: &Node| {
            let note = |side: &Side| {
                (
                    side.of(node.label),
                    note_text(table, side.of(node.label)),
                    changed.contains(&side.of(node.label)),
                )
            };
            memo(
                node.label.0,
                Block {
                    node: node.clone(),
                    text: if scale < LEGIBLE {
                        Text::default()
                    } else {
                        node_text(table, node.label)
                    },
                    notes: sides.iter().map(note).collect(),
                    spoken: spoken(table, node),
                    is_current: current == Some(node.label),
                    is_on_path: path.contains(&node.label),
                },
            )
        };
        nodes.clone().map(drawn).collect()
    });
    let size = |length: i32| (length * scale / 100).to_string();
    tag("svg")
        .set("role", "group")
        .set(
            "aria-label",
            if reverse {
                "The blocks, with arrows against the flow"
            } else {
                "The blocks and where each leads"
            },
        )
        .set("width", size(graph.width))
        .set("height", size(graph.height))
        .set("viewBox", format!("0 0 {} {}", graph.width, graph.height))
        .with(
            tag("g")
                .set("aria-hidden", "true")
                .with(arrows(
                    "edges",
                    &mut others.iter().map(|edge| &edge.points[..]).chain([&entrance[..]]),
                    reverse,
                ))
                .with(arrows(
                    "edges on-path",
                    &mut on_path.iter().map(|edge| &edge.points[..]),
                    reverse,
                ))
                .each(
                    others.iter().chain(&on_path).filter(|edge| !edge.tag.is_empty()).map(branch),
                ),
        )
        .with(nodes)
        .html()
}

/// All the lines in one path, and all their heads in another.
fn arrows(class: &'static str, edges: &mut dyn Iterator<Item = &[Point]>, reverse: bool) -> Html {
    let (mut lines, mut heads) = (String::new(), String::new());
    for points in edges {
        let last = points.len() - 1;
        lines += &rounded_path(points);
        heads += &if reverse {
            arrowhead(points[1], points[0])
        } else {
            arrowhead(points[last - 1], points[last])
        };
    }
    tag("g")
        .class(class)
        .with(tag("path").class("line").set("d", lines))
        .with(tag("path").set("d", heads))
        .html()
}

/// The text equivalent of a node and the edges that leave it.
fn spoken(table: &dyn AnyTable, node: &Node) -> String {
    let system = table.system();
    let name = |label: Label| system.program.label_name(label);
    let next: Vec<_> = system.flow.successors(node.label).take(8).map(name).collect();
    let parts = [
        (node.label == system.flow.init, ", initial".to_owned()),
        (node.is_final, ", final".to_owned()),
        (!next.is_empty(), format!(", leads to {}", next.join(" or "))),
    ];
    let block =
        whilelab_core::notation::Printer::new(&system.program, 40).block(node.label).plain();
    parts
        .into_iter()
        .filter(|part| part.0)
        .fold(format!("{}: {block}", name(node.label)), |text, part| text + &part.1)
}

#[derive(PartialEq)]
struct Block {
    node: Node,
    text: Text,
    /// Each with whether it has just changed.
    notes: Vec<(Cell, Text, bool)>,
    spoken: String,
    is_current: bool,
    is_on_path: bool,
}

fn spans(text: &Text) -> Html {
    let span = |(characters, style, _): (&str, Style, bool)| match style {
        Style::Raised(_) => tag("tspan").class("raised").set("dy", "-5").with(characters).html(),
        Style::Variable(variable) => {
            tag("tspan").set("data-variable", variable.0).with(characters).html()
        }
        _ => characters.into(),
    };
    text.runs().map(span).collect()
}

impl Drawn for Block {
    fn draw(&self) -> Html {
        let Self { node, text, notes, spoken, is_current, is_on_path } = self;
        let note = |(cell, text, has_changed): &(Cell, Text, bool)| {
            let (x, y) = node.note_at(cell.side);
            tag("text")
                .class("facts")
                .class_if(*has_changed, "changed")
                .set("data-cell", cell.index())
                .set("x", x)
                .set("y", y)
                .with(spans(text))
                .html()
        };
        tag("g")
            .class("node")
            .class_if(node.is_final, "final")
            .class_if(*is_current, "current")
            .class_if(*is_on_path, "on-path")
            .set("role", "img")
            .set("aria-label", spoken.clone())
            .set("data-label", node.label.0)
            .with(
                tag("rect")
                    .set("x", node.x - node.half_width)
                    .set("y", node.y)
                    .set("width", 2 * node.half_width)
                    .set("height", NODE_HEIGHT)
                    .set("rx", if node.is_test { "14" } else { "4" }),
            )
            .with(tag("text").set("x", node.x).set("y", node.y + 19).with(spans(text)))
            .each(notes.iter().map(note))
            .html()
    }
}
