//! The flow graph as standalone SVG, as DOT and as TikZ.

use std::fmt::{Result, Write};

use whilelab_core::analysis::Side;
use whilelab_core::notation::{Printer, Style, Text, WHOLE};
use whilelab_core::presentation::AnyTable;

use super::html::escaped;
use super::latex;
use crate::graph::{
    Graph, NODE_FONT, NODE_HEIGHT, NOTE_FONT, Notes, Point, TextLimits, arrowhead, rounded_path,
};
use crate::panes::pieces;

const LINE: &str = "#5f6b85";
/// A file has no table beside it to show what was cut short, so it gets more room than the page.
const TEXT_LIMITS: TextLimits = TextLimits { block: 80, note: 48, lines: 12 };
/// Characters of a note in DOT, after which it goes on to a new line.
const DOT_LINE: usize = 32;

/// `text` as markup, with each raised label between `open` and `close`.
fn markup(text: &Text, open: &str, close: &str) -> String {
    let run = |(characters, style, _)| match style {
        Style::Raised(_) => format!("{open}{}{close}", escaped(characters)),
        _ => escaped(characters),
    };
    text.runs().map(run).collect()
}

pub fn svg(table: &AnyTable, out: &mut dyn Write) -> Result {
    let graph = Graph::within(table, Notes::Entry, TEXT_LIMITS);
    let Graph { width, height, .. } = graph;
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'JetBrains Mono', 'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"{NOTE_FONT}\" \
         style=\"font-variant-ligatures:none\">\n\
         <title>Flow graph</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"white\"/>"
    )?;
    let entrance = graph.entrance();
    for points in graph.edges.iter().map(|edge| &edge.points[..]).chain([&entrance[..]]) {
        let head = arrowhead(points[points.len() - 2], points[points.len() - 1]);
        write!(out, "<path d=\"{}\" fill=\"none\" stroke=\"{LINE}\"/>", rounded_path(points))?;
        writeln!(out, "<path d=\"{head}\" fill=\"{LINE}\"/>")?;
    }
    for edge in graph.edges.iter().filter(|edge| !edge.tag.is_empty()) {
        writeln!(
            out,
            "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\" fill=\"{LINE}\">{}</text>",
            edge.tag_at.0, edge.tag_at.1, edge.tag
        )?;
    }
    for node in &graph.nodes {
        let radius = if node.is_test { NODE_HEIGHT / 2 } else { 4 };
        let stroke = if node.is_final { 3 } else { 1 };
        let raised = "<tspan dy=\"-5\" font-size=\"11\" fill=\"#2254c5\">";
        let block = markup(&graph.block(node.label), raised, "</tspan>");
        writeln!(
            out,
            "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{NODE_HEIGHT}\" rx=\"{radius}\" fill=\"white\" stroke=\"{LINE}\" stroke-width=\"{stroke}\"/>\
             <text x=\"{}\" y=\"{}\" text-anchor=\"middle\" font-size=\"{NODE_FONT}\">{block}</text>",
            node.x - node.half_width,
            node.y,
            2 * node.half_width,
            node.x,
            node.y + 19,
        )?;
        for ((x, y), line) in graph.note(table, Side::Entry.of(node.label)) {
            let line = escaped(line.as_str());
            writeln!(out, "<text x=\"{x}\" y=\"{y}\" fill=\"#0a6b45\">{line}</text>")?;
        }
    }
    writeln!(out, "</svg>")
}

pub fn dot(table: &AnyTable, out: &mut dyn Write) -> Result {
    let (graph, printer) =
        (Graph::within(table, Notes::Entry, TEXT_LIMITS), Printer::new(table.program(), WHOLE));
    let id = |label| format!("\"{}\"", printer.program.label_name(label));
    writeln!(out, "digraph flow {{\n  node [shape=box, fontname=\"monospace\"];")?;
    writeln!(out, "  edge [fontname=\"monospace\"];")?;
    for node in &graph.nodes {
        // Graphviz gives `]` a meaning of its own in these labels.
        let block = markup(&printer.labelled(node.label), "<sup>", "</sup>").replace(']', "&#93;");
        let shape = if node.is_test { ", style=rounded" } else { "" };
        let border = if node.is_final { ", penwidth=3" } else { "" };
        write!(out, "  {} [label=<<table border=\"0\"><tr><td>", id(node.label))?;
        out.write_str("<font color=\"#0a6b45\" point-size=\"11\">")?;
        let mut used = 0;
        for piece in pieces::value(table.value(Side::Entry.of(node.label), printer), printer) {
            if used > DOT_LINE {
                out.write_str("<br/>")?;
                used = 0;
            }
            used += piece.as_str().chars().count();
            out.write_str(&escaped(piece.as_str()).replace(']', "&#93;"))?;
        }
        writeln!(out, "</font></td></tr><tr><td>{block}</td></tr></table>>{shape}{border}];")?;
    }
    // No label can hold a space, so this name is free.
    let init = id(table.system().flow.init);
    writeln!(out, "  \"the start\" [shape=point];\n  \"the start\" -> {init};")?;
    for edge in &graph.edges {
        writeln!(out, "  {} -> {} [label=\" {}\"];", id(edge.from), id(edge.to), edge.tag)?;
    }
    writeln!(out, "}}")
}

pub fn tikz(table: &AnyTable, out: &mut dyn Write) -> Result {
    latex::preamble(table.program(), "amsmath,amssymb,tikz", out)?;
    latex::fitted(out, |out| tikz_picture(table, out))
}

fn tikz_picture(table: &AnyTable, out: &mut dyn Write) -> Result {
    let graph = Graph::within(table, Notes::Entry, TEXT_LIMITS);
    let at = |(x, y): Point| format!("({x},{y})");
    let options = "x=0.7pt, y=-0.7pt, >=stealth, font=\\footnotesize, inner sep=0pt";
    writeln!(out, "\\begin{{tikzpicture}}[{options}]")?;
    let entrance = graph.entrance();
    for points in graph.edges.iter().map(|edge| &edge.points[..]).chain([&entrance[..]]) {
        let points: Vec<_> = points.iter().copied().map(at).collect();
        writeln!(out, "  \\draw[->, rounded corners=3pt] {};", points.join(" -- "))?;
    }
    for edge in graph.edges.iter().filter(|edge| !edge.tag.is_empty()) {
        let (place, tag) = (at(edge.tag_at), edge.tag);
        writeln!(out, "  \\node[anchor=base, font=\\scriptsize\\sffamily] at {place} {{{tag}}};")?;
    }
    for node in &graph.nodes {
        let radius = if node.is_test { "9.5pt" } else { "2pt" };
        let border = if node.is_final { ", very thick" } else { "" };
        let corners =
            [(node.x - node.half_width, node.y), (node.x + node.half_width, node.y + NODE_HEIGHT)]
                .map(at);
        let block = latex::inline(&graph.block(node.label));
        write!(out, "  \\draw[rounded corners={radius}{border}] {} ", corners[0])?;
        writeln!(out, "rectangle node {{{block}}} {};", corners[1])?;
        for (point, line) in graph.note(table, Side::Entry.of(node.label)) {
            let (point, line) = (at(point), latex::inline(&line));
            writeln!(out, "  \\node[anchor=base west, font=\\scriptsize] at {point} {{{line}}};")?;
        }
    }
    write!(out, "\\end{{tikzpicture}}")
}
