//! The rules of a definition as a table for each operator, with the gaps in them.

use whilelab_core::analysis::definition::{Definition, RuleCell, RuleTable};
use whilelab_core::counts::counted;
use yew::prelude::*;

use crate::components::context::{Dispatch, use_dispatch};
use crate::components::widgets::typeset;
use crate::state::DesignAction;

/// With more classes than this, the tables are too large to be of help.
const MOST_CLASSES: usize = 16;

#[derive(Properties, PartialEq)]
pub struct RuleTablesProps {
    pub definition: Definition,
}

#[component]
pub fn RuleTables(props: &RuleTablesProps) -> Html {
    let dispatch = use_dispatch();
    let tables = props.definition.rule_tables();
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
        <div>
            <h3>{ "The rules, as tables" }</h3>
            if first.columns.len() > MOST_CLASSES {
                <p class="muted">{ format!("They are shown for up to {MOST_CLASSES} classes.") }</p>
            } else {
                <p class="muted">{ about }</p>
                <div class="rule-tables">
                    for shown in &tables {
                        { table(shown, &dispatch) }
                    }
                </div>
            }
        </div>
    }
}

fn table(table: &RuleTable, dispatch: &Dispatch) -> Html {
    let any_result = if matches!(table.operator, "<" | "=") { "{true, false}" } else { "top" };
    let entry = |RuleCell { result, rule, new_rule }: &RuleCell| {
        let (action, title) = match *rule {
            Some(span) => (DesignAction::GoTo(span), "Go to its rule"),
            None => (DesignAction::AddRule(new_rule.clone(), any_result), "No rule. Write one"),
        };
        html! {
            <td>
                <button class={classes!("cell", rule.is_none().then_some("no-rule"))} {title} onclick={dispatch.sends(action)}>
                    if rule.is_some() { { typeset(result) } } else { <span class="math">{ "⊤" }</span> }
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
                for (name, cells) in table.rows.iter().zip(&table.cells) {
                    <tr>
                        if name.is_empty() { <td /> } else { <th scope="row">{ name }</th> }
                        for cell in cells {
                            { entry(cell) }
                        }
                    </tr>
                }
            </tbody>
        </table>
    }
}
