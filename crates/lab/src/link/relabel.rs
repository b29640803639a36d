//! Keeps what a session says about a block with that block, when an edit renumbers the labels.

use whilelab_core::fields::words;
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::syntax::{Label, Program};

use super::session::Session;
use crate::entries::Entries;

/// The blocks that two programs share at their start and at their end.
struct Relabelling<'a> {
    old: &'a Program,
    new: &'a Program,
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
        Self { old, new, shared_end: from_end.take(left).take_while(is_same).count() }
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

    /// The key of a cell or of an answer ends in its label, after this many dots.
    fn rekey(&self, entries: &Entries, dots: usize) -> Entries {
        let mut moved = Entries::default();
        for (key, text) in entries.iter() {
            match key.rsplit_once('.').filter(|_| key.matches('.').count() == dots) {
                None => moved.set(key, text),
                Some((column, label)) => {
                    if let Some(label) = self.rename(label) {
                        moved.set(&format!("{column}.{label}"), text);
                    }
                }
            }
        }
        moved
    }
}

impl Session {
    /// Moves the selection, breakpoints, edited cells and answers from the labels of `old` to those of `new`.
    pub fn follow_labels(&mut self, old: &Program, new: &Program) {
        let names_no_label = self.label.is_empty()
            && self.breakpoints.is_empty()
            && self.cells.is_empty()
            && self.answers.is_empty();
        if names_no_label || old.labels().len() == new.labels().len() {
            return;
        }
        let labels = Relabelling::between(old, new);
        let breakpoints = words(&self.breakpoints).filter_map(|name| labels.rename(name));
        self.breakpoints = breakpoints.collect::<Vec<_>>().join(",");
        self.label = labels.rename(&self.label).unwrap_or_default().to_owned();
        self.cells = labels.rekey(&self.cells, 1);
        self.answers = labels.rekey(&self.answers, 2);
    }
}
