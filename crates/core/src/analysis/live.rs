//! The table of live variables, which correctness and the trace need whichever analysis is shown.

use std::rc::Rc;

use super::framework::{FactTable, Framework, KillGen, Set, Solution, System};
use super::instances::live_variables;
use crate::flow::Flow;
use crate::syntax::Program;

/// A table of live variables. Its sets hold the numbers of the variables.
pub type Live = Solution<KillGen>;

/// The least solution of LV⁼, or of its variant that assumes isolated exits.
pub fn live_variables(
    program: &Rc<Program>,
    flow: &Rc<Flow>,
    live_at_end: Set,
    isolated: bool,
) -> Live {
    let system = System {
        definition: &live_variables::DEFINITION,
        program: program.clone(),
        flow: flow.clone(),
        isolated,
    };
    Solution::least(system, Rc::new(live_variables::framework(program, live_at_end)))
}

impl Live {
    /// The least solution of the same equations with isolated exits assumed.
    pub fn assuming_isolated_exits(&self) -> Self {
        Solution::least(
            System { isolated: true, ..self.system().clone() },
            self.equations.framework.clone(),
        )
    }

    /// ι
    pub fn live_at_end(&self) -> Set {
        self.equations.framework.extremal_value()
    }
}
