//! The work that each way of solving needs. Pressing one chooses it.

use whilelab_core::analysis::{Order, Strategy};
use whilelab_core::counts::counted;
use whilelab_lab::explain::solving::work;
use whilelab_lab::link::Choice;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::state::SolveAction;
use crate::state::jobs::{METHODS, Snapshot, StrategyCosts};

#[derive(Properties, PartialEq)]
pub struct CostsProps {
    pub costs: Snapshot<StrategyCosts>,
    /// The index of the chosen method.
    pub chosen: usize,
}

#[component]
pub fn Costs(props: &CostsProps) -> Html {
    let dispatch = use_dispatch();
    let costs = props.costs.borrow();
    let cost = |index: usize, strategy| match costs.totals.get(index) {
        Some(total) if total.is_finished() => work(total, strategy),
        Some(total) => format!("over {}", counted(total.evaluations, "evaluation")),
        None => "…".to_owned(),
    };
    html! {
        <div class="costs">
            for (index, (strategy, order)) in METHODS.into_iter().enumerate() {
                <button
                    aria-pressed={(index == props.chosen).to_string()}
                    onclick={dispatch.sends(SolveAction::UseMethod(strategy, order))}
                >
                    <span>{ method_name(strategy, order) }</span>
                    { " " }
                    <span class="muted">{ cost(index, strategy) }</span>
                </button>
            }
        </div>
    }
}

fn method_name(strategy: Strategy, order: Order) -> String {
    match strategy {
        Strategy::Simultaneous => strategy.title().to_owned(),
        _ => format!("{} {}", strategy.title(), order.title()),
    }
}
