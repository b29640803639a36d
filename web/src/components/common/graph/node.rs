//! One block of the graph, with the sets that are written beside it.

use whilelab_core::notation::{Style, Text};
use whilelab_core::syntax::Variable;
use whilelab_lab::graph::NODE_HEIGHT;
use whilelab_lab::panes::graph::{NodeNote, NodeView};
use yew::prelude::*;
use yew_autoprops::autoprops;

/// The distance from the top of a node to the baseline of its text.
const BASELINE: i32 = 19;
#[autoprops]
#[component]
pub fn GraphNode(view: &NodeView) -> Html {
    let node = &view.node;
    let class = classes!(
        "node",
        node.is_final.then_some("final"),
        view.is_current.then_some("current"),
        view.is_unreachable.then_some("unreachable"),
        view.is_on_path.then_some("on-path"),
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
        <g {class} role="img" aria-label={view.description.clone()} data-label={node.label.0.to_string()}>
            <rect
                x={(node.x - node.half_width).to_string()}
                y={node.y.to_string()}
                width={(2 * node.half_width).to_string()}
                height={NODE_HEIGHT.to_string()}
                rx={if node.is_test { "14" } else { "4" }}
            />
            <text x={node.x.to_string()} y={(node.y + BASELINE).to_string()}>{ tspans(&view.text) }</text>
            for shown in &view.notes {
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
