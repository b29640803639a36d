//! The Trace pane: the start state, the player, the configurations and how the run ends.

use whilelab_core::notation::Text;
use whilelab_lab::panes::FieldText;
use whilelab_lab::panes::derivation::DerivationView;
use whilelab_lab::panes::trace::TraceView;
use yew::prelude::*;

use super::configurations::Configurations;
use super::step_detail::StepDetail;
use crate::components::context::use_dispatch;
use crate::components::widgets::{Pane, Player, TextField, remark, typeset};
use crate::state::{Action, AppState, Playback};

#[derive(Properties, PartialEq)]
pub struct TraceProps {
    start: FieldText,
    playback: Playback,
    view: TraceView,
    detail: DerivationView,
}

impl TraceProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let (view, detail) = (state.trace_view()?, state.derivation_view()?);
        Some(Self { start: state.start_state_field(), playback: Playback::of(state), view, detail })
    }
}

#[component]
pub fn TracePane(props: &TraceProps) -> Html {
    let onchange = use_dispatch().callback(Action::SetStartState);
    let spoken = props.view.spoken();
    let tools = html! {
        <>
            <TextField label="Start state" field={props.start.clone()} placeholder="all 0" {onchange} />
            <Player playback={props.playback.clone()} {spoken} />
        </>
    };
    html! {
        <Pane {tools}>
            { remark(&props.start.remark) }
            <div class={classes!("halves", props.start.has_error().then_some("old"))}>
                <div class="major">
                    <Configurations view={props.view.clone()} />
                    { outcome(&props.view.outcome()) }
                </div>
                <div class="minor" tabindex="0">
                    <StepDetail view={props.detail.clone()} />
                </div>
            </div>
        </Pane>
    }
}

/// The key to the chips, and how the run ends.
fn outcome(sentence: &Text) -> Html {
    html! {
        <div class="foot">
            <span class="chips" aria-hidden="true">
                <span class="chip live">{ "live" }</span>
                <span class="chip dead">{ "dead" }</span>
                <span class="chip changed">{ "changed" }</span>
            </span>
            <p>{ typeset(sentence) }</p>
        </div>
    }
}
