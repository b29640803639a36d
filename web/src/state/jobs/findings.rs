//! The snapshot of each kind of work that the core can pause.

use whilelab_core::budget::Pausable;
use whilelab_core::correctness::claims::{
    Compared, Comparison, JoinOverPaths, NotOffered, PathTable, Vetted, Vetting,
};
use whilelab_core::correctness::live::proof::{SoughtStep, StepSearch};
use whilelab_core::correctness::table::{TableCheck, Verdict};
use whilelab_core::presentation::{AnySolver, AnyTable};
use whilelab_core::semantics::Machine;
use whilelab_lab::panes::{Computed, Missing, RunSoFar, Shared, shared};

use super::job::Findings;

macro_rules! verdicts {
    ($($search:ty => $verdict:ty),*) => {$(
        impl Findings for $search {
            type Found = $verdict;

            fn found(&self) -> $verdict {
                self.verdict()
            }
        }
    )*};
}

verdicts!(Comparison => Compared, StepSearch => SoughtStep, TableCheck => Verdict, Vetting => Vetted);

impl Findings for JoinOverPaths {
    type Found = Computed<Result<PathTable, NotOffered>>;

    fn found(&self) -> Self::Found {
        self.result().cloned().ok_or(Missing::Pending)
    }
}

impl Findings for AnySolver {
    type Found = Computed<Shared<AnyTable>>;

    fn found(&self) -> Self::Found {
        match self.problem() {
            Some(problem) => Err(Missing::Refused(problem)),
            None if self.is_over() => Ok(shared(self.solution().clone())),
            None => Err(Missing::Pending),
        }
    }
}

impl<M: Machine> Findings for RunSoFar<M> {
    type Found = Self;

    fn found(&self) -> Self {
        self.clone()
    }
}
