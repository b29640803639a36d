//! Wrong rules of the operators, and entries that could say more.

use whilelab_core::definition::{RuleHint, RuleTable, WrongRule};
use whilelab_core::notation::Text;
use whilelab_core::text;

/// `1 / 2 is 0, which is zero`
pub fn refutation(wrong: &WrongRule) -> Text {
    let WrongRule { left, operator, right, result, class, .. } = wrong;
    let (is_negative, right) = (right.is_negative(), right.abbreviated());
    let right = if is_negative || left.is_none() { format!("({right})") } else { right };
    let formula = match left {
        Some(left) => format!("{} {operator} {right}", left.abbreviated()),
        None => format!("{operator}{right}"),
    };
    match class {
        Some(class) => text!("$§$ is $§$, which is $§$", formula, result, class),
        None => text!("$§$ is $§$", formula, result),
    }
}

/// Why a rule is wrong. The `tables` are the definition's rule tables.
pub fn wrong_rule(wrong: &WrongRule, tables: &[RuleTable]) -> Text {
    let cell = &tables[wrong.place.table].cells[wrong.place.row][wrong.place.column];
    text!("For $§$ the rules give §, but §.", cell.entry, cell.result, refutation(wrong))
}

/// The rule that a hint suggests, as a line of a definition. It must come before any rule that it replaces.
pub fn suggested_rule(hint: &RuleHint, tables: &[RuleTable]) -> String {
    let cell = &tables[hint.place.table].cells[hint.place.row][hint.place.column];
    format!("{}{}", cell.new_rule(), hint.better)
}

pub fn hint(hint: &RuleHint, tables: &[RuleTable]) -> Text {
    let template = match (hint.is_empty, hint.rule) {
        (true, _) => "No sample gives a result here, so you could write $§$.",
        (_, Some(_)) => "This rule allows anything, but every sample agrees with $§$.",
        (_, None) => "No rule covers this, but every sample agrees with $§$.",
    };
    text!(template, suggested_rule(hint, tables))
}
