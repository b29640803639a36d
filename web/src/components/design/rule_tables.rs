//! The rules of a definition as a table for each operator, with the gaps and the wrong rules in them.

use whilelab_core::correctness::claims::Vetted;
use whilelab_core::counts::counted;
use whilelab_core::definition::{RuleCell, RulePlace, RuleTable};
use whilelab_lab::explain::rules;
use whilelab_lab::panes::Shared;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::context::{Dispatch, use_dispatch};
use crate::components::widgets::typeset;
use crate::state::DesignAction;

/// With more classes than this, the tables are too large to be of help.
const MOST_CLASSES: usize = 16;

#[autoprops]
#[component]
pub fn RuleTables(vetting: &Shared<Vetted>) -> Html {
    let dispatch = use_dispatch();
    let tables = vetting.definition.rule_tables();
    let Some(first) = tables.first() else { return Html::default() };
    let gaps: usize = tables.iter().map(RuleTable::gaps).sum();
    let about = match gaps {
        0 => "Every entry has a rule. Choose one to go to it.".to_owned(),
        _ => format!(
            "There is no rule for {}, drawn dashed, so the result there is ⊤. Choose one to write its rule.",
            counted(gaps as u64, "case")
        ),
    };
    html! {
        <div class="finding">
            <h3>{ "The rules, as tables" }</h3>
            if first.columns.len() > MOST_CLASSES {
                <p class="muted">{ format!("They are shown for up to {MOST_CLASSES} classes.") }</p>
            } else {
                <p class="muted">{ about }</p>
                <div class="rule-tables">
                    for index in 0..tables.len() {
                        { table(&tables, index, vetting, &dispatch) }
                    }
                </div>
            }
        </div>
    }
}

fn table(tables: &[RuleTable], index: usize, vetting: &Vetted, dispatch: &Dispatch) -> Html {
    let table = &tables[index];
    let entry = |row, column, RuleCell { result, rule, new_rule }: &RuleCell| {
        let place = RulePlace { table: index, row, column };
        let wrong = vetting.wrong_rules().iter().find(|wrong| wrong.place == place);
        let hint = vetting.hints.iter().find(|hint| hint.place == place);
        let (action, title) = match *rule {
            Some(span) => (DesignAction::GoTo(span), "Go to its rule"),
            None => {
                (DesignAction::AddRule(new_rule.clone(), table.any_result), "No rule. Write one")
            }
        };
        let class =
            classes!("cell", rule.is_none().then_some("no-rule"), wrong.map(|_| "wrong-rule"));
        html! {
            <td>
                <button {class} {title} onclick={dispatch.sends(action)}>
                    if rule.is_some() { { typeset(result) } } else { <span class="math">{ "⊤" }</span> }
                    if let Some(wrong) = wrong {
                        <small>{ "✗ " }{ typeset(&rules::refutation(wrong)) }</small>
                    } else if let Some(hint) = hint {
                        <small>{ "try " }<span class="math">{ &hint.better }</span></small>
                    }
                </button>
            </td>
        }
    };
    html! {
        <table aria-label={table.title}>
            <thead>
                <tr>
                    <th scope="col" class="operator">{ table.operator }</th>
                    for column in &table.columns {
                        <th scope="col">{ column }</th>
                    }
                </tr>
            </thead>
            <tbody>
                for (row, (name, cells)) in table.rows.iter().zip(&table.cells).enumerate() {
                    <tr>
                        if name.is_empty() { <td /> } else { <th scope="row">{ name }</th> }
                        for (column, cell) in cells.iter().enumerate() {
                            { entry(row, column, cell) }
                        }
                    </tr>
                }
            </tbody>
        </table>
    }
}
