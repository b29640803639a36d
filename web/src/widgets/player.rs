//! The controls that move along a run or an iteration.

use web_sys::HtmlInputElement;
use whilelab_core::notation::Text;
use whilelab_lab::link::Mode;
use yew::prelude::*;

use super::{Icon, button, select};
use crate::lab::Lab;
use crate::markup::{Child, div, fragment, span, tag};
use crate::state::{Action, Move, Timeline};

const SPEEDS: [(&str, &str); 5] =
    [("1", "1/s"), ("2", "2/s"), ("5", "5/s"), ("15", "15/s"), ("60", "60/s")];

fn back_and_step(lab: &Lab, has_previous: bool, has_next: bool, takes_focus: bool) -> Html {
    let back = button("Back").hint("Left arrow").enabled(has_previous);
    let step = button("Step").hint("Right arrow").primary(true).enabled(has_next);
    fragment()
        .with(back.tab_stop(takes_focus).sends(lab, Action::Move(Move::Back)))
        .with(step.tab_stop(takes_focus).sends(lab, Action::Move(Move::Step)))
        .html()
}

/// Back and Step, for when the player is out of sight. Keyboards and screen readers get it only if it `stands_in`
/// for a player that they cannot reach either.
pub fn stepper(lab: &Lab, stands_in: bool) -> Option<Html> {
    if lab.session.mode == Mode::Practise || lab.results.is_none() {
        return None;
    }
    let Timeline { at, has_next, position, is_end_known, .. } = lab.timeline();
    let position = if is_end_known { position } else { format!("step {at}") };
    let stepper = div("stepper")
        .key("stepper")
        .set_if(!stands_in, "aria-hidden", "true")
        .with(span("muted").set("role", "status").with(position))
        .with(back_and_step(lab, at > 0, has_next, stands_in));
    Some(stepper.html())
}

/// `spoken` tells a screen reader what the step is.
pub fn player(lab: &Lab, spoken: &Text) -> Html {
    let Timeline { at, end, has_next, is_busy, is_paused, position, ending, .. } = lab.timeline();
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
    div("player")
        .class_if(playing, "playing")
        .with(
            div("tools")
                .with(button("First").icon(Icon::First).enabled(at > 0).sends(lab, go(Move::First)))
                .with(back_and_step(lab, at > 0, has_next, true))
                .with(button("Last").icon(Icon::Last).enabled(at < end).sends(lab, go(Move::Last)))
                .with((lab.session.mode != Mode::Solve).then(|| {
                    button("Run to a breakpoint")
                        .icon(Icon::Breakpoint)
                        .enabled(has_next)
                        .sends(lab, to_breakpoint)
                }))
                .with(
                    button(if playing { "Pause" } else { "Play" })
                        .sends(lab, Action::Play(!playing)),
                )
                .with(select("Speed", &SPEEDS, &lab.passing.speed.to_string(), set_speed)),
        )
        .with(
            div("progress")
                .with(
                    tag("input")
                        .set("type", "range")
                        .set("aria-label", "Position")
                        .set("max", end)
                        .number(at)
                        .on_input(scrub),
                )
                .with(
                    span("status")
                        .set("role", "status")
                        .set_if(is_busy || playing, "aria-busy", "true")
                        .with(format!("{position} {ending}"))
                        .with(span("spoken").with(format!(". {}", spoken.plain()))),
                )
                .with(is_busy.then(|| button("Stop").sends(lab, Action::Stop)))
                .with(is_paused.then(|| {
                    button("Go on").hint("Up to 10 million more").sends(lab, Action::GoOn)
                })),
        )
        .html()
}
