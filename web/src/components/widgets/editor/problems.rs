//! Errors and warnings under the editor, with their fixes.

use std::cell::LazyCell;

use whilelab_core::counts::counted;
use whilelab_core::diagnostic::{Fix, Problem, Severity};
use whilelab_core::syntax::lines::Places;
use yew::prelude::*;

use super::offsets::Utf16Offsets;
use crate::components::widgets::button::Button;
use crate::components::widgets::notes::Note;
use crate::components::widgets::typeset::message;

const MOST_SHOWN: usize = 20;

/// `ongoto` is given an offset in UTF-16 units. Without `onfix`, no fix is offered.
pub fn problem_list(
    text: &str,
    problems: &[Problem],
    ongoto: &Callback<usize>,
    onfix: Option<&Callback<Fix>>,
) -> Html {
    let fix_button = |fix: &Fix| {
        let chosen = fix.clone();
        let onclick = onfix?.reform(move |_| chosen.clone());
        Some(html! { <Button text={fix.title.replace('`', "")} {onclick} /> })
    };
    let (mut places, offsets) = (Places::new(text), LazyCell::new(|| Utf16Offsets::of(text)));
    let mut place_button = |offset| {
        let (place, units) = (places.at(offset), offsets.to_units(offset));
        html! {
            <button class="place" onclick={ongoto.reform(move |_| units)}>
                { format!("line {}, column {}", place.line + 1, place.character + 1) }
            </button>
        }
    };
    let mut item = |problem: &Problem| {
        let (class, heading) = match problem.severity {
            Severity::Error => ("problem error", "Error"),
            _ => ("problem warning", "Warning"),
        };
        html! {
            <div {class}>
                <p>
                    <strong>{ heading }</strong>
                    { " at " }{ place_button(problem.span.start) }{ ": " }{ message(&problem.message) }
                </p>
                if let Some((span, role)) = problem.related {
                    <p>{ "See also " }{ place_button(span.start) }{ ": " }{ message(role) }</p>
                }
                <p>{ message(&problem.help) }</p>
                <div class="tools">{ problem.fixes.iter().filter_map(fix_button).collect::<Html>() }</div>
            </div>
        }
    };
    let has_error = problems.iter().any(|problem| problem.severity == Severity::Error);
    let left_out = problems.len().saturating_sub(MOST_SHOWN) as u64;
    html! {
        <div class={if has_error { "notes error" } else { "notes warning" }} role="status">
            if !problems.is_empty() {
                <Note>
                    for problem in problems.iter().take(MOST_SHOWN) {
                        { item(problem) }
                    }
                    if left_out > 0 {
                        <p>{ format!("The text has {} as well.", counted(left_out, "later warning")) }</p>
                    }
                </Note>
            }
        </div>
    }
}
