//! The trait that every analysis implements.

use crate::budget::Budget;
use crate::diagnostic::Result;
use crate::lattice::Lattice;
use crate::syntax::Label;

/// A value in the lattice of the analysis `A`.
pub type Value<A> = <<A as DataFlowAnalysis>::Lattice as Lattice>::Value;

/// An instance of a monotone framework: one analysis, set up for one program.
///
/// # Why solving ends
///
/// [`transfer`](Self::transfer) and [`refine`](Self::refine) must be monotone: a higher input never
/// gives a lower result. From ⊥ each cell then only rises, and the [lattice's laws](Lattice) let it rise
/// only finitely often. The solver does not take this on trust, since a user may have written the
/// analysis. It stops at a cell that goes down, and at a limit on work.
pub trait DataFlowAnalysis {
    /// The lattice L.
    type Lattice: Lattice + ?Sized;

    /// L for this program.
    fn lattice(&self) -> &Self::Lattice;

    /// ι, the value at the extremal labels.
    fn extremal_value(&self) -> Value<Self>;

    /// f_ℓ(`value`). It charges `budget` for its work. An error stops the solver, and is shown to the user.
    fn transfer(
        &self,
        label: Label,
        value: &Value<Self>,
        budget: &mut Budget,
    ) -> Result<Value<Self>>;

    /// The part of `value` that passes along the edge which `test` takes when it is `outcome`.
    /// By default the branches learn nothing from their test.
    fn refine(
        &self,
        _test: Label,
        _outcome: bool,
        value: &Value<Self>,
        _budget: &mut Budget,
    ) -> Result<Value<Self>> {
        Ok(value.clone())
    }
}
