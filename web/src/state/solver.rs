//! The iteration that Solve steps through, and the work that each strategy needs.

use std::cell::OnceCell;
use std::rc::Rc;

use whilelab_core::analysis::{
    AnySolver, AnyTable, Cell, Method, Order, Progress, Start, Strategy,
};

use super::exploration::TURN;

/// The work to spend on one strategy before giving up on its total.
const PATIENCE: u64 = 40_000_000;

pub struct Solver {
    least: Rc<dyn AnyTable>,
    method: (Strategy, Order, Start),
    pub iteration: Box<dyn AnySolver>,
    /// The table one step earlier, which holds the reasons for the last changes.
    pub before: Box<dyn AnyTable>,
    /// The last step, once it has been reached.
    last: u64,
    above_least: OnceCell<u64>,
    of_constraints: OnceCell<(Box<dyn AnyTable>, Vec<Cell>)>,
}

impl Solver {
    pub fn new(least: Rc<dyn AnyTable>, strategy: Strategy, order: Order, start: Start) -> Self {
        let iteration = least.solver(Method::new(strategy, order, start));
        Self {
            before: iteration.table().duplicate(),
            iteration,
            least,
            method: (strategy, order, start),
            last: u64::MAX,
            above_least: OnceCell::new(),
            of_constraints: OnceCell::new(),
        }
    }

    pub fn is_at(&self, step: u64) -> bool {
        self.iteration.progress().steps == step.min(self.last)
    }

    /// Takes a turn toward `step`, and says whether it had anything to do. Going back starts again.
    pub fn work(&mut self, step: u64) -> bool {
        if self.is_at(step) {
            return false;
        }
        let (step, mut allowance) = (step.min(self.last), TURN);
        if step < self.iteration.progress().steps {
            self.restart();
        }
        while allowance > 0 && self.iteration.progress().steps < step {
            if self.iteration.progress().steps + 1 == step {
                self.before = self.iteration.table().duplicate();
            }
            let spent = self.iteration.progress().work;
            self.iteration.step();
            allowance = allowance.saturating_sub(self.iteration.progress().work - spent);
            if self.iteration.progress().is_finished() {
                self.last = self.iteration.progress().steps;
                // It came as a surprise, so the table before it was not kept.
                if self.last < step {
                    self.restart();
                }
                break;
            }
        }
        true
    }

    fn restart(&mut self) {
        let (strategy, order, start) = self.method;
        self.iteration = self.least.solver(Method::new(strategy, order, start));
    }

    /// How many cells of the finished table differ from the least solution.
    pub fn cells_above_least(&self) -> u64 {
        *self.above_least.get_or_init(|| {
            self.iteration
                .table()
                .solve_again(Method::FASTEST)
                .map_or(0, |solved| solved.1.len() as u64)
        })
    }

    /// The least solution of the constraints, and the cells where it is not that of the equations.
    pub fn of_constraints(&self) -> &(Box<dyn AnyTable>, Vec<Cell>) {
        self.of_constraints.get_or_init(|| {
            self.least
                .solve_again(Method { constraints: true, ..Method::FASTEST })
                .unwrap_or_else(|_| (self.least.duplicate(), Vec::new()))
        })
    }
}

/// Runs each strategy to its end, one after another.
pub struct Tally {
    least: Rc<dyn AnyTable>,
    start: Start,
    running: Option<(Box<dyn AnySolver>, u64)>,
    /// In the order of [`METHODS`]. One that was given up on is not `finished`.
    pub totals: Vec<Progress>,
}

pub const METHODS: [(Strategy, Order); 7] = [
    (Strategy::Simultaneous, Order::ByLabel),
    (Strategy::RoundRobin, Order::ByLabel),
    (Strategy::RoundRobin, Order::Reverse),
    (Strategy::RoundRobin, Order::Best),
    (Strategy::Worklist, Order::ByLabel),
    (Strategy::Worklist, Order::Reverse),
    (Strategy::Worklist, Order::Best),
];

/// Its place in [`METHODS`]. Iterating F has no order.
pub fn method_index(strategy: Strategy, order: Order) -> usize {
    METHODS.iter().position(|&method| method == (strategy, order)).unwrap_or(0)
}

impl Tally {
    pub fn new(least: Rc<dyn AnyTable>, start: Start) -> Self {
        Self { least, start, running: None, totals: Vec::new() }
    }

    pub fn work(&mut self) -> bool {
        let Some(&(strategy, order)) = METHODS.get(self.totals.len()) else {
            return false;
        };
        let (iteration, computed) = self.running.get_or_insert_with(|| {
            (self.least.solver(Method::new(strategy, order, self.start)), 0)
        });
        let until = *computed + TURN;
        while *computed < until && !iteration.progress().is_finished() {
            iteration.step();
            *computed = iteration.progress().work;
        }
        if iteration.progress().is_finished() || *computed > PATIENCE {
            self.totals
                .extend(self.running.take().map(|(iteration, _)| iteration.progress().clone()));
        }
        true
    }
}
