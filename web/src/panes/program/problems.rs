//! Errors and warnings under the editor, with their fixes.

use whilelab_core::diagnostic::{Fix, Problem, Severity};
use whilelab_core::limits::counted;
use whilelab_core::notation::Text;
use whilelab_core::syntax::lines::Places;
use yew::prelude::*;

use crate::lab::Lab;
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
        html!(<button class="place" {onclick}>{format!("line {}, column {}", place.line + 1, place.character + 1)}</button>)
    };
    let mut problem = |problem: &Problem| {
        let (class, word) = if problem.severity == Severity::Error {
            ("problem error", "Error")
        } else {
            ("problem warning", "Warning")
        };
        let fix = |fix: &Fix| {
            button(fix.title.replace('`', "")).sends(lab, Action::Fix(fix.edits.clone()))
        };
        html! {
            <div {class}>
                <p><strong>{word}</strong>{" at "}{place(problem.span.start)}{": "}{typeset(&Text::from_message(&problem.message))}</p>
                {problem.related.map(|(span, role)| html!(<p>{"See also "}{place(span.start)}{": "}{typeset(&Text::from_message(role))}</p>))}
                <p>{typeset(&Text::from_message(&problem.help))}</p>
                <div class="tools">{for problem.fixes.iter().filter(|_| !lab.session.readonly).map(fix)}</div>
            </div>
        }
    };
    let shown: Html = problems.iter().take(MOST_SHOWN).map(&mut problem).collect();
    let more = problems.len().saturating_sub(MOST_SHOWN) as u64;
    let rest = (more > 0).then(
        || html!(<p>{format!("The text has {} as well.", counted(more, "later warning"))}</p>),
    );
    html!(<div class="notes" role="status">{(!problems.is_empty()).then(|| note(html!(<>{shown}{rest}</>)))}</div>)
}
