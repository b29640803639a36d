//! Sets of facts, ordered by ⊆.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::notation::{Answer, Comparison, Fault, Notation, Symbols, Written};
use super::order::Lattice;
use super::universe::Universe;
use crate::notation::Printer;
use crate::set::Set;
use crate::syntax::Program;

/// The subsets of a universe of facts, ordered by ⊆. A set holds the indices of its facts.
#[derive(Clone)]
pub struct Powerset(Rc<Universe>);

impl Powerset {
    /// 𝒫(`universe`)
    pub fn new(universe: Universe) -> Self {
        Self(Rc::new(universe))
    }

    /// The facts that its sets are made of.
    pub fn universe(&self) -> &Universe {
        &self.0
    }
}

impl AsRef<Powerset> for Powerset {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl Lattice for Powerset {
    type Value = Set;

    fn bottom(&self) -> Set {
        Set::empty(self.0.size())
    }

    fn top(&self) -> Set {
        Set::full(self.0.size())
    }

    fn join(&self, value: &mut Set, other: &Set) -> bool {
        value.unite(other)
    }

    fn is_below(&self, lower: &Set, upper: &Set) -> bool {
        lower.is_subset(upper)
    }
}

impl Notation for Powerset {
    fn symbols(&self) -> Symbols {
        Symbols::UNION
    }

    fn write<'a>(&'a self, value: &'a Set, _: Printer<'a>) -> Written<'a> {
        Written::set(value.members().map(|member| &self.0.facts()[member]))
    }

    fn read(&self, text: &str, program: &Program) -> Result<Answer<Set>, String> {
        let mut answer = Answer::new(self.bottom());
        let word = text.trim();
        let is_a_name = program.variable_named(word).is_some();
        if matches!(word, "none" | "empty") && !is_a_name {
            return Ok(answer);
        }
        let facts = match self.0.kind().read_list(text, program) {
            // Some people write 0 for ∅, but where it can be a label or a numeral it is one.
            Err(_) if word == "0" => Vec::new(),
            facts => facts?,
        };
        let mut seen = FxHashSet::default();
        for fact in facts {
            match self.0.index_of(&fact) {
                Some(member) => answer.value.insert(member),
                None if seen.insert(fact.clone()) => answer.foreign.push(fact),
                None => {}
            }
        }
        Ok(answer)
    }

    fn example(&self) -> String {
        self.0.kind().examples().join(", ")
    }

    fn compare(&self, given: &Answer<Set>, expected: &Set, printer: Printer) -> Comparison {
        let missing = expected.without(&given.value).members().count();
        let surplus = given.value.without(expected);
        let extra = surplus.members().map(|member| &self.0.facts()[member]).chain(&given.foreign);
        Comparison {
            too_low: (missing > 0).then_some(Fault::Missing(missing)),
            too_high: Fault::of(Fault::Extra, extra.map(|fact| fact.text(printer)).collect()),
            foreign: given.foreign.first().cloned(),
        }
    }
}
