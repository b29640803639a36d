//! Looks for a run of one program that contradicts a given table.

use std::rc::Rc;

use super::recording::Recording;
use super::witness::{Walk, Witness};
use crate::budget::{Budget, Pausable};
use crate::correctness::states::StateGenerator;
use crate::definition::Claims;
use crate::diagnostic::Problem;
use crate::presentation::AnyTable;
use crate::semantics::{Semantics, State};

const MOST_RUNS: u64 = 2_000;
const MOST_WORK: u64 = 20_000_000;
/// Most runs are short. The first, and one in so many, may be this much longer.
const LONG_RUN: (u64, u64) = (100, 20_000);
/// The runs that are spent on looking for a shorter refutation, once one is known.
const RUNS_TO_IMPROVE: u64 = 40;

/// A seeded, bounded search through the runs of a program.
pub struct RunSearch {
    /// The shortest run so far that contradicts the table.
    pub found: Option<Rc<Witness>>,
    /// An error in the definition that a run brings out. It ends the search.
    pub problem: Option<Box<Problem>>,
    /// The runs that have been tried.
    pub runs: u64,
    most_runs: u64,
    claims: Rc<Claims>,
    table: Rc<AnyTable>,
    semantics: Rc<Semantics>,
    first_start: Option<State>,
    starts: StateGenerator,
    walk: Option<Walk>,
    budget: Budget,
}

impl RunSearch {
    /// A search that tries the run from `first_start` first.
    pub fn new(claims: Rc<Claims>, table: Rc<AnyTable>, first_start: Option<State>) -> Self {
        let semantics = Semantics::with_step_limit(table.program(), claims.subject.step_limit);
        Self {
            found: None,
            problem: None,
            runs: 0,
            // A program with no variables has one run.
            most_runs: if table.program().variables().len() == 0 { 1 } else { MOST_RUNS },
            claims,
            table,
            starts: StateGenerator::new(&semantics),
            semantics,
            first_start,
            walk: None,
            budget: Budget::of(MOST_WORK),
        }
    }

    fn begin(&mut self) -> Walk {
        let longer = if self.runs.is_multiple_of(LONG_RUN.0) { LONG_RUN.1 } else { 0 };
        let steps = 100 + 2 * self.table.program().labels().len() as u64 + longer;
        self.runs += 1;
        let budget = &mut self.budget;
        let start = self.first_start.take().unwrap_or_else(|| self.starts.next_start(budget));
        let recording = Recording::new(&self.semantics, start, steps, budget);
        Walk::new(&self.claims, &self.table, recording)
    }

    fn offer(&mut self, witness: Witness) {
        // A short run is explained well enough, and the first is the user's own.
        let more = if witness.point().steps > 20 { RUNS_TO_IMPROVE } else { 0 };
        self.most_runs = self.most_runs.min(self.runs + more);
        if self.found.as_ref().is_none_or(|it| witness.point().steps < it.point().steps) {
            self.found = Some(witness.into());
        }
    }
}

impl Pausable for RunSearch {
    fn is_over(&self) -> bool {
        let is_spent = self.runs >= self.most_runs || self.budget.is_exhausted();
        self.problem.is_some() || (self.walk.is_none() && is_spent)
    }

    fn do_piece(&mut self) {
        let mut walk = self.walk.take().unwrap_or_else(|| self.begin());
        match walk.take_step(&mut self.budget) {
            Err(problem) => self.problem = Some(problem),
            Ok(true) if !self.budget.is_exhausted() => self.walk = Some(walk),
            Ok(_) => walk.into_witness().into_iter().for_each(|witness| self.offer(witness)),
        }
    }

    fn spent(&self) -> u64 {
        self.budget.spent()
    }
}
