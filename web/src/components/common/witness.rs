//! A run that contradicts a table, with what the table claims beside each state.

use whilelab_core::correctness::claims::Finding;
use whilelab_core::notation::Printer;
use whilelab_core::semantics::State;
use whilelab_lab::explain::laws::LawView;
use whilelab_lab::explain::witness::{RunRow, WitnessView};
use whilelab_lab::panes::CELL_CHARACTERS;
use yew::prelude::*;

use crate::components::widgets::{inert_text, verdict};

/// A state with more variables is written as one text, which is cut short.
const MOST_CHIPS: usize = 8;

pub fn finding_sign(finding: Finding) -> Html {
    match finding {
        Finding::Holds => verdict(Some(true), ""),
        Finding::Fails => verdict(Some(false), "fails"),
        Finding::Inconclusive => verdict(None, ""),
    }
}

/// The run, and under it any second run that the claim is about.
pub fn witness(view: &WitnessView) -> Html {
    let printer = Printer::new(&view.program, CELL_CHARACTERS);
    let rows = |rows: &[RunRow]| rows.iter().map(|it| row(it, printer)).collect::<Html>();
    let caption =
        |content: Html| html! { <tr><th colspan="4" scope="rowgroup">{ content }</th></tr> };
    html! {
        <div class="witness" tabindex="0">
            <table aria-label="The run">
                <thead>
                    <tr>
                        for head in ["After", "State", "The table says", "True of this run?"] {
                            <th scope="col">{ head }</th>
                        }
                    </tr>
                </thead>
                <tbody>{ rows(&view.rows) }</tbody>
                if !view.rest.is_empty() {
                    <tbody>{ caption(html! { "The rest of the run" }) }{ rows(&view.rest) }</tbody>
                }
                if let Some((title, second)) = &view.second {
                    <tbody>{ caption(inert_text(title)) }{ rows(second) }</tbody>
                }
            </table>
        </div>
    }
}

fn row(row: &RunRow, printer: Printer) -> Html {
    let fails = row.finding == Some(Finding::Fails);
    html! {
        <tr class={classes!(fails.then_some("contradicted"))}>
            <td>{ inert_text(&row.place) }</td>
            <td>{ state(&row.state, printer) }</td>
            <td class="says">{ inert_text(&row.says) }</td>
            <td>
                if fails {
                    { verdict(Some(false), "no:") }{ " " }{ inert_text(&row.remark) }
                } else if row.finding == Some(Finding::Holds) {
                    { verdict(Some(true), "yes") }
                } else if row.finding.is_some() {
                    { verdict(None, "no evidence") }
                }
            </td>
        </tr>
    }
}

fn state(state: &State, printer: Printer) -> Html {
    let variables = printer.program.variables();
    if variables.len() > MOST_CHIPS {
        return inert_text(&printer.state(state));
    }
    html! {
        <span class="chips">
            for variable in variables {
                <span class="chip">{ printer.binding(state, variable).plain() }</span>
            }
        </span>
    }
}

/// Two values on which a law fails, with both sides worked out.
pub fn failing_law(law: &LawView) -> Html {
    html! {
        <div class="law">
            <p>{ inert_text(&law.setting) }</p>
            <ul class="plain">
                for line in &law.lines {
                    <li>{ inert_text(line) }</li>
                }
            </ul>
            <p>{ inert_text(&law.conclusion) }</p>
        </div>
    }
}
