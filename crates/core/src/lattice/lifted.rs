//! A lattice with a new ⊥ below it.

use super::notation::{Answer, Comparison, Fault, Notation, Symbols, Written};
use super::order::Lattice;
use crate::notation::{Printer, Text};
use crate::syntax::Program;

/// The lattice `L` with a new least value, which says that no run comes to a point.
pub struct Lifted<L>(pub L);

/// A value of a [`Lifted`] lattice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lift<V> {
    /// The new ⊥.
    Bottom,
    /// A value of the lattice that was lifted.
    Value(V),
}

impl<L: Lattice> Lattice for Lifted<L> {
    type Value = Lift<L::Value>;

    fn bottom(&self) -> Self::Value {
        Lift::Bottom
    }

    fn top(&self) -> Self::Value {
        Lift::Value(self.0.top())
    }

    fn join(&self, value: &mut Self::Value, other: &Self::Value) -> bool {
        match (value, other) {
            (_, Lift::Bottom) => false,
            (Lift::Value(value), Lift::Value(other)) => self.0.join(value, other),
            (value, other) => {
                *value = other.clone();
                true
            }
        }
    }

    fn is_below(&self, lower: &Self::Value, upper: &Self::Value) -> bool {
        match (lower, upper) {
            (Lift::Bottom, _) => true,
            (_, Lift::Bottom) => false,
            (Lift::Value(lower), Lift::Value(upper)) => self.0.is_below(lower, upper),
        }
    }

    fn widen(&self, old: &Self::Value, new: &Self::Value) -> Self::Value {
        match (old, new) {
            (Lift::Value(old), Lift::Value(new)) => Lift::Value(self.0.widen(old, new)),
            _ => new.clone(),
        }
    }

    fn needs_widening(&self) -> bool {
        self.0.needs_widening()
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
        if text.contains('⊥')
            || last_word == Some("bottom")
            || matches!(text.trim(), "bot" | "\\bot" | "_|_" | "unreachable")
        {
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

    fn compare(
        &self,
        given: &Answer<Self::Value>,
        expected: &Self::Value,
        printer: Printer,
    ) -> Comparison {
        let mut comparison = Comparison::default();
        match (&given.value, expected) {
            (Lift::Bottom, Lift::Bottom) => {}
            (Lift::Bottom, _) => comparison.too_low = Some(Fault::TooStrong(vec![Text::math("⊥")])),
            (value, Lift::Bottom) => {
                let whole = self.write(value, printer).text(printer);
                comparison.too_high = Some(Fault::TooWeak(vec![whole]));
            }
            (Lift::Value(value), Lift::Value(expected)) => {
                let given = Answer { value: value.clone(), foreign: given.foreign.clone() };
                comparison = self.0.compare(&given, expected, printer);
            }
        }
        comparison
    }
}
