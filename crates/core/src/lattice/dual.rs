//! Sets of facts, ordered by ⊇.

use super::notation::{Answer, Comparison, Notation, Symbols, Written};
use super::order::Lattice;
use super::powerset::Powerset;
use crate::notation::Printer;
use crate::set::Set;
use crate::syntax::Program;

/// A powerset upside down: ⊥ is the whole universe and the join is ∩. The least solution over it has the
/// largest sets, which is what a "must" analysis wants.
pub struct Dual(pub Powerset);

impl AsRef<Powerset> for Dual {
    fn as_ref(&self) -> &Powerset {
        &self.0
    }
}

impl Lattice for Dual {
    type Value = Set;

    fn bottom(&self) -> Set {
        self.0.top()
    }

    fn top(&self) -> Set {
        self.0.bottom()
    }

    fn join(&self, value: &mut Set, other: &Set) -> bool {
        value.intersect(other)
    }

    fn is_below(&self, lower: &Set, upper: &Set) -> bool {
        self.0.is_below(upper, lower)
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

    fn compare(&self, given: &Answer<Set>, expected: &Set, printer: Printer) -> Comparison {
        let Comparison { too_low, too_high, foreign } = self.0.compare(given, expected, printer);
        Comparison { too_low: too_high, too_high: too_low, foreign }
    }
}
