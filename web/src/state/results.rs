//! All that the core works out from a session.

use by_address::ByAddress;
use whilelab_core::analysis::{AnalysisSpec, AnyTable, Cell, Live};
use whilelab_core::correctness::claims::{JoinOverPaths, Observer};
use whilelab_core::diagnostic::Problem;
use whilelab_core::semantics::{Semantics, State};
use whilelab_core::syntax::{Label, Program};
use whilelab_lab::graph::Graph;
use whilelab_lab::panes::Remark;

use super::claims::{DesignResults, EditedTable};
use super::correctness::CorrectnessResults;
use super::jobs::{
    BackgroundRun, BackgroundSearch, BackgroundSolution, Job, Snapshot, SteppedIteration,
    StrategyCosts,
};
use super::shared::Shared;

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
    /// The error that solving it met, whose place is in its definition.
    pub failure: Option<Problem>,
    /// The table of the chosen analysis, or of live variables if there is a `refusal`.
    pub table: Shared<dyn AnyTable>,
    /// Why the chosen analysis has no table: it was refused, or is still being solved.
    pub refusal: Option<Remark>,
    /// The solving that is still under way.
    pub pending: Option<Job<BackgroundSolution>>,
    pub graph: Shared<Graph>,
    pub start: State,
    pub start_remark: Option<Remark>,
    pub run: Job<BackgroundRun<Semantics>>,
    pub of_mode: ModeResults,
}

/// What is worked out only for the mode on screen.
pub enum ModeResults {
    /// The run with its history, to hold the table against, if the analysis makes a claim about runs.
    Explore(Option<Job<BackgroundSearch<Observer>>>),
    Solve(SolveResults),
    /// Proof has these too.
    Correctness(CorrectnessResults),
    /// Correctness has this for another analysis than live variables, if that has a table.
    Claims(Option<EditedTable>),
    Design(DesignResults),
    Practise,
}

pub struct SolveResults {
    pub iteration: Job<SteppedIteration>,
    pub costs: Job<StrategyCosts>,
    /// The join over paths, while it is shown.
    pub paths: Option<Job<BackgroundSearch<JoinOverPaths>>>,
}

impl Results {
    pub fn observer(&self) -> Option<&Job<BackgroundSearch<Observer>>> {
        match &self.of_mode {
            ModeResults::Explore(observer) => observer.as_ref(),
            _ => None,
        }
    }

    pub fn solve(&self) -> Option<&SolveResults> {
        match &self.of_mode {
            ModeResults::Solve(solve) => Some(solve),
            _ => None,
        }
    }

    pub fn correctness(&self) -> Option<&CorrectnessResults> {
        match &self.of_mode {
            ModeResults::Correctness(correctness) => Some(correctness),
            _ => None,
        }
    }

    pub fn edited_table(&self) -> Option<&EditedTable> {
        match &self.of_mode {
            ModeResults::Claims(edited) => edited.as_ref(),
            _ => None,
        }
    }

    pub fn design(&self) -> Option<&DesignResults> {
        match &self.of_mode {
            ModeResults::Design(design) => Some(design),
            _ => None,
        }
    }

    pub fn shown_table(&self) -> ShownTable {
        match &self.of_mode {
            ModeResults::Solve(solve) => ShownTable::Solving(solve.iteration.snapshot()),
            ModeResults::Correctness(correctness) => {
                ShownTable::Finished(ByAddress(correctness.table.live.clone()))
            }
            ModeResults::Claims(Some(edited)) => {
                ShownTable::Finished(ByAddress(edited.check.borrow().search.table.clone()))
            }
            _ => ShownTable::Finished(self.table.clone()),
        }
    }

    /// Whether the program has `label`. An event may come from a view of an earlier program.
    pub fn has_label(&self, label: Label) -> bool {
        label.0 < self.program.labels().len()
    }
}

/// The table that the mode has on screen.
#[derive(Clone, PartialEq)]
pub enum ShownTable {
    Finished(Shared<dyn AnyTable>),
    Solving(Snapshot<SteppedIteration>),
}

impl ShownTable {
    /// Whether the analysis finds that no run comes to `label`. A half-solved table cannot tell.
    pub fn is_unreachable(&self, label: Label) -> bool {
        matches!(self, Self::Finished(table) if table.is_unreachable(label))
    }

    /// Gives `reader` the table, and the cells that the last step of solving changed.
    pub fn read<T>(&self, reader: impl FnOnce(&dyn AnyTable, &[Cell]) -> T) -> T {
        match self {
            Self::Finished(table) => reader(&***table, &[]),
            Self::Solving(solving) => {
                let solving = solving.borrow();
                reader(solving.table(), &solving.progress().changed)
            }
        }
    }
}
