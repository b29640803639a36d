//! The layout for repeated labels, whose flow need not be planar: one column with a node for each
//! label. Edges go down lanes on the right and up lanes on the left.

use std::collections::BTreeMap;

use whilelab_core::syntax::Label;

use super::{Edge, Graph, MARGIN, NODE_HEIGHT, Sizes};

const LANE: i32 = 22;
/// Between two nodes, beyond the room for their notes.
const GAP: i32 = 4;

/// Rearranges `tree`, which has an edge for every place where one is written.
pub(super) fn layout(tree: Graph, sizes: &Sizes) -> Graph {
    let (mut nodes, mut edges) = (tree.nodes, merged(tree.edges));
    let lanes = lanes(&edges);
    let going = |upward| edges.iter().zip(&lanes).filter(move |(it, _)| goes_up(it) == upward);
    let count = |upward: bool| going(upward).map(|(_, lane)| *lane).max();
    let half = sizes.half_widths.iter().copied().max().unwrap_or(0) + LANE;
    let reach = nodes.iter().map(|node| sizes.reach(node.label)).fold(half, i32::max);
    let x = MARGIN + half + LANE * count(true).unwrap_or(0);
    let mut bottom = MARGIN;
    for node in &mut nodes {
        node.x = x;
        node.y = bottom + GAP + sizes.above(node.label);
        bottom = node.y + NODE_HEIGHT + sizes.below(node.label);
    }
    let width = x + reach + LANE * count(false).unwrap_or(0) + MARGIN;
    for (edge, lane) in edges.iter_mut().zip(lanes) {
        let (from, to) = (&nodes[edge.from.0], &nodes[edge.to.0]);
        if lane == 0 {
            edge.points = vec![(x, from.y + NODE_HEIGHT), (x, to.y)];
            edge.tag_at = (x - 6 - 4 * edge.tag.len() as i32, from.y + NODE_HEIGHT + 13);
            continue;
        }
        let (sign, lane_x) =
            if goes_up(edge) { (-1, x - half - LANE * lane) } else { (1, x + reach + LANE * lane) };
        let (out, into) = (from.y + NODE_HEIGHT / 2 + 6, to.y + NODE_HEIGHT / 2 - 6);
        let [from_x, to_x] = [from, to].map(|node| x + sign * node.half_width);
        edge.points = vec![(from_x, out), (lane_x, out), (lane_x, into), (to_x, into)];
        edge.tag_at = (lane_x - sign * (3 + 4 * edge.tag.len() as i32), out + 13);
    }
    Graph { height: bottom + MARGIN, nodes, edges, width, ..tree }
}

fn goes_up(edge: &Edge) -> bool {
    edge.to <= edge.from
}

/// One edge for each pair of labels.
fn merged(edges: Vec<Edge>) -> Vec<Edge> {
    let mut merged: BTreeMap<(Label, Label), Edge> = BTreeMap::new();
    for edge in edges {
        let tag = edge.tag;
        let known = merged.entry((edge.from, edge.to)).or_insert(edge);
        if known.tag != tag {
            known.tag = "tt ff";
        }
    }
    merged.into_values().collect()
}

/// For each edge, 0 if it goes straight to the next node, or else the first lane that is free on its side.
fn lanes(edges: &[Edge]) -> Vec<i32> {
    let top_of = |edge: &Edge| edge.from.min(edge.to);
    let mut by_top: Vec<(usize, &Edge)> = edges.iter().enumerate().collect();
    by_top.sort_by_key(|(_, edge)| top_of(edge));
    let (mut lanes, mut busy_until) = (vec![0; edges.len()], [Vec::new(), Vec::new()]);
    for (index, edge) in by_top {
        let top = top_of(edge);
        if edge.to.0 != edge.from.0 + 1 {
            let side: &mut Vec<Label> = &mut busy_until[usize::from(goes_up(edge))];
            let lane = side.iter().position(|&until| until < top).unwrap_or(side.len());
            side.resize(side.len().max(lane + 1), top);
            side[lane] = edge.from.max(edge.to);
            lanes[index] = lane as i32 + 1;
        }
    }
    lanes
}
