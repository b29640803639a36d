//! The controls that move along a run or an iteration.

use web_sys::HtmlInputElement;
use whilelab_core::link::Mode;
use whilelab_core::notation::Text;
use yew::prelude::*;

use super::{Icon, button, select};
use crate::lab::Lab;
use crate::state::{Action, Move, Timeline};

const SPEEDS: [(&str, &str); 5] =
    [("1", "1/s"), ("2", "2/s"), ("5", "5/s"), ("15", "15/s"), ("60", "60/s")];

/// `spoken` tells a screen reader what the step is.
pub fn player(lab: &Lab, spoken: &Text) -> Html {
    let Timeline { at, end, has_next, is_busy, is_paused, status } = lab.timeline();
    let (playing, go) = (lab.passing.playing, Action::Move);
    let scrub = lab.messages.reform(move |event: InputEvent| {
        go(Move::To(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u64))
            .into()
    });
    let set_speed =
        lab.messages.reform(|speed: String| Action::Speed(speed.parse().unwrap_or(1)).into());
    let to_breakpoint = if lab.breakpoints().is_empty() {
        Action::Notify(Some(
            "Set a breakpoint first: click a line number in the program, or press F9 on a block."
                .to_owned(),
        ))
    } else {
        Action::RunToBreakpoint
    };
    html! {
        <div class="player">
            <div class="tools">
                {button("First").icon(Icon::First).enabled(at > 0).sends(lab, go(Move::First))}
                {button("Back").hint("Left arrow").enabled(at > 0).sends(lab, go(Move::Back))}
                {button("Step").hint("Right arrow").primary(true).enabled(has_next).sends(lab, go(Move::Step))}
                {button("Last").icon(Icon::Last).enabled(at < end).sends(lab, go(Move::Last))}
                {(lab.session.mode != Mode::Solve).then(|| button("Run to a breakpoint").icon(Icon::Breakpoint).enabled(has_next).sends(lab, to_breakpoint))}
                {button(if playing { "Pause" } else { "Play" }).sends(lab, Action::Play(!playing))}
                {select("Speed", &SPEEDS, &lab.passing.speed.to_string(), set_speed)}
            </div>
            <div class="progress">
                <Scrubber {at} {end} {scrub} />
                <span class="status" role="status" aria-busy={(is_busy || playing).then_some("true")}>
                    {format!("step {at} {status}")}<span class="spoken">{format!(". {}", spoken.plain())}</span>
                </span>
                {is_busy.then(|| button("Stop").sends(lab, Action::Stop))}
                {is_paused.then(|| button("Go on").hint("Up to 10 million more").sends(lab, Action::GoOn))}
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    at: u64,
    end: u64,
    scrub: Callback<InputEvent>,
}

#[component]
fn Scrubber(props: &Props) -> Html {
    let (node, at) = (use_node_ref(), props.at);
    let input = node.clone();
    // A browser clamps the value to the old maximum if it is set first.
    use_effect(move || {
        input
            .cast::<HtmlInputElement>()
            .into_iter()
            .for_each(|input| input.set_value_as_number(at as f64))
    });
    html!(<input ref={node} type="range" aria-label="Position" min="0" max={props.end.to_string()} oninput={&props.scrub} />)
}
