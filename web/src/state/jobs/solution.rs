//! Solves the chosen analysis: at once if that is quick, and otherwise in the background.

use by_address::ByAddress;
use whilelab_core::analysis::{AnalysisSpec, AnySolver, AnyTable, Method, Subject};
use whilelab_core::diagnostic::Problem;

use super::job::WORK_PER_TURN;
use crate::state::shared::Shared;

/// The work that is done before the page is drawn, so that an ordinary table is never seen missing.
const FIRST_WORK: u64 = 3_000_000;
/// The same for sets with kill and gen, whose units of work are far quicker.
const FIRST_WORK_ON_SETS: u64 = 30_000_000;

pub enum BackgroundSolution {
    UnderWay(Box<dyn AnySolver>),
    Solved(Shared<dyn AnyTable>),
    Refused(Box<Problem>),
}

impl BackgroundSolution {
    pub fn new(analysis: &AnalysisSpec, subject: &Subject) -> Self {
        let solver = match analysis.solver(subject, Method::FASTEST) {
            Ok(solver) => solver,
            Err(problem) => return Self::Refused(problem),
        };
        let is_on_sets = solver.table().kill_gen().is_some();
        let mut solution = Self::UnderWay(solver);
        solution.advance(if is_on_sets { FIRST_WORK_ON_SETS } else { FIRST_WORK });
        solution
    }

    pub fn is_under_way(&self) -> bool {
        matches!(self, Self::UnderWay(_))
    }

    /// Takes a turn, and says whether it had anything to do.
    pub fn work(&mut self) -> bool {
        self.advance(WORK_PER_TURN)
    }

    fn advance(&mut self, allowance: u64) -> bool {
        let Self::UnderWay(solver) = self else { return false };
        solver.advance(u64::MAX, allowance);
        if !solver.progress().is_running() {
            *self = match solver.finish() {
                Ok(table) => Self::Solved(ByAddress(table.into())),
                Err(problem) => Self::Refused(problem),
            };
        }
        true
    }
}
