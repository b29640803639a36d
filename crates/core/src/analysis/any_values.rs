//! The values and functions of any analysis, for code that must not be compiled once for each lattice.

use std::any::Any;
use std::rc::Rc;

use super::equations::Solution;
use super::framework::{DataFlowAnalysis, Value};
use crate::diagnostic::Result;
use crate::lattice::{Answer, Lattice, Notation, Written};
use crate::notation::Printer;
use crate::syntax::Label;
use crate::table::Cell;

/// A value in the lattice of some table. It must only be handed back to a table of the same analysis and program.
#[derive(Clone)]
pub struct AnyValue(Rc<dyn Any>);

impl AnyValue {
    pub(crate) fn new(value: impl Any) -> Self {
        Self(Rc::new(value))
    }

    pub(crate) fn get<V: Any>(&self) -> Option<&V> {
        self.0.downcast_ref()
    }

    pub(crate) fn typed<V: Any>(&self) -> &V {
        self.get().expect("a value goes back to the analysis that it came from")
    }
}

/// The lattice and the functions behind a table.
pub trait AnyValues {
    /// The value in `cell`.
    fn value_in(&self, cell: Cell) -> AnyValue;

    /// ⊥
    fn bottom_value(&self) -> AnyValue;

    /// ι
    fn start_value(&self) -> AnyValue;

    /// `left` ⊔ `right`
    fn join_values(&self, left: &AnyValue, right: &AnyValue) -> AnyValue;

    /// `lower` ⊑ `upper`
    fn is_below(&self, lower: &AnyValue, upper: &AnyValue) -> bool;

    /// f_ℓ(`value`)
    fn apply_transfer(&self, label: Label, value: &AnyValue, work: &mut u64) -> Result<AnyValue>;

    /// What arrives at the second label of `edge` when `value` leaves the first, in the direction of the analysis.
    fn apply_edge(&self, edge: [Label; 2], value: &AnyValue, work: &mut u64) -> Result<AnyValue>;

    /// The right-hand side of the equation for `cell`, on this table.
    fn required_value(&self, cell: Cell, work: &mut u64) -> Result<AnyValue>;

    /// `value`, as a list of members.
    fn write_value<'a>(&'a self, value: &'a AnyValue, printer: Printer<'a>) -> Written<'a>;

    /// Reads a typed value. An error is a sentence, with code between backticks.
    fn read_value(&self, text: &str) -> std::result::Result<Answer<AnyValue>, String>;

    /// The work that setting the analysis up for this program took.
    fn setup_work(&self) -> u64;

    /// `left` = `right`
    fn are_equal(&self, left: &AnyValue, right: &AnyValue) -> bool;
}

impl<A: DataFlowAnalysis> AnyValues for Solution<A> {
    fn value_in(&self, cell: Cell) -> AnyValue {
        AnyValue::new(self.table[cell].clone())
    }

    fn bottom_value(&self) -> AnyValue {
        AnyValue::new(self.equations.analysis.lattice().bottom())
    }

    fn start_value(&self) -> AnyValue {
        AnyValue::new(self.equations.analysis.extremal_value())
    }

    fn join_values(&self, left: &AnyValue, right: &AnyValue) -> AnyValue {
        let mut joined = left.typed::<Value<A>>().clone();
        self.equations.analysis.lattice().join(&mut joined, right.typed());
        AnyValue::new(joined)
    }

    fn is_below(&self, lower: &AnyValue, upper: &AnyValue) -> bool {
        self.equations.analysis.lattice().is_below(lower.typed(), upper.typed())
    }

    fn apply_transfer(&self, label: Label, value: &AnyValue, work: &mut u64) -> Result<AnyValue> {
        self.equations.analysis.transfer(label, value.typed(), work).map(AnyValue::new)
    }

    fn apply_edge(&self, edge: [Label; 2], value: &AnyValue, work: &mut u64) -> Result<AnyValue> {
        self.equations.along_edge(edge[0], edge[1], value.typed(), work).map(AnyValue::new)
    }

    fn required_value(&self, cell: Cell, work: &mut u64) -> Result<AnyValue> {
        self.right_hand_value(cell, work).map(AnyValue::new)
    }

    fn write_value<'a>(&'a self, value: &'a AnyValue, printer: Printer<'a>) -> Written<'a> {
        self.equations.analysis.lattice().write(value.typed(), printer)
    }

    fn read_value(&self, text: &str) -> std::result::Result<Answer<AnyValue>, String> {
        let answer = self.equations.analysis.lattice().read(text, &self.system().program)?;
        Ok(Answer { value: AnyValue::new(answer.value), foreign: answer.foreign })
    }

    fn setup_work(&self) -> u64 {
        self.equations.analysis.setup_work()
    }

    fn are_equal(&self, left: &AnyValue, right: &AnyValue) -> bool {
        left.typed::<Value<A>>() == right.typed::<Value<A>>()
    }
}
