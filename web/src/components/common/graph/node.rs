//! One block of the graph, with the sets that are written beside it.

use whilelab_core::analysis::{AnyTable, Cell};
use whilelab_core::notation::{Printer, Style, Text};
use whilelab_core::syntax::Variable;
use whilelab_lab::graph::{NODE_HEIGHT, Node, Point};
use yew::prelude::*;

/// The distance from the top of a node to the baseline of its text.
const BASELINE: i32 = 19;
/// How much of a block, and how many of its successors, a screen reader is told.
const SPOKEN_CHARACTERS: usize = 40;
const SPOKEN_SUCCESSORS: usize = 8;

#[derive(PartialEq)]
pub struct NodeNote {
    pub cell: Cell,
    pub lines: Vec<(Point, Text)>,
    /// The last step of solving changed it.
    pub has_changed: bool,
}

/// A node holds its texts and not the table, so an edit draws only the nodes that it changes.
#[derive(Properties, PartialEq)]
pub struct GraphNodeProps {
    pub node: Node,
    pub text: Text,
    pub notes: Vec<NodeNote>,
    pub description: AttrValue,
    pub is_current: bool,
    pub is_unreachable: bool,
    pub is_on_path: bool,
}

#[component]
pub fn GraphNode(props: &GraphNodeProps) -> Html {
    let node = &props.node;
    let class = classes!(
        "node",
        node.is_final.then_some("final"),
        props.is_current.then_some("current"),
        props.is_unreachable.then_some("unreachable"),
        props.is_on_path.then_some("on-path"),
    );
    let note = |NodeNote { cell, lines, has_changed }: &NodeNote| {
        html! {
            for ((x, y), line) in lines {
                <text
                    class={classes!("facts", has_changed.then_some("changed"))}
                    data-cell={cell.index().to_string()}
                    x={x.to_string()}
                    y={y.to_string()}
                >
                    { tspans(line) }
                </text>
            }
        }
    };
    html! {
        <g {class} role="img" aria-label={&props.description} data-label={node.label.0.to_string()}>
            <rect
                x={(node.x - node.half_width).to_string()}
                y={node.y.to_string()}
                width={(2 * node.half_width).to_string()}
                height={NODE_HEIGHT.to_string()}
                rx={if node.is_test { "14" } else { "4" }}
            />
            <text x={node.x.to_string()} y={(node.y + BASELINE).to_string()}>{ tspans(&props.text) }</text>
            for shown in &props.notes {
                { note(shown) }
            }
        </g>
    }
}

fn tspans(text: &Text) -> Html {
    let tspan = |(characters, style, _): (&str, Style, bool)| match style {
        Style::Raised(_) => html! { <tspan class="raised" dy="-5">{ characters }</tspan> },
        Style::Variable(Variable(number)) => html! {
            <tspan data-variable={number.to_string()}>{ characters }</tspan>
        },
        _ => html! { characters },
    };
    text.runs().map(tspan).collect()
}

/// What a screen reader says for a node and the edges that leave it.
pub fn description(table: &dyn AnyTable, node: &Node) -> String {
    let (program, flow) = (&table.system().program, &table.system().flow);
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
