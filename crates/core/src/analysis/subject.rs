//! What an analysis is applied to.

use std::rc::Rc;

use super::equations::Equations;
use super::system::{Direction, System};
use crate::flow::Flow;
use crate::set::Set;
use crate::syntax::Program;

/// A program, with what the user has chosen about it.
#[derive(Clone)]
pub struct Subject {
    /// The program.
    pub program: Rc<Program>,
    /// Its flow.
    pub flow: Rc<Flow>,
    /// The variables that the user has chosen, by their numbers. Live variables takes them as live at the end.
    pub chosen: Set,
    /// Whether to assume isolated exits, in a backward analysis whose ι is the chosen variables.
    pub isolated: bool,
    /// The most work that the arithmetic of one block may take. A page sets it.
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

    /// The equations of `analysis` on this program, with no limit on the work of solving them.
    pub fn equations<A: ?Sized>(&self, direction: Direction, analysis: Rc<A>) -> Equations<A> {
        let (program, flow) = (self.program.clone(), self.flow.clone());
        let system = System { direction, program, flow, isolated: self.isolated };
        Equations { system, analysis, work_limit: u64::MAX }
    }
}
