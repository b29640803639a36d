//! The iteration that Solve steps through, and the work that each strategy needs.

use std::cell::OnceCell;
use std::rc::Rc;

use whilelab_core::analysis::{Cell, FactTable, Iteration, Order, Progress, Start, Strategy};

use super::exploration::TURN;

/// Equations to compute for one strategy before giving up on its total.
const PATIENCE: u64 = 2_000_000;

/// The equations that one turn may compute. They cost more as the sets grow.
fn equations_per_turn(table: &dyn FactTable) -> u64 {
    let program = &table.system().program;
    TURN / (8 + (program.labels().len() / 64 + program.variables().len() / 4) as u64)
}

pub struct Solver {
    least: Rc<dyn FactTable>,
    method: (Strategy, Order, Start),
    pub iteration: Iteration,
    /// The table one step earlier, which holds the reasons for the last changes.
    pub before: Box<dyn FactTable>,
    /// The last step, once it has been reached.
    last: u64,
    above_least: OnceCell<u64>,
    of_constraints: OnceCell<(Box<dyn FactTable>, Vec<Cell>)>,
}

impl Solver {
    pub fn new(least: Rc<dyn FactTable>, strategy: Strategy, order: Order, start: Start) -> Self {
        let iteration = Iteration::new(&*least, strategy, order, start);
        Self {
            before: iteration.table.duplicate(),
            iteration,
            least,
            method: (strategy, order, start),
            last: u64::MAX,
            above_least: OnceCell::new(),
            of_constraints: OnceCell::new(),
        }
    }

    pub fn is_at(&self, step: u64) -> bool {
        self.iteration.progress.steps == step.min(self.last)
    }

    /// Takes a turn toward `step`, and says whether it had anything to do. Going back starts again.
    pub fn work(&mut self, step: u64) -> bool {
        if self.is_at(step) {
            return false;
        }
        let (step, mut allowance) = (step.min(self.last), equations_per_turn(&*self.least));
        if step < self.iteration.progress.steps {
            self.restart();
        }
        while allowance > 0 && self.iteration.progress.steps < step {
            if self.iteration.progress.steps + 1 == step {
                self.before = self.iteration.table.duplicate();
            }
            allowance = allowance.saturating_sub(self.iteration.step());
            if self.iteration.progress.finished {
                self.last = self.iteration.progress.steps;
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
        self.iteration = Iteration::new(&*self.least, strategy, order, start);
    }

    /// How many cells of the finished table differ from the least solution.
    pub fn cells_above_least(&self) -> u64 {
        *self.above_least.get_or_init(|| self.iteration.table.cells_above_least() as u64)
    }

    /// The least solution of the constraints, and the cells where it is not that of the equations.
    pub fn of_constraints(&self) -> &(Box<dyn FactTable>, Vec<Cell>) {
        self.of_constraints.get_or_init(|| self.least.least_of_constraints())
    }
}

/// Runs each strategy to its end, one after another.
pub struct Tally {
    least: Rc<dyn FactTable>,
    start: Start,
    running: Option<(Iteration, u64)>,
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
    pub fn new(least: Rc<dyn FactTable>, start: Start) -> Self {
        Self { least, start, running: None, totals: Vec::new() }
    }

    pub fn work(&mut self) -> bool {
        let Some(&(strategy, order)) = METHODS.get(self.totals.len()) else {
            return false;
        };
        let (iteration, computed) = self
            .running
            .get_or_insert_with(|| (Iteration::new(&*self.least, strategy, order, self.start), 0));
        let until = *computed + equations_per_turn(&*self.least);
        while *computed < until && !iteration.progress.finished {
            *computed += iteration.step();
        }
        if iteration.progress.finished || *computed > PATIENCE {
            self.totals.extend(self.running.take().map(|(iteration, _)| iteration.progress));
        }
        true
    }
}
