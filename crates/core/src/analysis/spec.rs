//! An analysis as a value, which can be applied to any program.

use std::rc::Rc;

use super::description::Description;
use super::equations::Equations;
use super::erased::{AnySolver, AnyTable};
use super::framework::DataFlowAnalysis;
use super::solver::{Method, Solver};
use super::system::System;
use crate::diagnostic::Result;
use crate::flow::Flow;
use crate::set::Set;
use crate::syntax::Program;

/// What an analysis is applied to.
#[derive(Clone)]
pub struct Subject {
    /// The program.
    pub program: Rc<Program>,
    /// Its flow.
    pub flow: Rc<Flow>,
    /// The variables that the user has chosen, by their numbers. Live variables takes them as live at the end.
    pub chosen: Set,
    /// Whether to assume isolated exits, in an analysis that [can](Description::can_isolate_exits).
    pub isolated: bool,
    /// The most [`Work`](crate::integer::Work) that the arithmetic of one block may take. A page sets it.
    pub step_limit: u64,
}

impl Subject {
    /// `program`, with no variable chosen.
    pub fn of(program: &Rc<Program>) -> Self {
        Self {
            program: program.clone(),
            flow: Rc::new(Flow::of(program)),
            chosen: Set::empty(program.variables().len()),
            isolated: false,
            step_limit: u64::MAX,
        }
    }

    /// The equations of `analysis` on this program.
    pub fn equations<A>(&self, description: Rc<Description>, analysis: A) -> Equations<A> {
        let (program, flow) = (self.program.clone(), self.flow.clone());
        let isolated = self.isolated && description.can_isolate_exits();
        let system = System { description, program, flow, isolated };
        Equations { system, analysis: Rc::new(analysis) }
    }
}

type MakeSolver = dyn Fn(&Subject, Method) -> Result<Box<dyn AnySolver>>;

/// An analysis, whether it is built in or was put together at run time.
#[derive(Clone)]
pub struct AnalysisSpec {
    description: Rc<Description>,
    make_solver: Rc<MakeSolver>,
}

impl AnalysisSpec {
    /// `instantiate` sets the analysis up for one program, or says why that program is too large for it.
    pub fn new<A: DataFlowAnalysis>(
        description: Description,
        instantiate: impl Fn(&Subject) -> Result<A> + 'static,
    ) -> Self {
        let description = Rc::new(description);
        let shared = description.clone();
        let make_solver = move |subject: &Subject, method| -> Result<Box<dyn AnySolver>> {
            let equations = subject.equations(shared.clone(), instantiate(subject)?);
            Ok(Box::new(Solver::new(equations, method)))
        };
        Self { description, make_solver: Rc::new(make_solver) }
    }

    /// Its names, direction and words.
    pub fn description(&self) -> &Description {
        &self.description
    }

    /// A solver for `subject` that has taken no step yet, for a caller that must be able to pause.
    pub fn solver(&self, subject: &Subject, method: Method) -> Result<Box<dyn AnySolver>> {
        (self.make_solver)(subject, method)
    }

    /// The result of the analysis on `subject`.
    pub fn solve(&self, subject: &Subject) -> Result<Rc<dyn AnyTable>> {
        Ok(self.solver(subject, Method::FASTEST)?.finish()?.into())
    }
}
