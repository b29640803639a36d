//! Live variables: those that may be read before they are next assigned.

use std::rc::Rc;

use crate::analysis::{DataFlowAnalysis, Direction, KillGen, Solution, Start, Subject};
use crate::lattice::{Powerset, Universe};
use crate::set::Set;

/// The way in which its values travel.
pub const DIRECTION: Direction = Direction::Backward;

/// The analysis, set up for one program.
pub fn instantiate(Subject { program, chosen, .. }: &Subject) -> KillGen<Powerset> {
    KillGen::killing_by_assignment(
        program,
        Powerset::new(Universe::variables(program)),
        chosen.clone(),
        |assigned| Set::of(program.variables().len(), [assigned.0]),
        |label| program.block(label).reads().into_iter().map(|variable| variable.0),
    )
}

/// A table of live variables with its sets in view, for the correctness results. They hold the numbers
/// of the variables.
pub type Live = Solution<KillGen<Powerset>>;

/// The least solution of LV⁼, with the chosen variables live at the end.
pub fn live_variables(subject: &Subject) -> Live {
    subject.equations(DIRECTION, Rc::new(instantiate(subject))).fixed_point(Start::Bottom)
}

impl Live {
    /// The least solution of the same equations, with isolated exits assumed or not.
    pub fn with_isolated_exits(&self, isolated: bool) -> Self {
        let mut equations = self.equations.clone();
        equations.system.isolated = isolated;
        equations.fixed_point(Start::Bottom)
    }

    /// ι
    pub fn live_at_end(&self) -> Set {
        self.equations.analysis.extremal_value()
    }
}
