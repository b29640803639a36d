//! The Solving pane: what the last step of the iteration did, and why.

use whilelab_core::analysis::{Method, Order, Start, Strategy};
use whilelab_core::text;
use whilelab_lab::link::Widening;
use whilelab_lab::panes::solving::{METHODS, SolvingView};
use yew::prelude::*;

use super::rounds::Rounds;
use crate::components::context::{Dispatch, use_dispatch};
use crate::components::widgets::{Disclosure, Menu, MenuItem, Pane, Player, paragraphs};
use crate::state::{AppState, Playback, SolveAction};

#[derive(Properties, PartialEq)]
pub struct SolvingProps {
    view: SolvingView,
    /// `None` if the analysis has no need of it.
    widening: Option<Widening>,
    playback: Playback,
}

impl SolvingProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let view = state.solving_view()?;
        let widening = view.solution.lattice().needs_widening().then_some(state.session.widening);
        Some(Self { view, widening, playback: Playback::of(state) })
    }
}

#[component]
pub fn SolvingPane(props: &SolvingProps) -> Html {
    let (dispatch, view) = (use_dispatch(), &props.view);
    let (Method { strategy, order, start, .. }, has_rounds) =
        (view.iteration.method, view.has_rounds());
    let story =
        if props.playback.timeline.is_busy { vec![text!("Working…")] } else { view.story() };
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
            <div class="strip"><Player playback={props.playback.clone()} spoken={view.headline()} /></div>
            <div class="halves">
                if has_rounds {
                    <Rounds view={view.iteration.clone()} />
                }
                <div class={classes!("reading", if has_rounds { "minor" } else { "major" })} tabindex="0">
                    { paragraphs(&story) }
                    <Disclosure summary={html! { "Compare the work of each strategy" }}>
                        <div class="costs">{ for (0..METHODS.len()).map(|index| cost(view, index, &dispatch)) }</div>
                    </Disclosure>
                </div>
            </div>
        </Pane>
    }
}

/// The work that one way of solving needs. Pressing it chooses that way.
fn cost(view: &SolvingView, index: usize, dispatch: &Dispatch) -> Html {
    let ([name, work], (strategy, order)) = (view.cost(index), METHODS[index]);
    html! {
        <button
            aria-pressed={(index == view.method_index()).to_string()}
            onclick={dispatch.sends(SolveAction::UseMethod(strategy, order))}
        >
            <span>{ name }</span>{ " " }<span class="muted">{ work }</span>
        </button>
    }
}
