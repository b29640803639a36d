//! The part of the graph that is in view, as SVG.

use whilelab_core::sorting::sort;
use whilelab_core::analysis::{Cell, FactTable, Side};
use whilelab_core::graph::{
    Edge, NODE_HEIGHT, Node, Point, arrowhead, node_text, note_text, rounded_path,
};
use whilelab_core::link::Mode;
use whilelab_core::notation::{Style, Text};
use whilelab_core::syntax::Label;
use yew::prelude::*;

use crate::lab::Lab;
use crate::state::Results;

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
    sort(&mut path_edges);
    let (on_path, others): (Vec<&Edge>, Vec<&Edge>) =
        edges.partition(|edge| path_edges.binary_search(&(edge.from, edge.to)).is_ok());
    let tag = |edge: &&Edge| html!(<text class="tag" x={edge.tag_at.0.to_string()} y={edge.tag_at.1.to_string()}>{edge.tag}</text>);
    let (current, reverse, entrance) = (lab.current_label(), lab.session.reverse, graph.entrance());
    let sides: &[Side] = match lab.session.mode {
        Mode::Practise => &[],
        _ if scale < LEGIBLE || results.refusal.is_some() => &[],
        Mode::Solve => &Side::BOTH,
        _ => &[Side::Entry],
    };
    let nodes: Html = results.with_shown_table(&|table, changed| {
        let drawn = |node: &Node| {
            let note = |side: &Side| (side.of(node.label), note_text(table, side.of(node.label)), changed.contains(&side.of(node.label)));
            html! {
                <Block
                    key={node.label.0} node={node.clone()} text={if scale < LEGIBLE { Text::default() } else { node_text(table, node.label) }}
                    notes={sides.iter().map(note).collect::<Vec<_>>()} spoken={spoken(table, node)}
                    is_current={current == Some(node.label)} is_on_path={path.contains(&node.label)}
                />
            }
        };
        nodes.clone().map(drawn).collect()
    });
    let size = |length: i32| (length * scale / 100).to_string();
    html! {
        <svg
            role="group" aria-label={if reverse { "The blocks, with arrows against the flow" } else { "The blocks and where each leads" }}
            width={size(graph.width)} height={size(graph.height)} viewBox={format!("0 0 {} {}", graph.width, graph.height)}
        >
            <g aria-hidden="true">
                {arrows("edges", &mut others.iter().map(|edge| &edge.points[..]).chain([&entrance[..]]), reverse)}
                {arrows("edges on-path", &mut on_path.iter().map(|edge| &edge.points[..]), reverse)}
                {for others.iter().chain(&on_path).filter(|edge| !edge.tag.is_empty()).map(tag)}
            </g>
            {nodes}
        </svg>
    }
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
    html!(<g {class}><path class="line" d={lines} /><path d={heads} /></g>)
}

/// The text equivalent of a node and the edges that leave it.
fn spoken(table: &dyn FactTable, node: &Node) -> String {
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

#[derive(Properties, PartialEq)]
struct Props {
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
        Style::Raised(_) => html!(<tspan class="raised" dy="-5">{characters}</tspan>),
        Style::Variable(variable) => {
            html!(<tspan data-variable={variable.0.to_string()}>{characters}</tspan>)
        }
        _ => characters.into(),
    };
    text.runs().map(span).collect()
}

#[component]
fn Block(Props { node, text, notes, spoken, is_current, is_on_path }: &Props) -> Html {
    let note = |(cell, text, has_changed): &(Cell, Text, bool)| {
        let (x, y) = node.note_at(cell.side);
        html! {
            <text class={classes!("facts", has_changed.then_some("changed"))} data-cell={cell.index().to_string()} x={x.to_string()} y={y.to_string()}>{spans(text)}</text>
        }
    };
    let class = classes!(
        "node",
        node.is_final.then_some("final"),
        is_current.then_some("current"),
        is_on_path.then_some("on-path")
    );
    html! {
        <g {class} role="img" aria-label={spoken.clone()} data-label={node.label.0.to_string()}>
            <rect
                x={(node.x - node.half_width).to_string()} y={node.y.to_string()} width={(2 * node.half_width).to_string()}
                height={NODE_HEIGHT.to_string()} rx={if node.is_test { "14" } else { "4" }}
            />
            <text x={node.x.to_string()} y={(node.y + 19).to_string()}>{spans(text)}</text>
            {for notes.iter().map(note)}
        </g>
    }
}
