//! The Flow graph pane, however it is zoomed or scrolled.

use whilelab_core::analysis::{Cell, Side};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::Label;

use super::analysis::ShownTable;
use super::{LivenessQuestion, Shared};
use crate::graph::{Graph, Node, Notes, Point};

/// How much of a block, and how many of its successors, a screen reader is told.
const SPOKEN_CHARACTERS: usize = 40;
const SPOKEN_SUCCESSORS: usize = 8;

#[derive(Clone, PartialEq)]
pub struct GraphView {
    pub graph: Shared<Graph>,
    /// `None` in Proof, whose lines speak of the flow as it is.
    pub is_reversed: Option<bool>,
    /// The table that the notes are from, if the graph has any.
    pub table: Option<ShownTable>,
    /// The question whose answer is drawn as a path.
    pub question: Option<LivenessQuestion>,
    /// The edge that a line of a proof uses.
    pub cited: Option<(Label, Label)>,
    pub current: Option<Label>,
}

#[derive(PartialEq)]
pub struct NodeNote {
    pub cell: Cell,
    pub lines: Vec<(Point, Text)>,
    /// The last step of solving changed it.
    pub has_changed: bool,
}

/// A node holds its texts and not the table, so an edit draws only the nodes that it changes.
#[derive(PartialEq)]
pub struct NodeView {
    pub node: Node,
    pub text: Text,
    pub notes: Vec<NodeNote>,
    pub description: String,
    pub is_current: bool,
    pub is_unreachable: bool,
    pub is_on_path: bool,
}

impl GraphView {
    /// The paths to draw the eye to.
    pub fn paths(&self) -> Vec<Vec<Label>> {
        match (self.cited, &self.question) {
            (Some((from, to)), _) => vec![vec![from, to]],
            (None, Some(question)) => question.answer().1,
            (None, None) => Vec::new(),
        }
    }

    /// One node among these [`paths`](Self::paths), with its texts if they would be legible.
    pub fn node(&self, node: &Node, paths: &[Vec<Label>], is_legible: bool) -> NodeView {
        let Self { graph, table, .. } = self;
        let sides =
            if graph.notes == Notes::EntryAndExit { &Side::BOTH[..] } else { &[Side::Entry] };
        let note = |side: &Side| {
            let (cell, shown) = (side.of(node.label), table.as_ref().filter(|_| is_legible)?);
            let lines = graph.note(&shown.table, cell);
            Some(NodeNote { cell, lines, has_changed: shown.has_changed(cell) })
        };
        NodeView {
            node: node.clone(),
            text: if is_legible { graph.block(node.label) } else { Text::default() },
            notes: sides.iter().filter_map(note).collect(),
            description: description(graph, node),
            is_current: self.current == Some(node.label),
            is_unreachable: table.as_ref().is_some_and(|table| table.is_unreachable(node.label)),
            is_on_path: paths.iter().any(|path| path.contains(&node.label)),
        }
    }
}

/// What a screen reader says for a node and the edges that leave it.
fn description(Graph { program, flow, .. }: &Graph, node: &Node) -> String {
    let block = Printer::new(program, SPOKEN_CHARACTERS).block(node.label).plain();
    let mut description = format!("{}: {block}", program.label_name(node.label));
    if node.label == flow.init {
        description += ", initial";
    }
    if node.is_final {
        description += ", final";
    }
    let successors = flow.successors(node.label).take(SPOKEN_SUCCESSORS);
    let names: Vec<_> = successors.map(|label| program.label_name(label)).collect();
    if !names.is_empty() {
        description += &format!(", leads to {}", names.join(" or "));
    }
    description
}
