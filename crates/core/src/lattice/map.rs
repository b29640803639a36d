//! Maps from facts to the values of another lattice, ordered pointwise.

use std::ops::Index;
use std::rc::Rc;

use super::notation::{Answer, Comparison, Fault, Member, Notation, Symbols, Written};
use super::order::Lattice;
use super::universe::Universe;
use crate::diagnostic::excerpt;
use crate::fields;
use crate::notation::{Printer, Style, Text};
use crate::syntax::Program;

/// The keys in a chunk. Copies share the chunks that they agree on, or 10,000 labels would need 320 MB.
const CHUNK: usize = 32;

/// The maps from a universe of keys to the lattice `L`.
pub struct Map<L> {
    /// The facts that a map has a value for.
    pub keys: Universe,
    /// The lattice of those values.
    pub values: L,
}

/// A value of a [`Map`] lattice, indexed by the indices of its keys.
#[derive(Clone, Debug)]
pub struct Mapping<V>(Rc<[Rc<[V]>]>);

impl<V: Clone + PartialEq> Mapping<V> {
    /// The map that gives each key its one of `values`.
    pub fn of(values: &[V]) -> Self {
        Self(values.chunks(CHUNK).map(Rc::from).collect())
    }

    /// Gives `key` a new value.
    pub fn set(&mut self, key: usize, value: V) {
        if self[key] != value {
            let chunk = &mut Rc::make_mut(&mut self.0)[key / CHUNK];
            Rc::make_mut(chunk)[key % CHUNK] = value;
        }
    }

    /// The keys at which two maps differ. Chunks that they share are not looked into.
    pub fn differences<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = usize> {
        let chunks = self.0.iter().zip(other.0.iter()).enumerate();
        let unshared = chunks.filter(|(_, (ours, theirs))| !Rc::ptr_eq(ours, theirs));
        unshared.flat_map(|(chunk, (ours, theirs))| {
            let offsets = (0..ours.len()).filter(|&offset| ours[offset] != theirs[offset]);
            offsets.map(move |offset| chunk * CHUNK + offset)
        })
    }
}

impl<V> Index<usize> for Mapping<V> {
    type Output = V;

    fn index(&self, key: usize) -> &V {
        &self.0[key / CHUNK][key % CHUNK]
    }
}

impl<V: Clone + PartialEq> PartialEq for Mapping<V> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.differences(other).next().is_none()
    }
}

impl<L: Lattice> Map<L> {
    /// The map with `value` for every key.
    pub fn filled(&self, value: L::Value) -> Mapping<L::Value> {
        Mapping::of(&vec![value; self.keys.size()])
    }
}

impl<L: Lattice> Lattice for Map<L> {
    type Value = Mapping<L::Value>;

    fn bottom(&self) -> Self::Value {
        self.filled(self.values.bottom())
    }

    fn top(&self) -> Self::Value {
        self.filled(self.values.top())
    }

    fn join(&self, map: &mut Self::Value, other: &Self::Value) -> bool {
        let raise = |key: usize| {
            let mut value = map[key].clone();
            self.values.join(&mut value, &other[key]).then_some((key, value))
        };
        let raised: Vec<_> = map.differences(other).filter_map(raise).collect();
        let has_changed = !raised.is_empty();
        for (key, value) in raised {
            map.set(key, value);
        }
        has_changed
    }

    fn is_below(&self, lower: &Self::Value, upper: &Self::Value) -> bool {
        lower.differences(upper).all(|key| self.values.is_below(&lower[key], &upper[key]))
    }

    fn widen(&self, old: &Self::Value, new: &Self::Value) -> Self::Value {
        let mut widened = new.clone();
        for key in old.differences(new) {
            widened.set(key, self.values.widen(&old[key], &new[key]));
        }
        widened
    }

    fn needs_widening(&self) -> bool {
        self.values.needs_widening()
    }
}

/// A lattice whose values can stand after the `↦` of a map. The map itself reads the words for ⊤.
pub trait ValueNotation: Lattice {
    /// One value, such as `3`.
    fn write(&self, value: &Self::Value, printer: Printer) -> Text;

