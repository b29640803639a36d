//! Where the nodes and edges of a flow graph go. The page, SVG and TikZ all draw this one layout.

mod column;
mod structured;
mod texts;

use std::rc::Rc;
use texts::NoteSize;
pub use texts::{NODE_FONT, NOTE_FONT, NOTE_LINE, Notes, TextLimits, width};
use whilelab_core::analysis::{Cell, Side};
use whilelab_core::flow::Flow;
use whilelab_core::notation::Text;
use whilelab_core::presentation::AnyTable;
use whilelab_core::syntax::Label;
use whilelab_core::syntax::Program;

pub const NODE_HEIGHT: i32 = 28;
const MARGIN: i32 = 12;

pub type Point = (i32, i32);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Node {
    pub label: Label,
    /// The middle of its top side.
    pub x: i32,
    pub y: i32,
    pub half_width: i32,
    /// How far its notes reach to the right of its middle.
    pub reach: i32,
    pub is_test: bool,
    pub is_final: bool,
    /// The lines that each of its notes has room for.
    pub note_lines: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: Label,
    pub to: Label,
    /// `tt`, `ff`, both, or nothing.
    pub tag: &'static str,
    /// The middle of the tag's baseline.
    pub tag_at: Point,
    /// Corners, joined by horizontal and vertical lines.
    pub points: Vec<Point>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Graph {
    pub program: Rc<Program>,
    pub flow: Rc<Flow>,
    /// By label.
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    pub width: i32,
    pub height: i32,
    pub notes: Notes,
    limits: TextLimits,
}

/// The room that each node and its notes take, by label.
struct Sizes {
    half_widths: Vec<i32>,
    notes: Vec<NoteSize>,
    has_exits: bool,
}

impl Sizes {
    /// How far the notes reach to the right of the node's middle.
    fn reach(&self, label: Label) -> i32 {
        12 + self.notes[label.0].width
    }

    /// From whatever is above a node down to it, with room for an arrowhead and the entry's note.
    fn above(&self, label: Label) -> i32 {
        (12 + NOTE_LINE * self.notes[label.0].lines as i32).max(20)
    }

    /// The room under a node for the exit's note.
    fn below(&self, label: Label) -> i32 {
        if self.has_exits { 2 + NOTE_LINE * self.notes[label.0].lines as i32 } else { 0 }
    }
}

impl Graph {
    /// Lays out the flow of `table` for the page.
    pub fn of(table: &AnyTable, notes: Notes) -> Self {
        Self::within(table, notes, TextLimits::PAGE)
    }

    /// The same, for texts cut to `limits`.
    pub fn within(table: &AnyTable, notes: Notes, limits: TextLimits) -> Self {
        let sizes = limits.note_sizes(table, notes);
        Self::laid_out(table.program(), &table.system().flow, (notes, sizes), limits)
    }

    /// Lays out a flow for the page, with no notes.
    pub fn bare(program: &Rc<Program>, flow: &Rc<Flow>) -> Self {
        let sizes = vec![NoteSize::default(); program.labels().len()];
        Self::laid_out(program, flow, (Notes::None, sizes), TextLimits::PAGE)
    }

    fn laid_out(
        program: &Rc<Program>,
        flow: &Rc<Flow>,
        (notes, sizes): (Notes, Vec<NoteSize>),
        limits: TextLimits,
    ) -> Self {
        let half_width = |label| (width(&limits.block(program, label), NODE_FONT) / 2 + 12).max(34);
        let half_widths = program.labels().map(half_width).collect();
        let sizes = Sizes { half_widths, notes: sizes, has_exits: notes == Notes::EntryAndExit };
        let nodes = vec![Node::default(); program.labels().len()];
        let empty = {
            let (program, flow, edges) = (program.clone(), flow.clone(), Vec::new());
            Self { program, flow, nodes, edges, width: 0, height: 0, notes, limits }
        };
        let mut graph = structured::layout(empty, program, &sizes);
        if program.repeats_a_label() {
            graph = column::layout(graph, &sizes);
        }
        for node in &mut graph.nodes {
            node.is_final = flow.is_final(node.label);
        }
        graph
    }

    /// The arrow into the initial label.
    pub fn entrance(&self) -> [Point; 2] {
        let first = &self.nodes[0];
        [(first.x, first.y - 22), (first.x, first.y)]
    }

    /// What is written in a node.
    pub fn block(&self, label: Label) -> Text {
        self.limits.block(&self.program, label)
    }

    /// The lines of the note for `cell`, each with the start of its baseline.
    pub fn note(&self, table: &AnyTable, cell: Cell) -> Vec<(Point, Text)> {
        let node = &self.nodes[cell.label.0];
        let lines = TextLimits { lines: node.note_lines, ..self.limits }.note(table, cell);
        let first = match cell.side {
            Side::Entry => node.y - 8 - NOTE_LINE * (lines.len() as i32 - 1),
            Side::Exit => node.y + NODE_HEIGHT + 13,
        };
        (0..).map(|index| (node.x + 8, first + index * NOTE_LINE)).zip(lines).collect()
    }
}

/// An SVG path along `points`, with rounded corners.
pub fn rounded_path(points: &[Point]) -> String {
    let toward = |from: Point, to: Point| {
        let step = |a: i32, b: i32| a + ((b - a) / 2).clamp(-7, 7);
        (step(from.0, to.0), step(from.1, to.1))
    };
    let mut path = String::new();
    for (index, &(x, y)) in points.iter().enumerate() {
        path += &match (index.checked_sub(1), points.get(index + 1)) {
            (None, _) => format!("M{x} {y}"),
            (Some(_), None) => format!("L{x} {y}"),
            (Some(before), Some(&after)) => {
                let ((ax, ay), (bx, by)) = (toward((x, y), points[before]), toward((x, y), after));
                format!("L{ax} {ay}Q{x} {y} {bx} {by}")
            }
        };
    }
    path
}

/// An SVG path for the arrowhead of a line that runs from `before` to `tip`.
pub fn arrowhead(before: Point, tip: Point) -> String {
    let (dx, dy) = ((tip.0 - before.0).signum(), (tip.1 - before.1).signum());
    let (x, y) = tip;
    format!("M{x} {y}l{} {}l{} {}z", -8 * dx + 4 * dy, -8 * dy + 4 * dx, -8 * dy, -8 * dx)
}
