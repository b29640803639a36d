//! A definition that has been read and checked, and is ready for any program.

use std::rc::Rc;

use super::kind::Shape;
use super::terms::{ClaimLine, Clause, FactTerm, RunWord, SetTerm, TestTerm, ValueTerm};
use crate::analysis::Direction;
use crate::definition::read::tokens::Token;
use crate::definition::values::Values;
use crate::diagnostic::Span;
use crate::integer::Integer;

/// A term with the place of its formula.
#[derive(Debug)]
pub struct Placed<T> {
    pub span: Span,
    pub term: T,
}

#[derive(Debug)]
pub struct Checked {
    pub text: String,
    pub tokens: Vec<Token>,
    pub name: Option<String>,
    pub short: Option<String>,
    pub direction: Direction,
    pub facts: Placed<SetTerm>,
    /// The forms that its facts may have.
    pub shape: Shape,
    pub cells: Cells,
    /// Whether `Chosen` bears on its table.
    pub uses_chosen: bool,
    /// Whether a claim has `Chosen` in it.
    pub claims_chosen: bool,
    /// The words that its claims put to a run.
    pub run_words: Vec<RunWord>,
    /// The numerals in its formulas and classes, in the order of the text.
    pub numerals: Vec<Integer>,
    /// The most slots that any formula needs.
    pub slots: usize,
}

impl Checked {
    /// The lattice of its values. A definition over sets has no formula that asks for it.
    pub fn values(&self) -> &Values {
        match &self.cells {
            Cells::Maps(lines) => &lines.values,
            Cells::Sets(_) => &Values::Constants,
        }
    }
}

/// What a cell holds, with the lines that depend on that.
#[derive(Clone, Debug)]
pub enum Cells {
    Sets(Rc<SetLines>),
    Maps(Rc<MapLines>),
}

#[derive(Debug)]
pub struct SetLines {
    /// Whether the join is ∪.
    pub is_may: bool,
    pub extremal: Placed<SetTerm>,
    /// Either all are `f`, or none is.
    pub clauses: Vec<Clause<SetTerm>>,
    pub claims: Vec<ClaimLine<TestTerm>>,
}

#[derive(Debug)]
pub struct MapLines {
    pub values: Values,
    /// The place of `tests: refine`, if the definition has it.
    pub refine: Option<Span>,
    pub extremal: Placed<ValueTerm>,
    pub clauses: Vec<Clause<ValueTerm>>,
    pub claims: Vec<ClaimLine<FactTerm>>,
}
