//! Keeps what a session says about a block with that block, when an edit renumbers the labels.

use whilelab_core::fields::words;
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::syntax::{Label, Program, renamed_labels};

use super::session::Session;
use crate::entries::Entries;

/// The blocks that two programs share at their start and at their end.
struct Relabelling<'a> {
    old: &'a Program,
    new: &'a Program,
    shared_start: usize,
    shared_end: usize,
}

impl<'a> Relabelling<'a> {
    fn between(old: &'a Program, new: &'a Program) -> Self {
        // Variables may have been renumbered too, so blocks are compared as text.
        let text = |program, label| Printer::new(program, WHOLE).block(label).plain();
        let is_same = |&(before, after): &(Label, Label)| text(old, before) == text(new, after);
        let shared_start = old.labels().zip(new.labels()).take_while(is_same).count();
        let left = old.labels().len().min(new.labels().len()) - shared_start;
        let from_end = old.labels().rev().zip(new.labels().rev());
        Self { old, new, shared_start, shared_end: from_end.take(left).take_while(is_same).count() }
    }

    /// Whether `name` labels a block of the new program that lies between the shared ones.
    fn is_new(&self, name: &str) -> bool {
        let between = self.shared_start..self.new.labels().len() - self.shared_end;
        self.new.label_named(name).is_some_and(|Label(index)| between.contains(&index))
    }

    /// `None` if the block has been deleted. A name that was no label stays as it is.
    fn rename<'name>(&self, name: &'name str) -> Option<&'name str>
    where
        'a: 'name,
    {
        let Some(Label(index)) = self.old.label_named(name) else { return Some(name) };
        let [old_end, new_end] =
            [self.old, self.new].map(|program| program.labels().len() - self.shared_end);
        let moved = match index.checked_sub(old_end) {
            Some(offset) => new_end + offset,
            None => Some(index).filter(|&index| index < new_end)?,
        };
        Some(self.new.label_name(Label(moved)))
    }
}

/// The fewest dots before the label in the name of a cell, such as `entry.3`, and of an answer, such as `lv.entry.3`.
const CELL_DOTS: usize = 1;
const ANSWER_DOTS: usize = 2;

/// Splits the name of a cell or of an answer into its column and its label, if it has a label.
fn column_and_label(name: &str, dots: usize) -> Option<(&str, &str)> {
    name.rsplit_once('.').filter(|_| name.matches('.').count() >= dots)
}

/// Whether the answer of this name has labels in it.
fn lists_labels(name: &str) -> bool {
    matches!(name.split('.').next(), Some("init" | "final" | "flow" | "next" | "rd"))
}

fn with_words_renamed(text: &str, rename: impl Fn(&str) -> Option<String>) -> String {
    let ends_word = |c: char| !c.is_alphanumeric() && c != '_';
    let renamed = |piece: &str| {
        let word = piece.trim_end_matches(ends_word);
        rename(word).unwrap_or_else(|| word.to_owned()) + &piece[word.len()..]
    };
    text.split_inclusive(ends_word).map(renamed).collect()
}

impl Session {
    /// Whether it has a selection, a breakpoint, an edited cell or an answer.
    pub fn names_a_label(&self) -> bool {
        let has_edits = !self.cells.is_empty() || !self.answers.is_empty();
        !self.label.is_empty() || !self.breakpoints.is_empty() || has_edits
    }

    /// Moves the selection, breakpoints, edited cells and answers from the labels of `old` to those of `new`.
    pub fn follow_labels(&mut self, old: &Program, new: &Program) {
        if self.names_a_label() && old.labels().len() != new.labels().len() {
            let labels = Relabelling::between(old, new);
            self.rename_labels(|name| labels.rename(name).map(str::to_owned));
        }
    }

    /// Moves what release 1 stored under a label such as `_1` to the name that the label has now.
    ///
    /// A session does not say which release wrote it. It is taken for an old one if it names a label
    /// that only release 1 had.
    pub fn migrate_labels(&mut self) {
        if !self.names_a_label() {
            return;
        }
        let renamed = renamed_labels(&self.code);
        let is_obsolete = |name: &str| {
            renamed.contains_key(name) && !renamed.values().any(|new| new.as_deref() == Some(name))
        };
        let in_keys = [(&self.cells, CELL_DOTS), (&self.answers, ANSWER_DOTS)]
            .into_iter()
            .flat_map(|(entries, dots)| {
                entries.iter().filter_map(move |(name, _)| Some(column_and_label(name, dots)?.1))
            });
        let in_answers = self.answers.iter().filter(|(name, _)| lists_labels(name));
        let mut named = in_keys
            .chain(in_answers.flat_map(|(_, text)| words(text)))
            .chain(words(&self.breakpoints))
            .chain([&*self.label]);
        if !named.any(is_obsolete) {
            return;
        }
        drop(named);
        let rename = |name: &str| renamed.get(name).cloned().unwrap_or(Some(name.to_owned()));
        self.rename_labels(rename);
        for (name, text) in self.answers.clone().iter() {
            if lists_labels(name) {
                self.answers.set(name, &with_words_renamed(text, rename));
            }
        }
    }

    /// Drops whatever names a label for which `rename` has no new name.
    fn rename_labels(&mut self, rename: impl Fn(&str) -> Option<String>) {
        let breakpoints: Vec<_> = words(&self.breakpoints).filter_map(&rename).collect();
        self.breakpoints = breakpoints.join(",");
        self.label = rename(&self.label).unwrap_or_default();
        for (entries, dots) in [(&mut self.cells, CELL_DOTS), (&mut self.answers, ANSWER_DOTS)] {
            let mut moved = Entries::default();
            for (name, text) in entries.iter() {
                match column_and_label(name, dots) {
                    None => moved.set(name, text),
                    Some((column, label)) => {
                        if let Some(label) = rename(label) {
                            moved.set(&format!("{column}.{label}"), text);
                        }
                    }
                }
            }
            *entries = moved;
        }
    }

    /// Takes back what `earlier`, a session on `new`, said about the blocks that `new` has and `old` lacked.
    /// It is called after [`follow_labels`](Self::follow_labels).
    pub fn recover_labels(&mut self, earlier: &Session, old: &Program, new: &Program) {
        let labels = Relabelling::between(old, new);
        // A block that was only reworded has kept its entries, and they are the later ones.
        let was_reworded = old.labels().len() == new.labels().len();
        for (entries, earlier, dots) in [
            (&mut self.cells, &earlier.cells, CELL_DOTS),
            (&mut self.answers, &earlier.answers, ANSWER_DOTS),
        ] {
            for (name, text) in earlier.iter() {
                let is_back =
                    column_and_label(name, dots).is_some_and(|(_, label)| labels.is_new(label));
                if is_back && !(was_reworded && entries.get(name).is_some()) {
                    entries.set(name, text);
                }
            }
        }
        if !was_reworded {
            let recovered = words(&earlier.breakpoints).filter(|name| labels.is_new(name));
            let breakpoints: Vec<_> = words(&self.breakpoints).chain(recovered).collect();
            self.breakpoints = breakpoints.join(",");
        }
    }
}
