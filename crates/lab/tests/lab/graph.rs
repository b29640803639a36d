//! The geometry of the flow graph.

use std::collections::BTreeSet;

use whilelab_core::Analysis;
use whilelab_core::analysis::Side;
use whilelab_core::notation::WHOLE;
use whilelab_core::presentation::AnyTable;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::graph::{Edge, Graph, NODE_FONT, NODE_HEIGHT, NOTE_FONT, Notes, Point, width};
use whilelab_testing::case::{Case, built_in, for_programs};
use whilelab_testing::oracle::{blocks, finals, flow, init};
use whilelab_testing::support::S;

/// A rectangle with its border. A straight line is a thin one.
#[derive(Clone, Copy, Debug)]
struct Area {
    from: Point,
    to: Point,
}

impl Area {
    fn new(a: Point, b: Point) -> Self {
        Self { from: (a.0.min(b.0), a.1.min(b.1)), to: (a.0.max(b.0), a.1.max(b.1)) }
    }

    fn of_text((x, baseline): Point, width: i32) -> Self {
        Self::new((x, baseline - 9), (x + width, baseline + 2))
    }

    fn touches(self, other: Self) -> bool {
        let apart = |a: Self, b: Self| a.to.0 < b.from.0 || a.to.1 < b.from.1;
        !apart(self, other) && !apart(other, self)
    }

    fn inside(self) -> Self {
        Self::new((self.from.0 + 1, self.from.1 + 1), (self.to.0 - 1, self.to.1 - 1))
    }
}

fn lines(edge: &Edge) -> impl Iterator<Item = Area> {
    edge.points.windows(2).map(|ends| Area::new(ends[0], ends[1]))
}

fn boxes(graph: &Graph) -> Vec<Area> {
    let corners = graph.nodes.iter().map(|node| {
        Area::new(
            (node.x - node.half_width, node.y),
            (node.x + node.half_width, node.y + NODE_HEIGHT),
        )
    });
    corners.collect()
}

fn notes(table: &AnyTable, graph: &Graph) -> Vec<Area> {
    let cells = table.system().cells().filter(|cell| match graph.notes {
        Notes::None => false,
        Notes::Entry => cell.side == Side::Entry,
        Notes::EntryAndExit => true,
    });
    let lines = cells.flat_map(|cell| graph.note(table, cell));
    lines.map(|(start, line)| Area::of_text(start, width(&line, NOTE_FONT))).collect()
}

fn tags(graph: &Graph) -> impl Iterator<Item = Area> {
    graph.edges.iter().filter(|edge| !edge.tag.is_empty()).map(|edge| {
        let width = edge.tag.len() as i32 * NOTE_FONT * 6 / 10;
        Area::of_text((edge.tag_at.0 - width / 2, edge.tag_at.1), width)
    })
}

fn assert_is_clear(table: &AnyTable, sides: Notes) {
    let graph = Graph::of(table, sides);
    let is_planar = !table.program().repeats_a_label();
    let mut solids = [boxes(&graph), notes(table, &graph)].concat();
    solids.extend(tags(&graph).filter(|_| is_planar));
    let all_lines: Vec<Area> = graph.edges.iter().flat_map(lines).collect();
    for (index, solid) in solids.iter().enumerate() {
        assert!(!solids[..index].iter().any(|other| other.touches(*solid)), "{solid:?} overlaps");
        assert!(!all_lines.iter().any(|line| line.touches(solid.inside())), "{solid:?} is crossed");
    }
    for Area { from, to } in solids.into_iter().chain(all_lines) {
        assert!(from.0 >= 0 && from.1 >= 0 && to.0 <= graph.width && to.1 <= graph.height);
    }
    for node in &graph.nodes {
        assert!(width(&graph.block(node.label), NODE_FONT) < 2 * node.half_width);
    }
    // Edges may run together only on their way to one node.
    for (a, b) in graph.edges.iter().flat_map(|a| graph.edges.iter().map(move |b| (a, b))) {
        let meet = lines(a).any(|ours| lines(b).any(|theirs| ours.touches(theirs)));
        assert!(!is_planar || a.to == b.to || !meet, "{a:?} meets {b:?}");
    }
}

