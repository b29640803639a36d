//! The iteration that Solve steps through, and the work that each strategy needs.

use std::cell::OnceCell;
use std::collections::VecDeque;
use std::rc::Rc;

use whilelab_core::analysis::{
    AnySolver, AnyTable, Cell, Method, Order, Progress, Start, Status, Strategy,
};
use whilelab_core::diagnostic::Problem;
use whilelab_core::notation::Text;
use whilelab_lab::explain::solving::round_name;

use super::job::WORK_PER_TURN;

/// The work that is spent on one strategy before its total is given up on.
const MOST_WORK: u64 = 40_000_000;

/// The earlier rounds of F that are kept to be shown. A program with more labels keeps only one.
const MOST_ROUNDS: u64 = 11;
const MOST_LABELS_WITH_ROUNDS: usize = 200;

/// The ways of solving that are compared.
pub const METHODS: [(Strategy, Order); 7] = [
    (Strategy::Simultaneous, Order::ByLabel),
    (Strategy::RoundRobin, Order::ByLabel),
    (Strategy::RoundRobin, Order::Reverse),
    (Strategy::RoundRobin, Order::Best),
    (Strategy::Worklist, Order::ByLabel),
    (Strategy::Worklist, Order::Reverse),
    (Strategy::Worklist, Order::Best),
];

/// The place of a method in [`METHODS`]. Iterating F has no order, so it is the first for any.
pub fn method_index(strategy: Strategy, order: Order) -> usize {
    METHODS.iter().position(|&method| method == (strategy, order)).unwrap_or(0)
}

/// An iteration that can be taken to any of its steps.
pub struct SteppedIteration {
    least: Rc<dyn AnyTable>,
    method: Method,
    solver: Box<dyn AnySolver>,
    /// The tables of the latest steps before this one, each with its step. The last holds the
    /// reasons for the last changes.
    earlier: VecDeque<(u64, Box<dyn AnyTable>)>,
    /// The last step, once it has been reached.
    last_step: Option<u64>,
    /// Why no step follows the last one, if solving fails there.
    failure: Option<Problem>,
    /// A turn ended in the middle of the next step.
    is_within_step: bool,
    cells_above_least: OnceCell<u64>,
    least_of_constraints: OnceCell<(Box<dyn AnyTable>, Vec<Cell>)>,
}

impl SteppedIteration {
    pub fn new(least: Rc<dyn AnyTable>, method: Method) -> Self {
        let solver = least.solver(method);
        Self {
            least,
            method,
            earlier: VecDeque::new(),
            solver,
            last_step: None,
            failure: None,
            is_within_step: false,
            cells_above_least: OnceCell::new(),
            least_of_constraints: OnceCell::new(),
        }
    }

    pub fn progress(&self) -> &Progress {
        self.solver.progress()
    }

    pub fn table(&self) -> &dyn AnyTable {
        self.solver.table()
    }

    pub fn table_before(&self) -> &dyn AnyTable {
        self.earlier.back().map_or(self.table(), |(_, table)| &**table)
    }

    /// The latest rounds up to this one, each with its name.
    pub fn rounds(&self) -> Vec<(Text, &dyn AnyTable)> {
        let earlier = self.earlier.iter().map(|(round, table)| (*round, &**table));
        // A round that is half made is not one yet.
        let present = (!self.is_within_step).then(|| (self.progress().steps, self.table()));
        let named = |(round, table)| (round_name(table, round, self.method.start), table);
        earlier.chain(present).map(named).collect()
    }

    fn kept_steps(&self) -> u64 {
        let is_small = self.least.system().program.labels().len() <= MOST_LABELS_WITH_ROUNDS;
        if self.method.strategy == Strategy::Simultaneous && is_small { MOST_ROUNDS } else { 1 }
    }

    pub fn has_next(&self) -> bool {
        self.last_step != Some(self.progress().steps)
    }

    /// Why solving cannot go on from this step.
    pub fn failure(&self) -> Option<&Problem> {
        self.failure.as_ref().filter(|_| !self.has_next())
    }

    fn clamp(&self, step: u64) -> u64 {
        self.last_step.map_or(step, |last| step.min(last))
    }

    pub fn is_at(&self, step: u64) -> bool {
        self.progress().steps == self.clamp(step) && !self.is_within_step
    }

    /// Takes a turn toward `step`, and says whether it had anything to do. Going back starts again.
    pub fn work(&mut self, step: u64) -> bool {
        if self.is_at(step) {
            return false;
        }
        let step = self.clamp(step);
        if step <= self.progress().steps {
            self.restart();
        }
        let end_of_turn = self.progress().work + WORK_PER_TURN;
        while self.progress().work < end_of_turn && self.progress().steps < step {
            let next = self.progress().steps + 1;
            if step - next < self.kept_steps() && !self.is_within_step {
                let kept = self.kept_steps();
                self.earlier.retain(|&(earlier, _)| earlier + kept >= next);
                self.earlier.push_back((next - 1, self.table().duplicate()));
            }
            self.solver.advance(next, WORK_PER_TURN);
            self.is_within_step = self.progress().is_running() && self.progress().steps < next;
            if !self.progress().is_running() {
                self.last_step = Some(self.progress().steps);
                if let Status::Failed(failure) = &self.progress().status {
                    self.failure = Some(*failure.problem(&self.least.system().program));
                }
                // The end came sooner than `step`, so the table before it was not kept.
                if self.progress().steps < step {
                    self.restart();
                }
                break;
            }
        }
        true
    }

    fn restart(&mut self) {
        self.solver = self.least.solver(self.method);
        self.earlier.clear();
        self.is_within_step = false;
    }

    /// How many cells of the finished table differ from the least solution.
    pub fn cells_above_least(&self) -> u64 {
        if self.method.start == Start::Bottom {
            return 0;
        }
        *self.cells_above_least.get_or_init(|| {
            let solved = self.table().solve_again(Method::FASTEST);
            solved.map_or(0, |(_, differing)| differing.len() as u64)
        })
    }

    /// The least solution of the constraints, and the cells where that of the equations differs.
    pub fn least_of_constraints(&self) -> &(Box<dyn AnyTable>, Vec<Cell>) {
        self.least_of_constraints.get_or_init(|| {
            let solved = self.least.solve_again(Method { constraints: true, ..Method::FASTEST });
            solved.unwrap_or_else(|_| (self.least.duplicate(), Vec::new()))
        })
    }
}

/// Runs each of the [`METHODS`] to its end, one after another, to count its work.
pub struct StrategyCosts {
    least: Rc<dyn AnyTable>,
    /// Its start and its widening are those of every method.
    settings: Method,
    running: Option<Box<dyn AnySolver>>,
    /// The totals so far, in the order of [`METHODS`]. One that was given up on is not finished.
    pub totals: Vec<Progress>,
}

impl StrategyCosts {
    pub fn new(least: Rc<dyn AnyTable>, settings: Method) -> Self {
        Self { least, settings, running: None, totals: Vec::new() }
    }

    /// Takes a turn, and says whether it had anything to do.
    pub fn work(&mut self) -> bool {
        let Some(&(strategy, order)) = METHODS.get(self.totals.len()) else {
            return false;
        };
        let method = Method { strategy, order, ..self.settings };
        let solver = self.running.get_or_insert_with(|| self.least.solver(method));
        solver.advance(u64::MAX, WORK_PER_TURN);
        let progress = solver.progress();
        if !progress.is_running() || progress.work > MOST_WORK {
            self.totals.push(progress.clone());
            self.running = None;
        }
        true
    }
}
