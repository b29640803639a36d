//! How sets of facts are written and read.

use rustc_hash::FxHashSet;

use super::notation::{Answer, Notation, Symbols, Written};
use crate::lattice::{Dual, Lattice, Powerset};
use crate::notation::Printer;
use crate::set::Set;
use crate::syntax::Program;

impl Notation for Powerset {
    fn symbols(&self) -> Symbols {
        Symbols::UNION
    }

    fn write<'a>(&'a self, value: &'a Set, _: Printer<'a>) -> Written<'a> {
        Written::set(value.members().map(|member| &self.universe().facts()[member]))
    }

    fn read(&self, text: &str, program: &Program) -> Result<Answer<Set>, String> {
        let mut answer = Answer::new(self.bottom());
        let word = text.trim();
        let is_a_name = program.variable_named(word).is_some();
        if matches!(word, "none" | "empty") && !is_a_name {
            return Ok(answer);
        }
        let facts = match self.universe().kind().read_list(text, program) {
            // Some people write 0 for ∅, but where it can be a label or a numeral it is one.
            Err(_) if word == "0" => Vec::new(),
            facts => facts?,
        };
        let mut seen = FxHashSet::default();
        for fact in facts {
            match self.universe().index_of(&fact) {
                Some(member) => answer.value.insert(member),
                None if seen.insert(fact.clone()) => answer.foreign.push(fact),
                None => {}
            }
        }
        Ok(answer)
    }

    fn example(&self) -> String {
        self.universe().kind().examples().join(", ")
    }
}

impl Notation for Dual {
    fn symbols(&self) -> Symbols {
        Symbols::INTERSECTION
    }

    fn write<'a>(&'a self, value: &'a Set, printer: Printer<'a>) -> Written<'a> {
        self.0.write(value, printer)
    }

    fn read(&self, text: &str, program: &Program) -> Result<Answer<Set>, String> {
        self.0.read(text, program)
    }

    fn example(&self) -> String {
        self.0.example()
    }
}