#[test]
fn nothing_overlaps_and_with_unique_labels_nothing_crosses() {
    for_programs(800, |_, case, random| {
        let sides = *random.pick(&[Notes::None, Notes::Entry, Notes::EntryAndExit]);
        assert_is_clear(&case.solve(*random.pick(&built_in())), sides);
    });
}

#[test]
fn long_values_and_wide_names_get_their_room() {
    let source = "a := 1234567890123; 变量变量变量变量 := a; \
                  if a > 0 then while a > 0 do skip else (skip; a := 变量变量变量变量 * a)";
    for analysis in built_in() {
        let table = Case::new(source, "*").solve(analysis);
        assert_is_clear(&table, Notes::Entry);
        assert_is_clear(&table, Notes::EntryAndExit);
    }
}

#[test]
fn it_draws_exactly_the_flow_from_border_to_border() {
    for_programs(800, |tree, case, _| {
        let graph = Graph::of(&AnyTable::from(&*case.live), Notes::Entry);
        let drawn = graph.edges.iter().map(|edge| (case.number(edge.from), case.number(edge.to)));
        assert_eq!(
            (drawn.collect::<BTreeSet<_>>(), graph.edges.len()),
            (flow(tree), flow(tree).len())
        );
        let (boxes, blocks) = (boxes(&graph), blocks(tree));
        for edge in &graph.edges {
            let ends = [(edge.from, edge.points[0]), (edge.to, edge.points[edge.points.len() - 1])];
            assert!(ends.iter().all(|&(label, at)| boxes[label.0].touches(Area::new(at, at))));
            assert!(edge.points.windows(2).all(|p| (p[0].0 == p[1].0) != (p[0].1 == p[1].1)));
            let tag = match blocks[&case.number(edge.from)] {
                S::If(_, _, body, _) | S::While(_, _, body)
                    if init(body) == case.number(edge.to) =>
                {
                    "tt"
                }
                S::If(..) | S::While(..) => "ff",
                _ => "",
            };
            assert!(edge.tag == tag || (edge.tag, tag) == ("tt ff", "tt"), "{edge:?}");
        }
        for node in &graph.nodes {
            let label = case.number(node.label);
            assert_eq!(node.is_final, finals(tree).contains(&label));
            assert_eq!(node.is_test, matches!(blocks[&label], S::If(..) | S::While(..)));
        }
        assert!(
            boxes[case.cell(Side::Entry, init(tree)).label.0]
                .touches(Area::new(graph.entrance()[1], graph.entrance()[1]))
        );
    });
}

#[test]
fn a_repeated_label_is_one_node_whose_edges_keep_their_tags() {
    let case = Case::new("if [x > 0]^1 then [skip]^2 else ([skip]^2; [skip]^2)", "");
    let graph = Graph::of(&AnyTable::from(&*case.live), Notes::Entry);
    let edges: Vec<_> = graph.edges.iter().map(|edge| (edge.from.0, edge.to.0, edge.tag)).collect();
    assert_eq!((graph.nodes.len(), edges), (2, vec![(0, 1, "tt ff"), (1, 1, "")]));
    assert_is_clear(&AnyTable::from(&*case.live), Notes::EntryAndExit);
}

#[test]
fn a_long_note_wraps_and_loses_nothing() {
    let table =
        &*Case::new("a := b; c := d; e := f; g := h", "").solve(Analysis::ReachingDefinitions);
    let graph = Graph::of(table, Notes::Entry);
    for cell in table.system().cells().filter(|cell| cell.side == Side::Entry) {
        let lines: Vec<_> = graph.note(table, cell).iter().map(|(_, line)| line.plain()).collect();
        assert_eq!(lines.len(), 2);
        assert_eq!(lines.join(" "), EquationWriter::new(table, WHOLE).value(cell).plain());
    }
}

#[test]
fn the_notes_of_a_large_graph_are_clear_without_being_measured() {
    let source = "a := b + c; if d > e then f := g else h := a; ".repeat(60);
    assert_is_clear(&Case::new(&source, "").solve(Analysis::ReachingDefinitions), Notes::Entry);
}
