//! The controls that move along a run or an iteration.

use web_sys::HtmlInputElement;
use whilelab_core::notation::Text;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::button::{Button, Icon};
use super::menu::{Menu, MenuItem};
use crate::components::context::use_dispatch;
use crate::state::{Move, Playback, PlayerAction, Timeline};

/// The speeds that can be chosen, in steps a second.
const SPEEDS: [u32; 5] = [1, 2, 5, 15, 60];

/// Shows the controls, and tells a screen reader what the current step is.
#[autoprops]
#[component]
pub fn Player(playback: &Playback, spoken: &Text) -> Html {
    let dispatch = use_dispatch();
    let Playback { ref timeline, is_playing, speed, is_run } = *playback;
    let Timeline { at, end, has_next, is_busy, is_paused, .. } = *timeline;
    let go = |movement| dispatch.sends(PlayerAction::Move(movement));
    let slide = dispatch.callback(|event: InputEvent| {
        let step = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        PlayerAction::Move(Move::To(step as u64))
    });
    let speeds = SPEEDS.map(|speed| MenuItem::new(speed, speed.to_string(), format!("{speed}/s")));
    let (toggle_text, toggle) =
        if is_playing { ("Pause", PlayerAction::Pause) } else { ("Play", PlayerAction::Play) };
    html! {
        <div class={classes!("player", is_playing.then_some("playing"))}>
            <div class="tools">
                <Button text="First" icon={Icon::First} disabled={at == 0} onclick={go(Move::First)} />
                <BackAndStep has_previous={at > 0} {has_next} tab_stop=true />
                <Button text="Last" icon={Icon::Last} disabled={at >= end} onclick={go(Move::Last)} />
                if is_run {
                    <Button
                        text="Run to a breakpoint"
                        icon={Icon::Breakpoint}
                        disabled={!has_next}
                        onclick={dispatch.sends(PlayerAction::RunToBreakpoint)}
                    />
                }
                <Button text={toggle_text} onclick={dispatch.sends(toggle)} />
                <Menu<u32>
                    name="Speed"
                    items={speeds.to_vec()}
                    chosen={speed}
                    onchange={dispatch.callback(PlayerAction::SetSpeed)}
                />
            </div>
            <div class="progress">
                <input
                    type="range"
                    aria-label="Position"
                    max={end.to_string()}
                    value={at.to_string()}
                    oninput={slide}
                />
                <span class="status" role="status" aria-busy={(is_busy || is_playing).then_some("true")}>
                    { format!("{} {}", timeline.position(), timeline.ending) }
                    <span class="spoken">{ format!(". {}", spoken.plain()) }</span>
                </span>
                if is_busy {
                    <Button text="Stop" onclick={dispatch.sends(PlayerAction::Stop)} />
                }
                if is_paused {
                    <Button
                        text="Go on"
                        hint="Up to 10 million more"
                        onclick={dispatch.sends(PlayerAction::GoOn)}
                    />
                }
            </div>
        </div>
    }
}

/// Back and Step alone, for when the player is not on screen.
/// Keyboards and screen readers skip a duplicate, whose player is only scrolled out of sight.
#[autoprops]
#[component]
pub fn Stepper(timeline: &Timeline, #[prop_or_default] is_duplicate: bool) -> Html {
    let Timeline { at, has_next, is_end_known, ref state, .. } = *timeline;
    // Until the end is known, the count after "of" is only how far the run has been explored.
    let position = if is_end_known { timeline.position() } else { timeline.place.clone() };
    html! {
        <div class="stepper" aria-hidden={is_duplicate.then_some("true")}>
            if !state.is_empty() {
                <span class={classes!("math", "state", state.contains('\n').then_some("twin"))}>{ state }</span>
            }
            <span class="muted" role="status">{ position }</span>
            <BackAndStep has_previous={at > 0} {has_next} tab_stop={!is_duplicate} />
        </div>
    }
}

#[autoprops]
#[component]
fn BackAndStep(has_previous: bool, has_next: bool, tab_stop: bool) -> Html {
    let dispatch = use_dispatch();
    html! {
        <>
            <Button
                text="Back"
                hint="Left arrow"
                disabled={!has_previous}
                {tab_stop}
                onclick={dispatch.sends(PlayerAction::Move(Move::Back))}
            />
            <Button
                text="Step"
                hint="Right arrow"
                primary=true
                disabled={!has_next}
                {tab_stop}
                onclick={dispatch.sends(PlayerAction::Move(Move::Step))}
            />
        </>
    }
}
