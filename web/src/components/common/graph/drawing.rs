//! The part of the graph that is in view, as SVG.

use whilelab_lab::graph::Node;
use whilelab_lab::panes::graph::GraphView;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::camera::Area;
use super::edges::Edges;
use super::node::GraphNode;
use crate::components::context::Page;

/// A graph of up to this many nodes is drawn whole, on screen and on paper.
const MOST_DRAWN_WHOLE: usize = 64;
const MOST_PRINTED_WHOLE: usize = 300;
/// The scale in per cent below which text would be specks, and is left out.
const LEGIBLE_SCALE: i32 = 30;

/// Whether only the part in view should be drawn.
pub fn is_large(view: &GraphView, page: Page) -> bool {
    view.graph.nodes.len() > if page.is_printing { MOST_PRINTED_WHOLE } else { MOST_DRAWN_WHOLE }
}

/// Draws the graph at a scale in per cent: all of it, or only what lies in an area.
#[autoprops]
#[component]
pub fn Drawing(view: &GraphView, scale: i32, area: &Option<Area>) -> Html {
    let view @ GraphView { graph, is_reversed, question, cited, .. } = view;
    let paths = use_memo((question.clone(), *cited), |_| view.paths());
    let is_drawn =
        |node: &&Node| area.is_none_or(|area| area.is_near((node.x, node.y), (node.x, node.y)));
    let is_reversed = is_reversed.unwrap_or(false);
    let reversed = "The blocks, with arrows against the flow";
    let name = if is_reversed { reversed } else { "The blocks and where each leads" };
    let scaled = |length: i32| (length * scale / 100).to_string();
    html! {
        <svg
            role="group"
            aria-label={name}
            width={scaled(graph.width)}
            height={scaled(graph.height)}
            viewBox={format!("0 0 {} {}", graph.width, graph.height)}
        >
            <Edges graph={graph.clone()} area={*area} paths={paths.clone()} {is_reversed} />
            for node in graph.nodes.iter().filter(is_drawn) {
                <GraphNode key={node.label.0} view={view.node(node, &paths, scale >= LEGIBLE_SCALE)} />
            }
        </svg>
    }
}
