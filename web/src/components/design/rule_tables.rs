//! The rules of a definition as a table for each operator, with the gaps and the wrong rules in them.

use whilelab_core::definition::{RuleCell, RulePlace, RuleTable};
use whilelab_lab::panes::vetting::VettingView;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::context::{Dispatch, use_dispatch};
use crate::components::widgets::typeset;
use crate::state::DesignAction;

#[autoprops]
#[component]
pub fn RuleTables(view: &VettingView) -> Html {
    let dispatch = use_dispatch();
    let Some((about, tables)) = view.rule_tables() else { return Html::default() };
    html! {
        <div class="finding">
            <h3>{ "The rules, as tables" }</h3>
            <p class="muted">{ about }</p>
            if !tables.is_empty() {
                <div class="rule-tables">
                    for (index, shown) in tables.iter().enumerate() {
                        { table(shown, index, view, &dispatch) }
                    }
                </div>
            }
        </div>
    }
}

fn table(table: &RuleTable, index: usize, view: &VettingView, dispatch: &Dispatch) -> Html {
    let entry = |row, column, cell @ RuleCell { result, rule, .. }: &RuleCell| {
        let (wrong, hint) = view.notes_on_rule(RulePlace { table: index, row, column });
        let (action, title) = match *rule {
            Some(span) => (DesignAction::GoTo(span), "Go to its rule"),
            None => {
                (DesignAction::AddRule(cell.new_rule(), table.any_result), "No rule. Write one")
            }
        };
        let class = classes!(
            "cell",
            rule.is_none().then_some("no-rule"),
            wrong.as_ref().map(|_| "wrong-rule")
        );
        html! {
            <td>
                <button {class} {title} onclick={dispatch.sends(action)}>
                    if rule.is_some() { { typeset(result) } } else { <span class="math">{ "⊤" }</span> }
                    if let Some(wrong) = &wrong {
                        <small>{ "✗ " }{ typeset(wrong) }</small>
                    } else if let Some(hint) = hint {
                        <small>{ "try " }<span class="math">{ hint }</span></small>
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
