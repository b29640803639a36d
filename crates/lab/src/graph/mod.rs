//! Where the nodes and edges of a flow graph go. The page, SVG and TikZ all draw this one layout.

mod column;
mod structured;

use unicode_width::UnicodeWidthChar;
use whilelab_core::analysis::{AnyTable, Cell, Method, Side, Start};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::{Label, Program};

pub const NODE_HEIGHT: i32 = 28;
pub const NODE_FONT: i32 = 13;
pub const NOTE_FONT: i32 = 11;
/// The height of a line of notes.
const NOTE_HEIGHT: i32 = 16;
/// In a larger graph, writing every set out to measure it would be felt at each key.
const MOST_MEASURED: usize = 500;
const MARGIN: i32 = 12;

pub type Point = (i32, i32);

/// Characters of a block, and of a note, past which they are cut short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextLimits {
    pub block: usize,
    pub note: usize,
}

impl TextLimits {
    const PAGE: Self = Self { block: 32, note: 38 };

    pub fn node_text(self, table: &dyn AnyTable, label: Label) -> Text {
        Printer::new(&table.system().program, self.block).labelled(label)
    }

    /// A list ends after the member that passes its room, so that member is allowed for.
    pub fn note_text(self, table: &dyn AnyTable, cell: Cell) -> Text {
        let printer = Printer::new(&table.system().program, self.note - 18);
        table.value(cell, printer).text(printer).shortened(self.note)
    }

    fn widest_possible_note(self, program: &Program) -> i32 {
        let variables = program.variables().map(|variable| program.variable_name(variable));
        let names = variables.chain(program.labels().map(|label| program.label_name(label)));
        let widest = names.flat_map(str::chars).find(|&c| is_wide(c)).unwrap_or('x');
        width(&Text::math(&widest.to_string().repeat(self.note + 1)), NOTE_FONT)
    }
}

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
    pub fn of(table: &dyn AnyTable, exits: bool) -> Self {
        Self::within(table, exits, TextLimits::PAGE)
    }

    /// The same, for texts cut to `limits`.
    pub fn within(table: &dyn AnyTable, exits: bool, limits: TextLimits) -> Self {
        let system = table.system();
        let program = &system.program;
        let half_width =
            |label| (width(&limits.node_text(table, label), NODE_FONT) / 2 + 12).max(34);
        let reach = |label| 12 + width(&limits.note_text(table, Side::Entry.of(label)), NOTE_FONT);
        let labels = program.labels().len();
        let reaches = if labels > MOST_MEASURED {
            vec![12 + limits.widest_possible_note(program); labels]
        } else if exits {
            vec![12 + widest_note(table, limits); labels]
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
        for node in &mut graph.nodes {
            node.is_final = system.flow.is_final(node.label);
        }
        graph
    }

    /// The arrow into the initial label.
    pub fn entrance(&self) -> [Point; 2] {
        let first = &self.nodes[0];
        [(first.x, first.y - 22), (first.x, first.y)]
    }
}

/// While a table is being solved its sets change, so all get the room of the widest, and of ⊥ and ⊤.
fn widest_note(table: &dyn AnyTable, limits: TextLimits) -> i32 {
    let system = table.system();
    let note = |table: &dyn AnyTable, cell| width(&limits.note_text(table, cell), NOTE_FONT);
    let ends = [Start::Bottom, Start::Top].map(|start| {
        let unsolved = table.solver(Method { start, ..Method::FASTEST });
        note(unsolved.table(), Side::Entry.of(system.flow.init)) + 16
    });
    let cells = system.cells();
    cells.map(|cell| note(table, cell)).chain(ends).max().unwrap_or(0)
}

pub fn node_text(table: &dyn AnyTable, label: Label) -> Text {
    TextLimits::PAGE.node_text(table, label)
}

pub fn note_text(table: &dyn AnyTable, cell: Cell) -> Text {
    TextLimits::PAGE.note_text(table, cell)
}

/// Whether `c` is square, as the characters of East Asian scripts are.
fn is_wide(c: char) -> bool {
    c.width() == Some(2)
}

/// Every character of the monospaced font is 0.6 em wide, but a square one takes a whole em.
pub fn width(text: &Text, font: i32) -> i32 {
    text.as_str().chars().map(|c| if is_wide(c) { 10 } else { 6 }).sum::<i32>() * font / 10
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
