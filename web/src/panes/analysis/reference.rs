//! init, final and flow as sets, and the analysis as a monotone framework.

use whilelab_core::analysis::{Direction, FactTable};
use whilelab_core::explain::equations::Writer;
use whilelab_core::notation::Text;
use whilelab_core::text;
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
    table: Same<dyn FactTable>,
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

fn flow(Writer { table, printer, .. }: Writer) -> Vec<Text> {
    let flow = &table.system().flow;
    vec![
        text!("$init(S) = §$", printer.label(flow.init)),
        text!("$final(S) = §$", printer.labels(&flow.finals)),
        text!("$flow(S) = §$", printer.edges(&flow.edges)),
        text!("$flow^{R}(S) = §$", printer.edges(&flow.reversed)),
    ]
}

fn framework(writer: Writer) -> Vec<Text> {
    let definition = writer.table.system().definition;
    let direction = match definition.direction {
        Direction::Forward => {
            "*Direction:* forward, along $flow(S)$. *Extremal labels:* ${init(S)}$."
        }
        Direction::Backward => {
            "*Direction:* backward, along $flow^{R}(S)$. *Extremal labels:* $final(S)$."
        }
    };
    let mut texts = vec![
        text!(definition.meaning),
        text!("*Lattice:* §. *Join:* $§$.", text!(definition.lattice), definition.join.symbol()),
        text!(direction),
        text!("*Extremal value* $ι$: §.", text!(definition.extremal_value)),
        text!(
            "*Transfer functions:* §.",
            Text::joined(definition.transfer.iter().map(|rule| text!(rule)), "; ")
        ),
    ];
    texts.extend(writer.schema());
    texts
}
