//! Live variables: those that may be read before they are next assigned.

use std::rc::Rc;

use crate::analysis::{
    AnalysisSpec, DataFlowAnalysis, Description, Direction, KillGen, Solution, Start, Subject,
};
use crate::lattice::{Powerset, Universe};
use crate::set::Set;
use crate::text;

/// The analysis.
pub fn spec() -> AnalysisSpec {
    AnalysisSpec::new(description(), |subject| Ok(instantiate(subject)))
}

fn description() -> Description {
    Description {
        key: "lv".into(),
        name: "Live variables".into(),
        symbol: "LV".into(),
        direction: Direction::Backward,
        meaning: text!("A variable is live if some path from here reads it before assigning it."),
        lattice: text!("Sets of variables, ordered by $⊆$, with $⊥ = ∅$"),
        extremal_value: text!("the variables live at the end"),
        transfer: vec![
            text!("$[x := a]^{ℓ}$ kills ${x}$ and generates $FV(a)$"),
            text!("$[b]^{ℓ}$ generates $FV(b)$"),
        ],
        chosen: Some("Live at the end".into()),
    }
}

fn instantiate(Subject { program, chosen, .. }: &Subject) -> KillGen<Powerset> {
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
    subject.equations(Rc::new(description()), instantiate(subject)).fixed_point(Start::Bottom)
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
