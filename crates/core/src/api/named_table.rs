//! A table that names its labels and its facts, as a caller gives it.

use std::collections::BTreeMap;

use super::input::Refusal;
use crate::analysis::{Cell, Set, Side, Table};
use crate::diagnostic::excerpt;
use crate::syntax::words::plain_label;
use crate::syntax::{Program, renamed_labels};

/// A claim of which variables are live at each label.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[serde(expecting = "a table with `entry` and `exit`")]
#[non_exhaustive]
pub struct LiveTable {
    /// The variables live before each block, by label.
    pub entry: BTreeMap<String, Vec<String>>,
    /// The variables live after it.
    pub exit: BTreeMap<String, Vec<String>>,
}

/// The table that `named` gives for `program`, which was read from `source`.
pub(super) fn resolve(
    named: &LiveTable,
    source: &str,
    program: &Program,
) -> Result<Table<Set>, Refusal> {
    let help = "Give `entry` and `exit` a list of the program's variables for each of its labels.";
    cells(named, source, program).map_err(|error| Refusal::because(&error, help))
}

fn cells(named: &LiveTable, source: &str, program: &Program) -> Result<Table<Set>, String> {
    let mut table = Table::filled(program.labels().len(), Set::empty(program.variables().len()));
    for_each_cell(named, source, program, |cell, variables| {
        for variable in variables {
            let unknown = || {
                format!(
                    "The table's `{}` has the label `{}` with `{}`, which is not a variable of the program.",
                    cell.side.name(),
                    excerpt(program.label_name(cell.label)),
                    excerpt(variable)
                )
            };
            table[cell].insert(program.variable_named(variable).ok_or_else(unknown)?.0);
        }
        Ok(())
    })?;
    Ok(table)
}

/// Calls `take` with each cell of `program` and the members that `named` lists for it. No cell may be left out.
pub(super) fn for_each_cell(
    named: &LiveTable,
    source: &str,
    program: &Program,
    mut take: impl FnMut(Cell, &[String]) -> Result<(), String>,
) -> Result<(), String> {
    // A key such as `_1` shows that the table has the names that release 1 gave the labels.
    let is_old = |name: &String| name.starts_with('_') && program.label_named(name).is_none();
    let renamed =
        if named.entry.keys().any(is_old) { renamed_labels(source) } else { BTreeMap::new() };
    for (side, column) in Side::BOTH.into_iter().zip([&named.entry, &named.exit]) {
        let mut given = vec![false; program.labels().len()];
        for (name, members) in column {
            let present = renamed.get(&plain_label(name)).map_or(Some(name), Option::as_ref);
            let label = present.and_then(|name| program.label_spelt(name)).ok_or_else(|| {
                let (side, name) = (side.name(), excerpt(name));
                format!("The table's `{side}` has the label `{name}`, which is not in the program.")
            })?;
            given[label.0] = true;
            take(side.of(label), members)?;
        }
        if let Some(label) = program.labels().find(|label| !given[label.0]) {
            let (side, label) = (side.name(), excerpt(program.label_name(label)));
            return Err(format!("The table's `{side}` is missing the label `{label}`."));
        }
    }
    Ok(())
}
