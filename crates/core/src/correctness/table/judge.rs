//! Says what a table is: a solution of the constraints, of the equations, the least one, or none.

use std::rc::Rc;

use crate::analysis::{Cell, Live, Set, Table};
use crate::budget::{Budget, Pausable};
use crate::diagnostic::Problem;
use crate::presentation::{AnySolver, AnyTable, AnyValue};

/// The work of solving without widening.
const SOLVING_WORK: u64 = 5_000_000;

/// A cell that is not what its right-hand side gives.
#[derive(Clone, PartialEq)]
pub struct Mismatch {
    /// The cell on the left.
    pub cell: Cell,
    /// The value of its right-hand side.
    pub required: AnyValue,
}

/// Where a table falls short of the constraints, of the equations and of the least solution.
#[derive(Clone, Default, PartialEq)]
pub struct Judgement {
    /// The constraints that fail, in the order of the table.
    pub violations: Vec<Mismatch>,
    /// The cells that meet their constraint, but are above its right-hand side.
    pub loose: Vec<Mismatch>,
    /// The cells that are not at or below the result of the analysis.
    pub above_least: Vec<Cell>,
    /// Whether it is the least solution. That may be unknown where only widening makes solving end.
    pub is_least: Option<bool>,
}

impl Judgement {
    /// Judges a table of live variables by the equations that `least` solves.
    pub fn of_live(least: &Live, table: &Table<Set>) -> Self {
        let [solved, table] =
            [least, &least.with_table(table.clone())].map(|it| Rc::new(it.into()));
        let mut judge = Judge::new(solved, table);
        judge.run_to_end();
        Rc::unwrap_or_clone(judge.judgement)
    }

    /// Whether every cell is at or above its right-hand side.
    pub fn solves_constraints(&self) -> bool {
        self.violations.is_empty()
    }

    /// Whether every cell is its right-hand side.
    pub fn solves_equations(&self) -> bool {
        self.solves_constraints() && self.loose.is_empty()
    }
}

/// Works out a [`Judgement`], one cell at a time.
pub(super) struct Judge {
    pub judgement: Rc<Judgement>,
    /// An error in the definition that this table brings out. It ends the judging.
    pub problem: Option<Box<Problem>>,
    solved: Rc<AnyTable>,
    table: Rc<AnyTable>,
    /// The cells still to be judged, with the next on top.
    waiting: Vec<Cell>,
    /// After widening, the search for the least solution itself.
    unwidened: Option<AnySolver>,
    budget: Budget,
    is_over: bool,
}

impl Judge {
    pub fn new(solved: Rc<AnyTable>, table: Rc<AnyTable>) -> Self {
        Self {
            judgement: Rc::default(),
            problem: None,
            waiting: table.table.cells().rev().collect(),
            unwidened: solved.unwidened(SOLVING_WORK),
            solved,
            table,
            budget: Budget::unlimited(),
            is_over: false,
        }
    }

    fn judge_cell(&mut self, cell: Cell) {
        let (lattice, own) = (self.table.lattice(), &self.table[cell]);
        let judgement = Rc::make_mut(&mut self.judgement);
        // The comparisons below cost more than a simple right-hand side.
        self.budget.spend(20);
        match self.table.right_hand_side(cell, &mut self.budget) {
            Err(problem) => self.problem = Some(problem),
            Ok(required) if !lattice.is_below(&required, own) => {
                judgement.violations.push(Mismatch { cell, required });
            }
            Ok(required) if required != *own => judgement.loose.push(Mismatch { cell, required }),
            Ok(_) => {}
        }
        if !lattice.is_below(own, &self.solved[cell]) {
            judgement.above_least.push(cell);
        }
    }
}

impl Pausable for Judge {
    fn is_over(&self) -> bool {
        self.is_over || self.problem.is_some()
    }

    fn do_piece(&mut self) {
        if let Some(cell) = self.waiting.pop() {
            return self.judge_cell(cell);
        }
        // The least solution is below every solution of the constraints.
        let may_be_least =
            self.judgement.solves_equations() && self.judgement.above_least.is_empty();
        let is_least = match self.unwidened.as_mut().filter(|_| may_be_least) {
            Some(solver) if !solver.is_over() => return solver.do_piece(),
            Some(solver) if !solver.progress().is_finished() => None,
            Some(solver) => Some(solver.solution().differences(&self.table).is_empty()),
            None => Some(may_be_least),
        };
        Rc::make_mut(&mut self.judgement).is_least = is_least;
        self.is_over = true;
    }

    fn spent(&self) -> u64 {
        self.budget.spent() + self.unwidened.as_ref().map_or(0, Pausable::spent)
    }
}
