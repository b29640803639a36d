//! The part of the graph that is in view, as SVG.

use whilelab_core::analysis::{AnyTable, Cell, Side};
use whilelab_core::notation::Text;
use whilelab_core::syntax::Label;
use whilelab_lab::graph::{Graph, Node, Notes};
use whilelab_lab::link::Mode;
use yew::prelude::*;

use super::camera::Area;
use super::edges::Edges;
use super::node::{GraphNode, GraphNodeProps, NodeNote, description};
use crate::components::context::Page;
use crate::state::{AppState, LivenessQuestion, Shared, ShownTable};

/// A graph of up to this many nodes is drawn whole, on screen and on paper.
const MOST_DRAWN_WHOLE: usize = 64;
const MOST_PRINTED_WHOLE: usize = 300;
/// The scale in per cent below which text would be specks, and is left out.
const LEGIBLE_SCALE: i32 = 30;

/// What the graph shows, however it is zoomed or scrolled.
#[derive(Clone, PartialEq)]
pub struct GraphContent {
    pub graph: Shared<Graph>,
    /// `None` in Proof, whose lines speak of the flow as it is.
    pub is_reversed: Option<bool>,
    table: ShownTable,
    /// The question whose answer is drawn as a path.
    pub question: Option<LivenessQuestion>,
    /// The edge that a line of a proof uses.
    cited: Option<(Label, Label)>,
}

impl GraphContent {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref()?;
        Some(Self {
            graph: results.graph.clone(),
            is_reversed: (state.session.mode != Mode::Proof).then_some(state.session.reverse),
            table: results.shown_table(),
            question: state.liveness_question(),
            cited: state.ui.cited.edge,
        })
    }

    /// The paths to draw the eye to.
    pub fn paths(&self) -> Vec<Vec<Label>> {
        match (self.cited, &self.question) {
            (Some((from, to)), _) => vec![vec![from, to]],
            (None, Some(question)) => question.answer().1,
            (None, None) => Vec::new(),
        }
    }

    /// Whether only the part in view should be drawn.
    pub fn is_large(&self, page: Page) -> bool {
        self.graph.nodes.len()
            > if page.is_printing { MOST_PRINTED_WHOLE } else { MOST_DRAWN_WHOLE }
    }
}

#[derive(Properties, PartialEq)]
pub struct DrawingProps {
    pub content: GraphContent,
    pub current: Option<Label>,
    /// The scale, in per cent.
    pub scale: i32,
    /// The part to draw, or `None` for all of it.
    pub area: Option<Area>,
}

impl DrawingProps {
    fn node(
        &self,
        node: &Node,
        table: &dyn AnyTable,
        changed: &[Cell],
        paths: &[Vec<Label>],
    ) -> GraphNodeProps {
        let is_legible = self.scale >= LEGIBLE_SCALE;
        let graph = &self.content.graph;
        let sides: &[Side] = match graph.notes {
            Notes::None => &[],
            Notes::Entry => &[Side::Entry],
            Notes::EntryAndExit => &Side::BOTH,
        };
        let note = |side: &Side| {
            let cell = side.of(node.label);
            NodeNote { cell, lines: graph.note(table, cell), has_changed: changed.contains(&cell) }
        };
        GraphNodeProps {
            node: node.clone(),
            text: if is_legible { graph.block(table, node.label) } else { Text::default() },
            notes: sides.iter().filter(|_| is_legible).map(note).collect(),
            description: description(table, node).into(),
            is_current: self.current == Some(node.label),
            // The graph in Practise must not give this away.
            is_unreachable: !sides.is_empty() && self.content.table.is_unreachable(node.label),
            is_on_path: paths.iter().any(|path| path.contains(&node.label)),
        }
    }
}

#[component]
pub fn Drawing(props: &DrawingProps) -> Html {
    let GraphContent { graph, is_reversed, table, question, cited, .. } = &props.content;
    let paths = use_memo((question.clone(), *cited), |_| props.content.paths());
    let is_drawn = |node: &&Node| {
        props.area.is_none_or(|area| area.is_near((node.x, node.y), (node.x, node.y)))
    };
    let nodes: Vec<_> = table.read(|table, changed| {
        let drawn = graph.nodes.iter().filter(is_drawn);
        drawn.map(|node| (node.label.0, props.node(node, table, changed, &paths))).collect()
    });
    let is_reversed = is_reversed.unwrap_or(false);
    let name = if is_reversed {
        "The blocks, with arrows against the flow"
    } else {
        "The blocks and where each leads"
    };
    let scaled = |length: i32| (length * props.scale / 100).to_string();
    html! {
        <svg
            role="group"
            aria-label={name}
            width={scaled(graph.width)}
            height={scaled(graph.height)}
            viewBox={format!("0 0 {} {}", graph.width, graph.height)}
        >
            <Edges graph={graph.clone()} area={props.area} {paths} {is_reversed} />
            for (key, node) in nodes {
                <GraphNode {key} ..node />
            }
        </svg>
    }
}
