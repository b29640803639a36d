//! Any analysis behind one type, so that the solver and the front ends are compiled once for all.

use std::any::Any;
use std::rc::Rc;

use super::description::Description;
use super::formulas::{Firing, Formulas};
use super::marking::{Comparison, Marking};
use super::notation::{Answer, Notation, Symbols, Written};
use crate::analysis::{DataFlowAnalysis, KillGenSets};
use crate::budget::Budget;
use crate::diagnostic::{self, Problem};
use crate::lattice::Lattice;
use crate::notation::{Printer, Text};
use crate::syntax::{Label, Program};

/// A value in the lattice of some analysis. It must only be handed back to that analysis, on the same program.
#[derive(Clone)]
pub struct AnyValue {
    value: Rc<dyn Any>,
    equals: fn(&Self, &Self) -> bool,
}

impl AnyValue {
    /// `value`, with its type hidden.
    pub fn new<V: Any + PartialEq>(value: V) -> Self {
        Self { value: Rc::new(value), equals: |a, b| a.get::<V>() == b.get::<V>() }
    }

    /// The value, if it is a `V`.
    pub fn get<V: Any>(&self) -> Option<&V> {
        self.value.downcast_ref()
    }

    pub(crate) fn typed<V: Any>(&self) -> &V {
        self.get().expect("a value goes back to the analysis that it came from")
    }
}

impl PartialEq for AnyValue {
    fn eq(&self, other: &Self) -> bool {
        (self.equals)(self, other)
    }
}

/// The lattice of any analysis.
pub type AnyLattice = dyn Marking<Value = AnyValue>;

/// Any analysis, set up for one program.
pub trait AnyAnalysis: Formulas<Lattice = AnyLattice> {
    /// Its names and words.
    fn description(&self) -> &Description;
}

/// The analysis `A`, and also its lattice, on [`AnyValue`]s.
pub(super) struct Erased<A>(pub Rc<A>, pub Rc<Description>);

impl<A: Formulas + 'static> AnyAnalysis for Erased<A> {
    fn description(&self) -> &Description {
        &self.1
    }
}

impl<A: Formulas + 'static> DataFlowAnalysis for Erased<A> {
    type Lattice = AnyLattice;

    fn lattice(&self) -> &AnyLattice {
        self
    }

    fn extremal_value(&self) -> AnyValue {
        AnyValue::new(self.0.extremal_value())
    }

    fn transfer(
        &self,
        label: Label,
        value: &AnyValue,
        budget: &mut Budget,
    ) -> diagnostic::Result<AnyValue> {
        self.0.transfer(label, value.typed(), budget).map(AnyValue::new)
    }

    fn refine(
        &self,
        test: Label,
        outcome: bool,
        value: &AnyValue,
        budget: &mut Budget,
    ) -> diagnostic::Result<AnyValue> {
        self.0.refine(test, outcome, value.typed(), budget).map(AnyValue::new)
    }
}

impl<A: Formulas + 'static> Formulas for Erased<A> {
    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        self.0.write_transfer(label, operand, printer)
    }

    fn write_refinement(&self, test: Label, outcome: bool, operand: Text, it: Printer) -> Text {
        self.0.write_refinement(test, outcome, operand, it)
    }

    fn firings(&self, label: Label, value: &AnyValue, printer: Printer) -> Option<Vec<Firing>> {
        self.0.firings(label, value.typed(), printer)
    }

    fn blame(&self, label: Label, results: [&AnyValue; 2]) -> Option<Box<Problem>> {
        self.0.blame(label, results.map(AnyValue::typed))
    }

    fn refines(&self) -> bool {
        self.0.refines()
    }

    fn kill_gen(&self) -> Option<&KillGenSets> {
        self.0.kill_gen()
    }
}

impl<A: Formulas + 'static> Lattice for Erased<A> {
    type Value = AnyValue;

    fn bottom(&self) -> AnyValue {
        AnyValue::new(self.0.lattice().bottom())
    }

    fn top(&self) -> AnyValue {
        AnyValue::new(self.0.lattice().top())
    }

    fn join(&self, value: &mut AnyValue, other: &AnyValue) -> bool {
        let mut joined = Clone::clone(value.typed());
        let has_changed = self.0.lattice().join(&mut joined, other.typed());
        if has_changed {
            *value = AnyValue::new(joined);
        }
        has_changed
    }

    fn is_below(&self, lower: &AnyValue, upper: &AnyValue) -> bool {
        self.0.lattice().is_below(lower.typed(), upper.typed())
    }

    fn widen(&self, old: &AnyValue, new: &AnyValue) -> AnyValue {
        AnyValue::new(self.0.lattice().widen(old.typed(), new.typed()))
    }

    fn needs_widening(&self) -> bool {
        self.0.lattice().needs_widening()
    }
}

impl<A: Formulas + 'static> Notation for Erased<A> {
    fn symbols(&self) -> Symbols {
        self.0.lattice().symbols()
    }

    fn write<'a>(&'a self, value: &'a AnyValue, printer: Printer<'a>) -> Written<'a> {
        self.0.lattice().write(value.typed(), printer)
    }

    fn read(&self, text: &str, program: &Program) -> Result<Answer<AnyValue>, String> {
        let Answer { value, foreign } = self.0.lattice().read(text, program)?;
        Ok(Answer { value: AnyValue::new(value), foreign })
    }

    fn example(&self) -> String {
        self.0.lattice().example()
    }

    fn means_no_run(&self, value: &AnyValue) -> bool {
        self.0.lattice().means_no_run(value.typed())
    }
}

impl<A: Formulas + 'static> Marking for Erased<A> {
    fn compare(&self, given: &Answer<AnyValue>, expected: &AnyValue, it: Printer) -> Comparison {
        let (value, foreign) = (Clone::clone(given.value.typed()), given.foreign.clone());
        self.0.lattice().compare(&Answer { value, foreign }, expected.typed(), it)
    }

    fn excess(&self, value: &AnyValue, bound: &AnyValue, printer: Printer) -> Vec<Text> {
        self.0.lattice().excess(value.typed(), bound.typed(), printer)
    }
}
