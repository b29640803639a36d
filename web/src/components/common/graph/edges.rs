//! The arrows of the graph, and the tags on those that leave a test.

use std::collections::BTreeSet;
use std::rc::Rc;

use whilelab_core::syntax::Label;
use whilelab_lab::graph::{Edge, Graph, Point, arrowhead, rounded_path};
use whilelab_lab::panes::Shared;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::camera::Area;

/// Draws the edges, or those in an area, and draws the eye to the paths.
#[autoprops]
#[component]
pub fn Edges(
    graph: &Shared<Graph>,
    area: &Option<Area>,
    paths: &Rc<Vec<Vec<Label>>>,
    is_reversed: bool,
) -> Html {
    let is_drawn = |edge: &&Edge| {
        area.is_none_or(|area| edge.points.windows(2).any(|ends| area.is_near(ends[0], ends[1])))
    };
    let path_edges: BTreeSet<_> =
        paths.iter().flat_map(|path| path.windows(2)).map(|ends| (ends[0], ends[1])).collect();
    let drawn = graph.edges.iter().filter(is_drawn);
    let (on_path, others): (Vec<&Edge>, Vec<&Edge>) =
        drawn.partition(|edge| path_edges.contains(&(edge.from, edge.to)));
    let entrance = graph.entrance();
    let other_lines = others.iter().map(|edge| &edge.points[..]).chain([&entrance[..]]);
    let path_lines = on_path.iter().map(|edge| &edge.points[..]);
    html! {
        <g aria-hidden="true">
            { arrows("edges", other_lines, is_reversed) }
            { arrows("edges on-path", path_lines, is_reversed) }
            for edge in others.iter().chain(&on_path).filter(|edge| !edge.tag.is_empty()) {
                <text class="tag" x={edge.tag_at.0.to_string()} y={edge.tag_at.1.to_string()}>
                    { edge.tag }
                </text>
            }
        </g>
    }
}

/// All the lines go in one path and all their heads in another, which keeps the elements few.
fn arrows<'a>(
    class: &'static str,
    lines: impl Iterator<Item = &'a [Point]>,
    is_reversed: bool,
) -> Html {
    let mut shafts = String::new();
    let mut heads = String::new();
    for points in lines {
        let last = points.len() - 1;
        let (from, tip) = if is_reversed { (1, 0) } else { (last - 1, last) };
        shafts += &rounded_path(points);
        heads += &arrowhead(points[from], points[tip]);
    }
    html! { <g {class}><path class="line" d={shafts} /><path d={heads} /></g> }
}
