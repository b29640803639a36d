//! Where the nodes and edges of a flow graph go. The page, SVG and TikZ all draw this one layout.

mod column;
mod structured;

use crate::analysis::{Cell, FactTable, Side, Start};
use crate::notation::{Printer, Text};
use crate::syntax::Label;

pub const NODE_HEIGHT: i32 = 28;
pub const NODE_FONT: i32 = 13;
pub const NOTE_FONT: i32 = 11;
/// The height of a line of notes.
const NOTE_HEIGHT: i32 = 16;
const MARGIN: i32 = 12;
/// Characters of a block, and of a note, past which they are cut short.
const NODE_ROOM: usize = 32;
const NOTE_ROOM: usize = 30;

pub type Point = (i32, i32);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Node {
    pub label: Label,
    /// The middle of its top side.
    pub x: i32,
    pub y: i32,
    pub half_width: i32,
    pub is_test: bool,
    pub is_final: bool,
}

impl Node {
    /// Where the note for one side starts, on its baseline.
    pub fn note_at(&self, side: Side) -> Point {
        (self.x + 8, if side == Side::Entry { self.y - 8 } else { self.y + NODE_HEIGHT + 13 })
    }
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

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Graph {
    /// By label.
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    pub width: i32,
    pub height: i32,
}

/// The room that each node and its notes take.
struct Sizes {
    half_widths: Vec<i32>,
    /// How far the notes reach to the right of the node's middle.
    reaches: Vec<i32>,
    /// The room under a node for its exit note.
    below: i32,
}

impl Graph {
    /// Lays out the flow of `table`, with room for its entry values, and its exit values if `exits` is set.
    pub fn of(table: &dyn FactTable, exits: bool) -> Self {
        let system = table.system();
        let program = &system.program;
        let half_width = |label| (width(&node_text(table, label), NODE_FONT) / 2 + 12).max(34);
        // While a table is being solved its sets change, so they get all the room they could need.
        let reach = |label| {
            12 + if exits {
                widest_note(table)
            } else {
                width(&note_text(table, Side::Entry.of(label)), NOTE_FONT)
            }
        };
        let reaches = if exits {
            vec![reach(system.flow.init); program.labels().len()]
        } else {
            program.labels().map(reach).collect()
        };
        let sizes = Sizes {
            half_widths: program.labels().map(half_width).collect(),
            reaches,
            below: if exits { NOTE_HEIGHT } else { 0 },
        };
        let mut graph = structured::layout(program, &sizes);
        if program.repeats_a_label() {
            graph = column::layout(graph, &sizes);
        }
        graph.nodes.iter_mut().for_each(|node| node.is_final = system.flow.is_final(node.label));
        graph
    }

    /// The arrow into the initial label.
    pub fn entrance(&self) -> [Point; 2] {
        let first = &self.nodes[0];
        [(first.x, first.y - 22), (first.x, first.y)]
    }
}

fn widest_note(table: &dyn FactTable) -> i32 {
    let cell = Side::Entry.of(table.system().flow.init);
    let widths = [Start::Bottom, Start::Top]
        .map(|start| width(&note_text(&*table.filled(start), cell), NOTE_FONT));
    widths[0].max(widths[1]) + 16
}

pub fn node_text(table: &dyn FactTable, label: Label) -> Text {
    Printer::new(&table.system().program, NODE_ROOM).labelled(label)
}

pub fn note_text(table: &dyn FactTable, cell: Cell) -> Text {
    Printer::new(&table.system().program, NOTE_ROOM - 10)
        .facts(&mut table.facts(cell))
        .shortened(NOTE_ROOM + 8)
}

/// Every character of the monospaced font is 0.6 em wide, but those of East Asian scripts take a whole em.
pub fn width(text: &Text, font: i32) -> i32 {
    let tenths =
        |c: char| if c >= '\u{2E80}' || ('\u{1100}'..'\u{1200}').contains(&c) { 10 } else { 6 };
    text.as_str().chars().map(tenths).sum::<i32>() * font / 10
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
    format!(
        "M{} {}l{} {}l{} {}z",
        tip.0,
        tip.1,
        -8 * dx + 4 * dy,
        -8 * dy + 4 * dx,
        -8 * dy,
        -8 * dx
    )
}
