//! How maps are written and read, with the ⊥ below them all.

use super::notation::{Answer, Member, Notation, Symbols, Written};
use crate::diagnostic::excerpt;
use crate::fields;
use crate::lattice::{Lattice, Lift, Lifted, Map, Mapping};
use crate::notation::{Printer, Style, Text};
use crate::syntax::Program;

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
}

impl<L: Notation> Notation for Lifted<L> {
    fn symbols(&self) -> Symbols {
        Symbols::GENERAL
    }

    fn write<'a>(&'a self, value: &'a Self::Value, printer: Printer<'a>) -> Written<'a> {
        match value {
            Lift::Bottom => Written::symbol("⊥"),
            Lift::Value(value) => self.0.write(value, printer),
        }
    }

    fn read(&self, text: &str, program: &Program) -> Result<Answer<Self::Value>, String> {
        // A map in which any key has ⊥ is ⊥ as a whole.
        let last_word = text.trim_end_matches([']', '}', ' ']).rsplit([' ', '=', '↦']).next();
        let is_a_name = matches!(text.trim(), "bot" | "\\bot" | "_|_" | "unreachable");
        if text.contains('⊥') || last_word == Some("bottom") || is_a_name {
            return Ok(Answer::new(Lift::Bottom));
        }
        let Answer { value, foreign } = self.0.read(text, program)?;
        Ok(Answer { value: Lift::Value(value), foreign })
    }

    fn example(&self) -> String {
        self.0.example()
    }

    fn means_no_run(&self, value: &Self::Value) -> bool {
        *value == Lift::Bottom
    }
}
