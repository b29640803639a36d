//! Texts that a link keeps by name: edited cells, overwrites and answers.

use std::collections::BTreeMap;

use whilelab_core::analysis::Cell;
use whilelab_core::syntax::Program;

/// Texts by name, such as the edited cells of a table under `entry.3`. A name that means nothing
/// for the present program is kept, since it may for the next.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Entries(BTreeMap<String, String>);

impl Entries {
    /// The text under `name`.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    /// Puts `text` under `name`, in place of any that was there.
    pub fn set(&mut self, name: &str, text: &str) {
        self.0.insert(name.to_owned(), text.to_owned());
    }

    /// Takes away the text under `name`, if there is one.
    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }

    /// The names and their texts, in the order of the names.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, text)| (name.as_str(), text.as_str()))
    }

    /// Whether there are no texts.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Takes all the texts away.
    pub fn clear(&mut self) {
        self.0.clear();
    }
}

/// The name of an edited cell, such as `entry.3`.
pub(crate) fn cell_key(program: &Program, cell: Cell) -> String {
    format!("{}.{}", cell.side.name(), program.label_name(cell.label))
}
