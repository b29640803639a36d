//! A layout that follows the syntax tree, and so has no crossings: sequences are stacked, branches
//! stand side by side, and each loop has a lane back on its left and a lane out on its right.

use whilelab_core::syntax::{Block, Label, Program, Statement, StatementId};

use super::{Edge, Graph, MARGIN, NODE_HEIGHT, Node, Point, Sizes};

/// Between a lane and what it passes.
const LANE: i32 = 16;
/// The shortest stretch that can carry a tag.
const TAG: i32 = 26;

/// Fills in `graph`, which has a node for each label and no edges.
pub(super) fn layout(graph: Graph, program: &Program, sizes: &Sizes) -> Graph {
    let mut layout = Layout { program, sizes, graph, y: MARGIN };
    let (left, right) = layout.extent(program.root());
    layout.place(program.root(), MARGIN + left, Vec::new());
    Graph { width: left + right + 2 * MARGIN, height: layout.y + MARGIN, ..layout.graph }
}

struct Layout<'a> {
    program: &'a Program,
    sizes: &'a Sizes,
    graph: Graph,
    /// The bottom of all that is above the next node.
    y: i32,
}

impl Layout<'_> {
    /// How far a node reaches to the left and right of its middle.
    fn own_extent(&self, label: Label) -> (i32, i32) {
        let half = self.sizes.half_widths[label.0];
        (half, half.max(self.sizes.reach(label)))
    }

    /// How far a statement reaches to the left and right of the middle of its first node.
    fn extent(&self, id: StatementId) -> (i32, i32) {
        match self.program.statement(id) {
            Statement::Elementary(label) => self.own_extent(label),
            Statement::Sequence(..) => self
                .program
                .sequence(id)
                .map(|item| self.extent(item))
                .fold((0, 0), |a, b| (a.0.max(b.0), a.1.max(b.1))),
            Statement::If(label, then_branch, else_branch) => {
                let (left, right) = (self.extent(then_branch), self.extent(else_branch));
                let offsets = self.branch_offsets(label, left, right);
                (offsets.0 + left.0, offsets.1 + right.1)
            }
            Statement::While(label, body) => {
                let (own, body) = (self.own_extent(label), self.extent(body));
                ((own.0 + TAG).max(body.0 + LANE), (own.0 + TAG).max(own.1.max(body.1) + LANE))
            }
        }
    }

    fn branch_offsets(&self, test: Label, left: (i32, i32), right: (i32, i32)) -> (i32, i32) {
        let (half, reach) = self.own_extent(test);
        let past_test = (half + TAG).max(reach + 4);
        ((half + TAG).max(left.1 + LANE / 2), past_test.max(right.0 + LANE / 2))
    }

    /// Places a statement at `x`, leads the edges `arriving` into it, and gives those that leave it.
    fn place(&mut self, id: StatementId, x: i32, arriving: Vec<Edge>) -> Vec<Edge> {
        match self.program.statement(id) {
            Statement::Sequence(..) => {
                self.program.sequence(id).fold(arriving, |edges, item| self.place(item, x, edges))
            }
            Statement::Elementary(label) => {
                let node = self.node(label, x, arriving);
                vec![downward(&node, "")]
            }
            Statement::If(label, then_branch, else_branch) => {
                let node = self.node(label, x, arriving);
                let (left, right) =
                    self.branch_offsets(label, self.extent(then_branch), self.extent(else_branch));
                let top = self.y;
                let mut leaving =
                    self.place(then_branch, x - left, vec![sideways(&node, -left, "tt")]);
                let bottom = std::mem::replace(&mut self.y, top);
                let entering = vec![sideways(&node, right, "ff")];
                leaving.extend(self.place(else_branch, x + right, entering));
                self.y = self.y.max(bottom);
                leaving
            }
            Statement::While(label, body) => {
                let node = self.node(label, x, arriving);
                let (left, right) = self.extent(id);
                let returning = self.place(body, x, vec![downward(&node, "tt")]);
                self.y += LANE - 4;
                let middle = node.y + NODE_HEIGHT / 2;
                for edge in returning {
                    let (lane, side) = (x - left, x - node.half_width);
                    let way =
                        [(last(&edge).0, self.y), (lane, self.y), (lane, middle), (side, middle)];
                    self.finish(edge, label, &way);
                }
                // Nothing is drawn for the way out of a loop that ends the program.
                vec![sideways(&node, right, "ff")]
            }
        }
    }

    fn node(&mut self, label: Label, x: i32, arriving: Vec<Edge>) -> Node {
        if arriving.iter().any(|edge| last(edge).0 != x) {
            self.y += LANE - 4;
        }
        let (join, top) = (self.y, self.y + self.sizes.above(label));
        for edge in arriving {
            let from = last(&edge).0;
            let way = [(from, join), (x, join), (x, top)];
            self.finish(edge, label, &way[if from == x { 2 } else { 0 }..]);
        }
        self.y = top + NODE_HEIGHT + self.sizes.below(label);
        let is_test = matches!(self.program.block(label), Block::Test(_));
        let node = Node {
            label,
            x,
            y: top,
            half_width: self.sizes.half_widths[label.0],
            reach: self.sizes.reach(label),
            is_test,
            is_final: false,
            note_lines: self.sizes.notes[label.0].lines,
        };
        self.graph.nodes[label.0] = node.clone();
        node
    }

    fn finish(&mut self, mut edge: Edge, to: Label, way: &[Point]) {
        edge.points.extend(way);
        self.graph.edges.push(Edge { to, ..edge });
    }
}

fn last(edge: &Edge) -> Point {
    edge.points[edge.points.len() - 1]
}

/// An edge that leaves the bottom of `node`, and does not know its end yet.
fn downward(node: &Node, tag: &'static str) -> Edge {
    let (x, y) = (node.x, node.y + NODE_HEIGHT);
    Edge { from: node.label, to: node.label, tag, tag_at: (x - 12, y + 13), points: vec![(x, y)] }
}

/// One that leaves its side, and turns down `offset` away from its middle.
fn sideways(node: &Node, offset: i32, tag: &'static str) -> Edge {
    let (side, y) = (node.x + offset.signum() * node.half_width, node.y + NODE_HEIGHT / 2);
    let tag_at = (side + offset.signum() * TAG / 2, y - 5);
    let points = vec![(side, y), (node.x + offset, y)];
    Edge { from: node.label, to: node.label, tag, tag_at, points }
}
