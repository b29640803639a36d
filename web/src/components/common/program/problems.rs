//! Errors and warnings under the editor, with their fixes.

use whilelab_core::counts::counted;
use whilelab_core::diagnostic::{Problem, Severity};
use whilelab_core::syntax::lines::Places;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, Note, message};
use crate::state::{ProgramAction, Shared, Source};

const MOST_SHOWN: usize = 20;

#[derive(Properties, PartialEq)]
pub struct ProblemsProps {
    pub source: Shared<Source>,
    pub offers_fixes: bool,
    /// Puts the cursor at an offset, in UTF-16 units.
    pub ongoto: Callback<usize>,
}

#[component]
pub fn Problems(ProblemsProps { source, offers_fixes, ongoto }: &ProblemsProps) -> Html {
    let dispatch = use_dispatch();
    let mut places = Places::new(&source.text);
    let mut place_button = |offset| {
        let place = places.at(offset);
        html! {
            <button class="place" onclick={ongoto.reform(move |_| place.utf16)}>
                { format!("line {}, column {}", place.line + 1, place.character + 1) }
            </button>
        }
    };
    let mut item = |problem: &Problem| {
        let (class, heading) = if problem.severity == Severity::Error {
            ("problem error", "Error")
        } else {
            ("problem warning", "Warning")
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
                <div class="tools">
                    for fix in problem.fixes.iter().filter(|_| *offers_fixes) {
                        <Button
                            text={fix.title.replace('`', "")}
                            onclick={dispatch.sends(ProgramAction::Fix(fix.clone()))}
                        />
                    }
                </div>
            </div>
        }
    };
    let problems = &source.parsed.problems;
    let left_out = problems.len().saturating_sub(MOST_SHOWN) as u64;
    html! {
        <div class={if source.has_error() { "notes error" } else { "notes warning" }} role="status">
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
