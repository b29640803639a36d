//! The rules of a definition, laid out as one table for each operator.

use super::Values;
use super::classes::{ClassRules, RuleEntry, RuleOperator};
use crate::diagnostic::Span;
use crate::notation::Text;

/// What one operator gives on each class, or on each pair of classes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuleTable {
    /// Its sign, for the corner of the table.
    pub operator: &'static str,
    /// The result that says nothing, as a rule has it.
    pub any_result: &'static str,
    /// Its name, such as `Addition`.
    pub title: &'static str,
    /// The class of the left operand in each row. Negation has one row, with an empty name.
    pub rows: Vec<String>,
    /// The class of the right operand in each column.
    pub columns: Vec<String>,
    /// The entries, by row and then by column.
    pub cells: Vec<Vec<RuleCell>>,
}

/// One entry of a [`RuleTable`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuleCell {
    /// What the operator gives.
    pub result: Text,
    /// The place of the first rule that matches, or `None` for a gap.
    pub rule: Option<Span>,
    /// The operator on its classes, as in `pos + neg`.
    pub entry: String,
}

impl RuleCell {
    /// The start of a rule for this entry alone, up to its result.
    pub fn new_rule(&self) -> String {
        format!("rule {} -> ", self.entry)
    }
}

impl RuleTable {
    /// How many of its entries no rule gives.
    pub fn gaps(&self) -> usize {
        self.cells.iter().flatten().filter(|cell| cell.rule.is_none()).count()
    }
}

pub fn of(values: &Values) -> Vec<RuleTable> {
    let Values::Classes(rules) = values else { return Vec::new() };
    let titles = [
        "Addition",
        "Subtraction",
        "Multiplication",
        "Division",
        "Remainder",
        "Negation",
        "Less than",
        "Equality",
    ];
    let operators = RuleOperator::ALL.into_iter().zip(titles);
    operators.map(|(operator, title)| table(rules, operator, title)).collect()
}

fn table(rules: &ClassRules, operator: RuleOperator, title: &'static str) -> RuleTable {
    let columns = rules.lattice.names.clone();
    let rows = if operator == RuleOperator::Negate { vec![String::new()] } else { columns.clone() };
    let cell = |left: usize, right: usize| {
        let RuleEntry { result, rule } = rules.entry(operator, left, right);
        let result = if operator.compares() {
            Text::math(["⊥", "false", "true", "{true,false}"][result as usize])
        } else {
            rules.lattice.text(rules.lattice.covering(result))
        };
        let entry = format!("{} {} {}", rows[left], operator.symbol(), columns[right]);
        RuleCell { result, rule, entry: entry.trim_start().to_owned() }
    };
    let row = |left| (0..columns.len()).map(|right| cell(left, right)).collect();
    let cells = (0..rows.len()).map(row).collect();
    let any_result = if operator.compares() { "{true, false}" } else { "top" };
    RuleTable { operator: operator.symbol(), any_result, title, rows, columns, cells }
}
