//! Named classes of integers, such as the signs, as the values of a map.

use super::map::ValueNotation;
use super::order::Lattice;
use crate::diagnostic::excerpt;
use crate::fields;
use crate::notation::{Printer, Text};

/// A set of classes, with one bit for each in the order of their names.
pub type ClassSet = u64;

/// The classes in `set`, by their numbers.
pub fn classes_in(mut set: ClassSet) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let class = (set != 0).then_some(set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(class)
    })
}

/// The sets of some classes, ordered by ⊆, or those classes side by side between ⊥ and ⊤.
#[derive(Clone, Debug)]
pub struct Classes {
    /// The names of at least one and at most 64 classes.
    pub names: Vec<String>,
    /// Whether two different classes join to ⊤.
    pub is_flat: bool,
}

impl Classes {
    /// The least value that covers every class in `set`.
    pub fn covering(&self, set: ClassSet) -> ClassSet {
        if self.is_flat && set.count_ones() > 1 { self.top() } else { set }
    }

    /// `even`, `⊤` or `{zero,pos}`.
    pub fn text(&self, value: ClassSet) -> Text {
        let names: Vec<&str> = classes_in(value).map(|class| &*self.names[class]).collect();
        Text::math(&match names[..] {
            [] => "⊥".to_owned(),
            _ if !self.is_flat => format!("{{{}}}", names.join(",")),
            [name] if value != self.top() => name.to_owned(),
            _ => "⊤".to_owned(),
        })
    }
}

impl Lattice for Classes {
    type Value = ClassSet;

    fn bottom(&self) -> ClassSet {
        0
    }

    fn top(&self) -> ClassSet {
        ClassSet::MAX >> (ClassSet::BITS as usize - self.names.len())
    }

    fn join(&self, value: &mut ClassSet, other: &ClassSet) -> bool {
        let joined = self.covering(*value | other);
        std::mem::replace(value, joined) != joined
    }
}

impl ValueNotation for Classes {
    fn write(&self, value: &ClassSet, _: Printer) -> Text {
        self.text(*value)
    }

    fn read(&self, key: &str, text: &str) -> Result<ClassSet, String> {
        let refusal = || {
            let (key, text, names) = (excerpt(key), excerpt(text), self.names.join("`, `"));
            format!("The value of `{key}` must be made of `{names}`, or be `top`, not `{text}`.")
        };
        let mut set = 0;
        for word in fields::words(text) {
            set |= 1 << self.names.iter().position(|name| name == word).ok_or_else(refusal)?;
        }
        if set == 0 { Err(refusal()) } else { Ok(self.covering(set)) }
    }

    fn example(&self) -> String {
        if self.is_flat { self.names[0].clone() } else { self.text(self.top() & 3).plain() }
    }

    fn has_word(&self, word: &str) -> bool {
        self.names.iter().any(|name| name == word)
    }
}
