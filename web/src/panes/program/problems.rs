//! Errors and warnings under the editor, with their fixes.

use whilelab_core::counts::counted;
use whilelab_core::diagnostic::{Fix, Problem, Severity};
use whilelab_core::notation::Text;
use whilelab_core::syntax::lines::Places;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, fragment, tag};
use crate::panes::parts::note;
use crate::state::Action;
use crate::widgets::{button, typeset};

const MOST_SHOWN: usize = 20;

/// `go_to` puts the cursor at an offset.
pub fn view(lab: &Lab, go_to: &Callback<usize>) -> Html {
    let problems = &lab.reading.parsed.problems;
    let mut places = Places::new(&lab.reading.source);
    let mut place = |offset| {
        let place = places.at(offset);
        let onclick = go_to.reform(move |_| place.utf16);
        tag("button")
            .class("place")
            .on_click(onclick)
            .with(format!("line {}, column {}", place.line + 1, place.character + 1))
            .html()
    };
    let mut problem = |problem: &Problem| {
        let (class, word) = if problem.severity == Severity::Error {
            ("problem error", "Error")
        } else {
            ("problem warning", "Warning")
        };
        let fix = |fix: &Fix| {
            button(&fix.title.replace('`', "")).sends(lab, Action::Fix(fix.edits.clone()))
        };
        tag("div")
            .class(class)
            .with(
                tag("p")
                    .with(tag("strong").with(word))
                    .with(" at ")
                    .with(place(problem.span.start))
                    .with(": ")
                    .with(typeset(&Text::from_message(&problem.message))),
            )
            .with(problem.related.map(|(span, role)| {
                tag("p")
                    .with("See also ")
                    .with(place(span.start))
                    .with(": ")
                    .with(typeset(&Text::from_message(role)))
            }))
            .with(tag("p").with(typeset(&Text::from_message(&problem.help))))
            .with(
                div("tools").each(problem.fixes.iter().filter(|_| !lab.session.readonly).map(fix)),
            )
            .html()
    };
    let shown: Html = problems.iter().take(MOST_SHOWN).map(&mut problem).collect();
    let more = problems.len().saturating_sub(MOST_SHOWN) as u64;
    let rest = (more > 0).then(|| {
        tag("p").with(format!("The text has {} as well.", counted(more, "later warning"))).html()
    });
    div("notes")
        .class(if lab.is_stale() { "error" } else { "warning" })
        .set("role", "status")
        .with((!problems.is_empty()).then(|| note(fragment().with(shown).with(rest).html())))
        .html()
}