    /// Reads the value that was typed for `key`.
    fn read(&self, key: &str, text: &str) -> Result<Self::Value, String>;

    /// How a value other than ⊤ might be typed.
    fn example(&self) -> String;

    /// Whether `word` names one of its values, and so is not to be taken for ⊤.
    fn has_word(&self, _word: &str) -> bool {
        false
    }
}

fn is_top(word: &str) -> bool {
    matches!(word, "⊤" | "T" | "top" | "\\top" | "?")
}

impl<L: ValueNotation> Map<L> {
    /// `x↦3`
    pub fn binding(&self, key: usize, value: &L::Value, printer: Printer) -> Text {
        let mut text = self.keys.facts()[key].text(printer);
        text.push(Style::Math, "↦");
        // Pushing, unlike appending, leaves `↦3` as one stretch for a page to lay out.
        for (characters, style, _) in self.values.write(value, printer).runs() {
            text.push(style, characters);
        }
        text
    }

    fn key_named(&self, name: &str, program: &Program) -> Result<usize, String> {
        let key = match &self.keys.kind().read_list(name, program)?[..] {
            [fact] => self.keys.index_of(fact),
            _ => None,
        };
        key.ok_or_else(|| format!("The table has no value for `{}`.", excerpt(name)))
    }

    /// The map of `bindings`, in which a key that is left out is ⊤.
    fn resolve(
        &self,
        bindings: &[(&str, &str)],
        program: &Program,
    ) -> Result<Mapping<L::Value>, String> {
        let mut map = self.top();
        for &(name, text) in bindings {
            let key = self.key_named(name, program)?;
            let is_top = is_top(text) && !self.values.has_word(text);
            map.set(key, if is_top { self.values.top() } else { self.values.read(name, text)? });
        }
        Ok(map)
    }
}

impl<L: ValueNotation> Notation for Map<L> {
    fn symbols(&self) -> Symbols {
        Symbols::GENERAL
    }

    fn write<'a>(&'a self, map: &'a Self::Value, printer: Printer<'a>) -> Written<'a> {
        let binding = move |key| Member::Text(self.binding(key, &map[key], printer));
        Written { brackets: ["[", "]"], members: Box::new((0..self.keys.size()).map(binding)) }
    }

    fn read(&self, text: &str, program: &Program) -> Result<Answer<Self::Value>, String> {
        let word = text.trim();
        if is_top(word) || matches!(word, "none" | "empty" | "0") {
            return Ok(Answer::new(self.top()));
        }
        let unbraced = word.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let list = unbraced.unwrap_or(word).trim_end_matches([',', ';', ' ']);
        let is_key = |name| self.key_named(name, program).is_ok();
        // The forgiving reader of states comes first, but it knows only keys and values of one word.
        let map = match (fields::bindings(text), fields::bracketed_bindings(list)) {
            // It takes `x = {}` and `x = [` for an empty state that is called x.
            (Ok(plain), Some(bracketed)) if plain.is_empty() && is_key(bracketed[0].0) => {
                self.resolve(&bracketed, program)
            }
            (plain, bracketed) => plain
                .and_then(|plain| self.resolve(&plain, program))
                .or_else(|error| bracketed.map_or(Err(error), |it| self.resolve(&it, program))),
        };
        map.map(Answer::new)
    }

    fn example(&self) -> String {
        let [first, second] = self.keys.kind().examples();
        format!("{first} = {}, {second} = T", self.values.example())
    }

    fn compare(
        &self,
        given: &Answer<Self::Value>,
        expected: &Self::Value,
        printer: Printer,
    ) -> Comparison {
        let (mut too_weak, mut too_strong) = (Vec::new(), Vec::new());
        for key in given.value.differences(expected) {
            let binding = self.binding(key, &given.value[key], printer);
            if self.values.is_below(&expected[key], &given.value[key]) {
                too_weak.push(binding);
            } else {
                too_strong.push(binding);
            }
        }
        Comparison {
            too_low: Fault::of(Fault::TooStrong, too_strong),
            too_high: Fault::of(Fault::TooWeak, too_weak),
            foreign: None,
        }
    }
}
