//! The definitions that open under the table.

use whilelab_core::presentation::AnyTable;
use whilelab_lab::explain::definitions::{flow, framework};
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::panes::Shared;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::{Disclosure, Note, paragraphs};

/// The characters of a set past which it is cut short.
const SET_CHARACTERS: usize = 6_000;

/// The sets can be long, so they are not written out until the student first opens one.
#[autoprops]
#[component]
pub fn Reference(solution: &Shared<AnyTable>) -> Html {
    let is_wanted = use_state_eq(|| false);
    let set_wanted = is_wanted.setter();
    let writer = EquationWriter::new(solution, SET_CHARACTERS);
    html! {
        <div class="reference" onclick={move |_| set_wanted.set(true)}>
            <Disclosure summary={html! { "init, final and flow" }}>
                if *is_wanted {
                    <Note>{ paragraphs(&flow(writer)) }</Note>
                }
            </Disclosure>
            <Disclosure summary={html! { "Definition" }}>
                if *is_wanted {
                    <Note>{ paragraphs(&framework(writer)) }</Note>
                }
            </Disclosure>
        </div>
    }
}
