//! The trait that every analysis implements.

use super::kill_gen_sets::KillGenSets;
use super::reason::Firing;
use crate::diagnostic::{Problem, Result};
use crate::lattice::{Lattice, Notation};
use crate::limits::SOLVER_WORK;
use crate::notation::{Printer, Text};
use crate::syntax::Label;
use crate::text;

/// A value in the lattice of the analysis `A`.
pub type Value<A> = <<A as DataFlowAnalysis>::Lattice as Lattice>::Value;

/// An instance of a monotone framework: one analysis, set up for one program.
///
/// # Why solving ends
///
/// [`transfer`](Self::transfer) and [`refine`](Self::refine) must be monotone: a higher input never
/// gives a lower result. From ⊥ each cell then only rises, and the [lattice's laws](Lattice) let it rise
/// only finitely often. The solver does not take this on trust, since a user may have written the
/// analysis. It stops at a cell that goes down, and after [`work_limit`](Self::work_limit).
pub trait DataFlowAnalysis: 'static {
    /// The lattice L.
    type Lattice: Notation + ?Sized;

    /// L for this program.
    fn lattice(&self) -> &Self::Lattice;

    /// ι, the value at the extremal labels.
    fn extremal_value(&self) -> Value<Self>;

    /// f_ℓ(`value`). It adds its cost to `work`, in units of about one step of a run, so that solving can
    /// pause in time. An error stops the solver, and is shown to the user.
    fn transfer(&self, label: Label, value: &Value<Self>, work: &mut u64) -> Result<Value<Self>>;

    /// The part of `value` that passes along the edge which `test` takes when it is `outcome`.
    /// By default the branches learn nothing from their test.
    fn refine(
        &self,
        _test: Label,
        _outcome: bool,
        value: &Value<Self>,
        _work: &mut u64,
    ) -> Result<Value<Self>> {
        Ok(value.clone())
    }

    /// f_ℓ applied to `operand`, as a formula for an equation.
    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        unexpanded(label, operand, printer)
    }

    /// [`refine`](Self::refine) applied to `operand`, as a formula for an equation.
    fn write_refinement(&self, _test: Label, _outcome: bool, operand: Text, _: Printer) -> Text {
        operand
    }

    /// The clauses that f_ℓ applies to `value`, if the analysis is written in clauses.
    fn firings(&self, _label: Label, _value: &Value<Self>, _: Printer) -> Option<Vec<Firing>> {
        None
    }

    /// An error that names the culprit, when f_ℓ has moved back from the first of two results to the second.
    fn blame(&self, _label: Label, _results: [&Value<Self>; 2]) -> Option<Box<Problem>> {
        None
    }

    /// Whether the branches of a test learn from it.
    fn refines(&self) -> bool {
        false
    }

    /// kill and gen, if the transfer functions are made of them. Tables then show them as columns.
    fn kill_gen(&self) -> Option<&KillGenSets> {
        None
    }

    /// The work that setting it up for this program took, if a search over many programs must count that.
    fn setup_work(&self) -> u64 {
        0
    }

    /// The work after which the solver gives up. Only an analysis that is sure to end may lift it.
    fn work_limit(&self) -> u64 {
        SOLVER_WORK
    }
}

/// `f_3(operand)`
pub fn unexpanded(label: Label, operand: Text, printer: Printer) -> Text {
    text!("$f_{§}(§)$", printer.program.label_name(label), operand)
}
