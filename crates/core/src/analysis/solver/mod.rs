//! The one solver. It finds a table at full speed, and it is what the Solve mode steps through.

mod method;
mod progress;
mod schedule;

pub use method::{Method, Order, Start, Strategy};
pub use progress::{Failure, MOST_CHANGES, Progress, Status};
use schedule::Schedule;

use super::equations::{Equations, Solution};
use super::framework::{DataFlowAnalysis, Value};
use crate::budget::{Budget, Pausable};
use crate::lattice::Lattice;
use crate::table::Cell;

/// The work of computing one equation, beside what the analysis itself reports.
const EQUATION_WORK: u64 = 8;
/// How often a loop head may rise before it is widened. Leaving ⊥ is the first time.
const RISES_BEFORE_WIDENING: u32 = 3;
/// How often a loop head may come down again after widening. Descending chains can be infinite too.
const NARROWING_ROUNDS: u32 = 8;

/// An iteration towards a solution, which can pause after any equation.
pub struct Solver<A: DataFlowAnalysis + ?Sized> {
    solution: Solution<A>,
    method: Method,
    schedule: Schedule,
    progress: Progress,
    budget: Budget,
    is_within_step: bool,
    /// The cells that the present step has still to compute, with the next on top.
    pending: Vec<Cell>,
    /// The new values of a simultaneous step, which enter the table together when it ends.
    held_back: Vec<(Cell, Value<A>)>,
    /// The labels at which to widen. Every cycle of the flow passes through one.
    is_loop_head: Vec<bool>,
    /// How often each loop head has changed in the present stage.
    changes: Vec<u32>,
}

impl<A: DataFlowAnalysis + ?Sized> Solver<A> {
    /// A solver that has taken no step yet.
    pub fn new(equations: Equations<A>, method: Method) -> Self {
        let lattice = equations.analysis.lattice();
        let table = equations.filled(match method.start {
            Start::Bottom => lattice.bottom(),
            Start::Top => lattice.top(),
        });
        let mut progress = Progress::default();
        Self {
            schedule: Schedule::new(&equations.system, method, &mut progress),
            changes: vec![0; equations.system.program.labels().len()],
            is_loop_head: equations.system.loop_heads(),
            budget: Budget::of(equations.work_limit),
            solution: Solution { equations, table, is_widened: false },
            method,
            progress,
            is_within_step: false,
            pending: Vec::new(),
            held_back: Vec::new(),
        }
    }

    /// The table as it stands.
    pub fn solution(&self) -> &Solution<A> {
        &self.solution
    }

    /// Where the solver is.
    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// Gives up after `work`, if that is sooner than the equations ask.
    pub fn within(self, work: u64) -> Self {
        Self { budget: Budget::of(work.min(self.budget.limit())), ..self }
    }

    /// Whether it has paused in the middle of a step.
    pub fn is_within_step(&self) -> bool {
        self.is_within_step && self.progress.is_running()
    }

    /// Takes one whole step, unless solving has ended.
    pub fn step(&mut self) {
        let steps = self.progress.steps;
        while !self.is_over() && self.progress.steps == steps {
            self.do_piece();
        }
    }

    /// Works to the end without a pause.
    pub fn finish(mut self) -> Result<Solution<A>, Failure> {
        self.run_to_end();
        match self.progress.status {
            Status::Failed(failure) => Err(failure),
            _ => Ok(self.solution),
        }
    }

    fn take_next_cell(&mut self) -> Result<(), Failure> {
        if !self.is_within_step {
            self.progress.was_narrowing = self.progress.status == Status::Narrowing;
            self.schedule.begin_step(self.solution.system(), &mut self.progress, &mut self.pending);
            self.is_within_step = true;
        }
        self.budget.spend(1);
        if let Some(cell) = self.pending.pop()
            && self.schedule.take_if_stale(cell)
            && let Some(value) = self.new_value(cell)?
        {
            if self.method.strategy == Strategy::Simultaneous {
                self.held_back.push((cell, value));
            } else {
                self.store(cell, value);
            }
        }
        if self.pending.is_empty() {
            self.end_step();
        }
        Ok(())
    }

    /// What `cell` is to become, if it is to change.
    fn new_value(&mut self, cell: Cell) -> Result<Option<Value<A>>, Failure> {
        let Solution { equations, table, .. } = &self.solution;
        let (lattice, old) = (equations.analysis.lattice(), &table[cell]);
        self.budget.spend(EQUATION_WORK);
        let mut new = equations
            .right_hand_side(cell, |input| &table[input], &mut self.budget)
            .map_err(Failure::Analysis)?;

        let is_narrowing = self.progress.status == Status::Narrowing;
        let is_rising = self.method.start == Start::Bottom && !is_narrowing;
        let is_loop_head =
            cell.side == equations.system.incoming() && self.is_loop_head[cell.label.0];
        let changes = &mut self.changes[cell.label.0];
        let widens =
            is_loop_head && is_rising && self.method.widening && *changes >= RISES_BEFORE_WIDENING;
        // A widened cell is above its right-hand side by design, and must not fall back to it yet.
        if widens || (self.method.constraints && is_rising) {
            lattice.join(&mut new, old);
        }
        if new == *old || (is_loop_head && is_narrowing && *changes >= NARROWING_ROUNDS) {
            return Ok(None);
        }
        let (lower, upper) = if is_rising { (old, &new) } else { (&new, old) };
        if !lattice.is_below(lower, upper) {
            return Err(Failure::NotMonotone(cell));
        }
        if is_loop_head {
            *changes += 1;
            if *changes > MOST_CHANGES && !widens && lattice.needs_widening() {
                return Err(Failure::EndlessChain(cell));
            }
        }
        if widens {
            let widened = lattice.widen(old, &new);
            if widened != new {
                self.progress.widened.push(cell);
                self.progress.has_widened = true;
                self.solution.is_widened = true;
                return Ok(Some(widened));
            }
        }
        Ok(Some(new))
    }

    fn store(&mut self, cell: Cell, value: Value<A>) {
        self.solution.table[cell] = value;
        self.schedule.note_change(self.solution.system(), &mut self.progress, cell);
    }

    fn end_step(&mut self) {
        for (cell, value) in std::mem::take(&mut self.held_back) {
            self.store(cell, value);
        }
        self.is_within_step = false;
        self.progress.steps += 1;
        if !self.schedule.is_stable(&self.progress) {
            return;
        }
        if self.progress.has_widened && self.progress.status == Status::Iterating {
            self.progress.status = Status::Narrowing;
            self.schedule = Schedule::new(self.solution.system(), self.method, &mut self.progress);
            self.changes.fill(0);
        } else {
            self.progress.status = Status::Finished;
        }
    }
}

impl<A: DataFlowAnalysis + ?Sized> Pausable for Solver<A> {
    fn is_over(&self) -> bool {
        !self.progress.is_running()
    }

    fn do_piece(&mut self) {
        let has_budget = !self.budget.is_exhausted();
        let outcome = if has_budget { self.take_next_cell() } else { Err(Failure::TooMuchWork) };
        if let Err(failure) = outcome {
            self.progress.status = Status::Failed(failure);
        }
    }

    fn spent(&self) -> u64 {
        self.budget.spent()
    }
}
