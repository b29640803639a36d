//! An analysis as a value, which can be applied to any program.

use std::rc::Rc;

use super::description::Description;
use super::erased::{AnyAnalysis, Erased};
use super::formulas::Formulas;
use super::table::{AnySolver, AnyTable};
use crate::analysis::{Equations, Method, Solver, Subject};
use crate::budget::Budget;
use crate::diagnostic::Result;

type Instantiate = dyn Fn(&Subject, &mut Budget) -> Result<Rc<dyn AnyAnalysis>>;

/// An analysis with its words, whether it is built in or was put together at run time.
#[derive(Clone)]
pub struct AnalysisSpec {
    description: Rc<Description>,
    instantiate: Rc<Instantiate>,
    work_limit: u64,
}

impl AnalysisSpec {
    /// `instantiate` sets the analysis up for one program, or says why that program is too large for it.
    /// Solving is given up after `work_limit`, which only an analysis that is sure to end may lift.
    pub fn new<A: Formulas + 'static>(
        description: Description,
        work_limit: u64,
        instantiate: impl Fn(&Subject, &mut Budget) -> Result<A> + 'static,
    ) -> Self {
        let description = Rc::new(description);
        let shared = description.clone();
        let erased = move |subject: &Subject, budget: &mut Budget| -> Result<Rc<dyn AnyAnalysis>> {
            Ok(Rc::new(Erased(Rc::new(instantiate(subject, budget)?), shared.clone())))
        };
        Self { description, instantiate: Rc::new(erased), work_limit }
    }

    /// Its names, direction and words.
    pub fn description(&self) -> &Description {
        &self.description
    }

    /// Its equations on `subject`. Setting them up is charged to `budget`, even if that fails.
    pub fn equations(
        &self,
        subject: &Subject,
        budget: &mut Budget,
    ) -> Result<Equations<dyn AnyAnalysis>> {
        let analysis = (self.instantiate)(subject, budget)?;
        let mut equations = subject.equations(self.description.direction, analysis);
        equations.system.isolated &= self.description.can_isolate_exits();
        Ok(Equations { work_limit: self.work_limit, ..equations })
    }

    /// A solver for `subject` that has taken no step yet, for a caller that must be able to pause.
    pub fn solver(&self, subject: &Subject, method: Method) -> Result<AnySolver> {
        Ok(Solver::new(self.equations(subject, &mut Budget::unlimited())?, method))
    }

    /// The result of the analysis on `subject`.
    pub fn solve(&self, subject: &Subject) -> Result<AnyTable> {
        self.solver(subject, Method::FASTEST)?.solve()
    }
}
