//! All that the core works out from a session.

use whilelab_core::analysis::Live;
use whilelab_core::correctness::claims::JoinOverPaths;
use whilelab_core::presentation::{AnalysisSpec, AnySolver, AnyTable};
use whilelab_core::semantics::{Semantics, State};
use whilelab_core::syntax::{Label, Program};
use whilelab_lab::graph::Graph;
use whilelab_lab::panes::{Computed, Missing, Remark, RunSoFar, Shared};

use super::correctness::{CorrectnessResults, TwinResults};
use super::design::DesignResults;
use super::jobs::{Job, Observing, SteppedIteration, StrategyCosts};

pub struct Results {
    pub program: Shared<Program>,
    pub semantics: Shared<Semantics>,
    /// The least solution of live variables.
    pub least: Shared<Live>,
    /// The same, unless the student has asked to assume isolated exits.
    pub live: Shared<Live>,
    /// The remark on the chosen variables.
    pub chosen_remark: Option<Remark>,
    /// The dead assignments, in ascending order.
    pub dead: Shared<Vec<Label>>,
    /// The chosen analysis, unless its definition has an error.
    pub analysis: Option<Shared<AnalysisSpec>>,
    /// Its table, or the reason why there is none.
    pub table: Computed<Shared<AnyTable>>,
    /// What works that table out.
    pub solver: Option<Job<AnySolver>>,
    pub graph: Shared<Graph>,
    pub start: State,
    pub start_remark: Option<Remark>,
    pub run: Job<RunSoFar<Semantics>>,
    pub of_mode: ModeResults,
}

/// What is worked out only for the mode on screen.
pub enum ModeResults {
    /// The table against the run, if the analysis makes a claim about runs.
    Explore(Option<Job<Observing>>),
    Solve(Computed<SolveResults>),
    /// Proof has these too.
    Correctness(Computed<CorrectnessResults>),
    /// There are none until some definition can be read.
    Design(Option<DesignResults>),
    /// The table that the answers are marked by. A task on flow or on a step uses only its program.
    /// If widening made it, the least solution may stand beside it.
    Practise(Computed<Shared<AnyTable>>, Option<Shared<AnyTable>>),
}

pub struct SolveResults {
    pub solution: Shared<AnyTable>,
    pub iteration: Job<SteppedIteration>,
    pub costs: Job<StrategyCosts>,
    /// The least solution of the constraints, while it is shown.
    pub constraints: Option<Job<AnySolver>>,
    /// The join over paths, while it is shown.
    pub paths: Option<Job<JoinOverPaths>>,
}

impl Results {
    /// Why the panes of the mode have nothing to show, if that is so.
    pub fn missing(&self) -> Option<Missing> {
        match &self.of_mode {
            ModeResults::Solve(Err(why)) | ModeResults::Correctness(Err(why)) => Some(why.clone()),
            _ => None,
        }
    }

    pub fn solve(&self) -> Option<&SolveResults> {
        if let ModeResults::Solve(Ok(solve)) = &self.of_mode { Some(solve) } else { None }
    }

    pub fn correctness(&self) -> Option<&CorrectnessResults> {
        let ModeResults::Correctness(correctness) = &self.of_mode else { return None };
        correctness.as_ref().ok()
    }

    pub fn twins(&self) -> Option<&TwinResults> {
        self.correctness()?.twins.as_ref()
    }

    /// Whether the program has `label`. An event may come from a view of an earlier program.
    pub fn has_label(&self, label: Label) -> bool {
        label.0 < self.program.labels().len()
    }
}
