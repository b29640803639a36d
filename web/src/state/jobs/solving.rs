//! The iteration that Solve steps through, and the work that each strategy needs.

use std::rc::Rc;

use whilelab_core::analysis::{Method, Progress, Strategy};
use whilelab_core::budget::Pausable;
use whilelab_core::diagnostic::Problem;
use whilelab_core::presentation::{AnySolver, AnyTable};
use whilelab_lab::panes::shared;
use whilelab_lab::panes::solving::{Iteration, METHODS};

use super::job::{Findings, WORK_PER_TURN};

/// The work that is spent on one strategy before its total is given up on.
const MOST_WORK: u64 = 40_000_000;

/// The earlier rounds of F that are kept to be shown. A program with more labels keeps only one.
const MOST_ROUNDS: u64 = 11;
const MOST_LABELS_WITH_ROUNDS: usize = 200;

/// An iteration that can be taken to any of its steps. [`Iteration`] explains its fields.
pub struct SteppedIteration {
    method: Method,
    solver: AnySolver,
    earlier: Vec<(u64, Rc<AnyTable>)>,
    last_step: Option<u64>,
    failure: Option<Box<Problem>>,
}

impl SteppedIteration {
    pub fn new(solution: &AnyTable, method: Method) -> Self {
        let solver = solution.solver(method);
        Self { method, solver, earlier: Vec::new(), last_step: None, failure: None }
    }

    pub fn steps(&self) -> u64 {
        self.solver.progress().steps
    }

    fn kept_steps(&self) -> u64 {
        let is_small = self.solver.solution().program().labels().len() <= MOST_LABELS_WITH_ROUNDS;
        if self.method.strategy == Strategy::Simultaneous && is_small { MOST_ROUNDS } else { 1 }
    }

    /// Takes a turn toward `step`, and says whether it had anything to do. Going back starts again.
    pub fn work(&mut self, step: u64) -> bool {
        let step = step.min(self.last_step.unwrap_or(step));
        if step == self.steps() && !self.solver.is_within_step() {
            return false;
        }
        if step <= self.steps() {
            self.restart();
        }
        let (end_of_turn, kept) = (self.solver.spent() + WORK_PER_TURN, self.kept_steps());
        while self.solver.spent() < end_of_turn && self.steps() < step {
            let next = self.steps() + 1;
            if step - next < kept && !self.solver.is_within_step() {
                self.earlier.retain(|&(earlier, _)| earlier + kept >= next);
                self.earlier.push((next - 1, self.solver.solution().clone().into()));
            }
            self.solver.do_piece();
            if self.solver.is_over() {
                (self.last_step, self.failure) = (Some(self.steps()), self.solver.problem());
                // The end came sooner than `step`, so the table before it was not kept.
                if self.steps() < step {
                    self.restart();
                }
                break;
            }
        }
        true
    }

    fn restart(&mut self) {
        self.solver = self.solver.solution().solver(self.method);
        self.earlier.clear();
    }
}

impl Findings for SteppedIteration {
    type Found = Iteration;

    fn found(&self) -> Iteration {
        Iteration {
            method: self.method,
            progress: self.solver.progress().clone(),
            table: shared(self.solver.solution().clone()),
            earlier: self.earlier.clone(),
            last_step: self.last_step,
            failure: self.failure.clone(),
            is_within_step: self.solver.is_within_step(),
        }
    }
}

/// Runs each of the [`METHODS`] to its end, one after another, to count its work.
pub struct StrategyCosts {
    /// The last is the next to be counted.
    waiting: Vec<Method>,
    solver: AnySolver,
    totals: Vec<Progress>,
    /// The work of the solvers that are done with.
    spent: u64,
}

impl StrategyCosts {
    /// The start and the widening of `settings` are those of every method.
    pub fn new(solution: &AnyTable, settings: Method) -> Self {
        let [first, others @ ..] =
            METHODS.map(|(strategy, order)| Method { strategy, order, ..settings });
        let (waiting, solver) =
            (others.into_iter().rev().collect(), solution.solver(first).within(MOST_WORK));
        Self { waiting, solver, totals: Vec::new(), spent: 0 }
    }
}

impl Pausable for StrategyCosts {
    fn is_over(&self) -> bool {
        self.totals.len() == METHODS.len()
    }

    fn do_piece(&mut self) {
        if !self.solver.is_over() {
            return self.solver.do_piece();
        }
        self.totals.push(self.solver.progress().clone());
        if let Some(method) = self.waiting.pop() {
            self.spent += self.solver.spent();
            self.solver = self.solver.solution().solver(method).within(MOST_WORK);
        }
    }

    fn spent(&self) -> u64 {
        self.spent + self.solver.spent()
    }
}

impl Findings for StrategyCosts {
    type Found = Vec<Progress>;

    fn found(&self) -> Self::Found {
        self.totals.clone()
    }
}
