//! How the join over paths stands to the least solution, and why they differ.

use whilelab_core::correctness::claims::JoinOverPaths;
use whilelab_core::syntax::Program;
use whilelab_lab::explain::laws::not_distributive;
use whilelab_lab::explain::paths::{paths_not_offered, paths_summary};
use yew::prelude::*;

use crate::components::common::failing_law;
use crate::components::widgets::{Disclosure, Note, paragraphs};

pub fn paths_note(search: &JoinOverPaths, program: &Program) -> Html {
    let content = match search.result() {
        None => html! { <p>{ "Following every path…" }</p> },
        Some(Err(reason)) => paragraphs(&[paths_not_offered(reason, program)]),
        Some(Ok(paths)) => html! {
            <>
                { paragraphs(&[paths_summary(paths)]) }
                if let Some(cause) = &paths.cause {
                    <Disclosure summary={html! { "Why: a transfer function is not distributive" }}>
                        { failing_law(&not_distributive(cause, None)) }
                    </Disclosure>
                }
            </>
        },
    };
    html! { <div class="notes"><Note>{ content }</Note></div> }
}
