//! The definitions that open under the table.

use whilelab_core::analysis::AnyTable;
use whilelab_core::notation::Text;
use whilelab_lab::explain::definitions::{flow, framework};
use whilelab_lab::explain::equations::Writer;
use yew::prelude::*;

use crate::markup::{Child, div};
use crate::panes::parts::{disclosure, note};
use crate::state::Results;
use crate::state::memo::Same;
use crate::widgets::lines;

/// Characters of a set. It is only written out once it is opened.
const ROOM: usize = 6_000;

pub fn view(results: &Results) -> Html {
    html!(<Reference table={Same::of(&results.table)} />)
}

#[derive(Properties, PartialEq)]
struct Props {
    table: Same<dyn AnyTable>,
}

#[component]
fn Reference(Props { table }: &Props) -> Html {
    let is_wanted = use_state_eq(|| false);
    let writer = Writer::new(&**table, ROOM);
    let part = |summary: &'static str, texts: fn(Writer) -> Vec<Text>| {
        disclosure(
            summary.into(),
            if *is_wanted { note(lines(&texts(writer))) } else { Html::default() },
        )
    };
    let want = is_wanted.setter();
    div("reference")
        .on_click(move |_| want.set(true))
        .with(part("init, final and flow", flow))
        .with(part("Definition", framework))
        .html()
}
