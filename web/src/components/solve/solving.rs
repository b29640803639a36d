//! The Solving pane: what the last step of the iteration did, and why.

use whilelab_core::analysis::{Order, Start, Strategy};
use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::explain::solving::{ending, headline, reason};
use whilelab_lab::link::Widening;
use yew::prelude::*;

use super::costs::Costs;
use super::rounds::Rounds;
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    Disclosure, Menu, MenuItem, NOTE_CHARACTERS, Pane, Player, paragraphs,
};
use crate::state::jobs::{Snapshot, SteppedIteration, StrategyCosts, method_index};
use crate::state::{AppState, Playback, SolveAction};

const BEST_ORDER: &str =
    "Reverse postorder follows the direction of the analysis, and is usually best.";
/// The cells past which the rest are counted and not explained.
const MOST_REASONS: usize = 24;

#[derive(Properties, PartialEq)]
pub struct SolvingProps {
    iteration: Snapshot<SteppedIteration>,
    costs: Snapshot<StrategyCosts>,
    strategy: Strategy,
    order: Order,
    start: Start,
    /// `None` if the analysis has no need of it.
    widening: Option<Widening>,
    playback: Playback,
}

impl SolvingProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let solve = state.results.as_ref().filter(|results| results.refusal.is_none())?.solve()?;
        Some(Self {
            iteration: solve.iteration.snapshot(),
            costs: solve.costs.snapshot(),
            strategy: state.session.strategy,
            order: state.session.order,
            start: state.session.from,
            widening: solve
                .iteration
                .borrow()
                .table()
                .needs_widening()
                .then_some(state.session.widening),
            playback: Playback::of(state),
        })
    }
}

#[component]
pub fn SolvingPane(props: &SolvingProps) -> Html {
    let dispatch = use_dispatch();
    let SolvingProps { strategy, order, start, .. } = *props;
    let solving = props.iteration.borrow();
    let writer = EquationWriter::new(solving.table(), NOTE_CHARACTERS);
    let title = headline(writer, solving.progress(), strategy, start);
    let story = if props.playback.timeline.is_busy {
        vec![text!("Working…")]
    } else {
        [vec![title.clone()], explain_step(props, &solving)].concat()
    };
    let has_rounds = strategy == Strategy::Simultaneous;
    let tools = html! {
        <>
            <Menu<Strategy>
                name="Strategy"
                items={MenuItem::all()}
                chosen={strategy}
                onchange={dispatch.callback(move |strategy| SolveAction::UseMethod(strategy, order))}
            />
            if strategy != Strategy::Simultaneous {
                <Menu<Order>
                    name="Order"
                    items={MenuItem::all()}
                    chosen={order}
                    onchange={dispatch.callback(move |order| SolveAction::UseMethod(strategy, order))}
                />
            }
            <Menu<Start>
                name="Start from"
                items={MenuItem::all()}
                chosen={start}
                onchange={dispatch.callback(SolveAction::StartFrom)}
            />
            if let Some(chosen) = props.widening {
                <Menu<Widening>
                    name="Widening"
                    items={MenuItem::all()}
                    {chosen}
                    onchange={dispatch.callback(SolveAction::UseWidening)}
                />
            }
        </>
    };
    html! {
        <Pane {tools}>
            <div class="strip"><Player playback={props.playback.clone()} spoken={title} /></div>
            <div class="halves">
                if has_rounds {
                    <Rounds iteration={props.iteration.clone()} />
                }
                <div class={classes!("reading", if has_rounds { "minor" } else { "major" })} tabindex="0">
                    { paragraphs(&story) }
                    <Disclosure summary={html! { "Compare the work of each strategy" }}>
                        <Costs costs={props.costs.clone()} chosen={method_index(strategy, order)} />
                    </Disclosure>
                </div>
            </div>
        </Pane>
    }
}

fn explain_step(props: &SolvingProps, solving: &SteppedIteration) -> Vec<Text> {
    let SolvingProps { strategy, order, start, .. } = *props;
    let progress = solving.progress();
    let before = EquationWriter::new(solving.table_before(), NOTE_CHARACTERS);
    let after = EquationWriter::new(solving.table(), NOTE_CHARACTERS);
    let mut texts = Vec::new();

    if let Some(problem) = solving.failure() {
        let [message, help] =
            [&problem.message, &problem.help].map(|text| Text::from_message(text));
        texts.push(text!("*Solving stops here.* § §", message, help));
    } else if progress.is_finished() {
        texts.push(ending(progress, start, solving.cells_above_least()));
    } else if strategy != Strategy::Simultaneous {
        let printer = after.printer;
        let waiting = printer.list(progress.waiting.iter().map(|&label| printer.label(label)));
        texts.push(match strategy {
            Strategy::Worklist => text!("Worklist: $[§]$", waiting),
            _ => text!("Still to visit in this pass: $[§]$", waiting),
        });
    }

    let incoming = after.table.system().incoming();
    let cells = match progress.visited {
        Some(label) => &[incoming.of(label), incoming.other().of(label)],
        None => &progress.changed[..],
    };
    texts
        .extend(cells.iter().take(MOST_REASONS).map(|&cell| reason(before, after, progress, cell)));
    if cells.len() > MOST_REASONS {
        texts.push(text!("…and §.", counted((cells.len() - MOST_REASONS) as u64, "more cell")));
    }

    if progress.steps == 0 {
        if strategy != Strategy::Simultaneous && order == Order::Best {
            texts.push(text!(BEST_ORDER));
        }
        texts.extend(after.schema());
    }
    texts
}
