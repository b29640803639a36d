//! How the values of a lattice are written and read.

use crate::lattice::{Fact, Lattice};
use crate::notation::{Printer, Text};
use crate::syntax::Program;
use crate::text;

/// A lattice whose values can stand in the cells of a table. What it writes, it must read back.
pub trait Notation: Lattice {
    /// The signs of its join and its order.
    fn symbols(&self) -> Symbols;

    /// `value`, as a list of members.
    fn write<'a>(&'a self, value: &'a Self::Value, printer: Printer<'a>) -> Written<'a>;

    /// Reads a value as forgivingly as possible. An error is a sentence, with code between backticks.
    fn read(&self, text: &str, program: &Program) -> Result<Answer<Self::Value>, String>;

    /// How a value might be typed, such as `x, y`.
    fn example(&self) -> String;

    /// Whether `value` says that no run passes its point.
    fn means_no_run(&self, _value: &Self::Value) -> bool {
        false
    }
}

/// The signs that formulas over a lattice use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symbols {
    /// The join of two values.
    pub join: &'static str,
    /// The join of many.
    pub big_join: &'static str,
    /// The relation "is at least as high as", which constraints are written with.
    pub at_least: &'static str,
    /// The order, and its negation.
    pub at_most: [&'static str; 2],
    /// The superscript that names the constraints, as in LV^⊆.
    pub constraints: &'static str,
}

impl Symbols {
    /// Those of sets ordered by ⊆.
    pub const UNION: Self =
        Self {
            join: "∪", big_join: "⋃", at_least: "⊇", at_most: ["⊆", "⊈"], constraints: "⊆"
        };
    /// Those of sets ordered by ⊇.
    pub const INTERSECTION: Self =
        Self {
            join: "∩", big_join: "⋂", at_least: "⊆", at_most: ["⊇", "⊉"], constraints: "⊑"
        };
    /// Those of any other lattice.
    pub const GENERAL: Self =
        Self {
            join: "⊔", big_join: "⨆", at_least: "⊒", at_most: ["⊑", "⋢"], constraints: "⊑"
        };
}

/// A value as a list between brackets. Its members come one at a time, because the whole can take gigabytes.
pub struct Written<'a> {
    /// What goes before and after the members. With no members, the value is written `∅`.
    pub brackets: [&'static str; 2],
    /// The members, in the order in which they are shown.
    pub members: Box<dyn Iterator<Item = Member<'a>> + 'a>,
}

/// One item of a written value.
pub enum Member<'a> {
    /// A member of a set. It is printed only if it is shown.
    Fact(&'a Fact),
    /// Anything else, such as `x↦3` or `⊥`.
    Text(Text),
}

impl Member<'_> {
    /// The member in the textbook's notation.
    pub fn text(self, printer: Printer) -> Text {
        match self {
            Self::Fact(fact) => fact.text(printer),
            Self::Text(text) => text,
        }
    }
}

impl<'a> Written<'a> {
    /// `{a, b, c}`
    pub fn set(facts: impl Iterator<Item = &'a Fact> + 'a) -> Self {
        Self { brackets: ["{", "}"], members: Box::new(facts.map(Member::Fact)) }
    }

    /// A value with no parts, such as `⊥`.
    pub fn symbol(symbol: &str) -> Self {
        let member = Member::Text(Text::math(symbol));
        Self { brackets: ["", ""], members: Box::new(std::iter::once(member)) }
    }

    /// The value on one line, with as many members as `printer` allows.
    pub fn text(self, printer: Printer) -> Text {
        let [opening, closing] = self.brackets;
        let list = printer.list(self.members.map(|member| member.text(printer)));
        if list.is_empty() { Text::math("∅") } else { text!("$§§§$", opening, list, closing) }
    }
}

/// A value that someone typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer<V> {
    /// The part of it that is in the lattice.
    pub value: V,
    /// Facts of the right kind that the lattice does not have, such as `b + a` where the program has `a + b`.
    pub foreign: Vec<Fact>,
}

impl<V> Answer<V> {
    /// An answer that is wholly within the lattice.
    pub fn new(value: V) -> Self {
        Self { value, foreign: Vec::new() }
    }
}
