//! Judges a table that the user has edited, for any analysis, and looks for a run that refutes it.

use std::rc::Rc;

use super::recording::Recording;
use super::witness::{Walk, Witness};
use crate::analysis::{AnySolver, AnyTable, AnyValue, Method};
use crate::correctness::live::search::StateGenerator;
use crate::definition::Claims;
use crate::diagnostic::{Problem, excerpt};
use crate::notation::{Printer, WHOLE};
use crate::semantics::{Semantics, State};
use crate::table::Cell;

/// The work of solving without widening, and of the search for a run.
const SOLVING_WORK: u64 = 5_000_000;
const SEARCH_WORK: u64 = 20_000_000;
const MOST_RUNS: u64 = 2_000;
/// Most runs are short. The first, and one in so many, may be this much longer.
const LONG_RUN: (u64, u64) = (100, 20_000);
/// The runs that are spent on looking for a shorter refutation, once one is known.
const RUNS_TO_IMPROVE: u64 = 40;

/// The value in `cell`, as the text of a field that can be edited and read back.
pub fn field_text(table: &dyn AnyTable, cell: Cell) -> String {
    let printer = Printer::new(&table.system().program, WHOLE);
    let members = table.value(cell, printer).members.map(|member| member.text(printer).plain());
    members.collect::<Vec<_>>().join(", ")
}

/// A cell that is not at or above its right-hand side.
#[derive(Clone)]
pub struct Violation {
    /// The cell.
    pub cell: Cell,
    /// The value of its right-hand side.
    pub required: AnyValue,
}

/// A table with edited cells. It is judged cell by cell, and then held against runs of the program.
pub struct TableCheck {
    /// The table. A cell that cannot be read keeps its value from the solution.
    pub table: Rc<dyn AnyTable>,
    /// The cells that cannot be read, each with a sentence that has code between backticks.
    pub errors: Vec<(Cell, String)>,
    /// The claims of the analysis.
    pub claims: Rc<Claims>,
    /// The constraints that fail, in the order of the table.
    pub violations: Vec<Violation>,
    /// The cells that meet their constraint but are above its right-hand side.
    pub loose: Vec<Cell>,
    /// An error in the definition that this table or a run brings out. It ends the check.
    pub problem: Option<Box<Problem>>,
    /// The runs that have been tried.
    pub runs: u64,
    solved: Rc<dyn AnyTable>,
    /// After widening, the search for the least solution itself.
    unwidened: Option<Box<dyn AnySolver>>,
    next_cell: usize,
    is_least: Option<bool>,
    is_judged: bool,
    semantics: Rc<Semantics>,
    first_start: Option<State>,
    starts: StateGenerator,
    walk: Option<Walk>,
    most_runs: u64,
    work: u64,
    found: Option<Rc<Witness>>,
}

impl TableCheck {
    /// The `solved` table with the typed `edits`. The run from `start` is tried first.
    pub fn new(
        claims: Rc<Claims>,
        solved: Rc<dyn AnyTable>,
        edits: &[(Cell, String)],
        start: Option<State>,
    ) -> Self {
        let (program, mut values, mut errors) = (&claims.subject.program, Vec::new(), Vec::new());
        for (cell, text) in edits.iter().filter(|edit| edit.0.label.0 < program.labels().len()) {
            let read = solved.read_value(text).and_then(|answer| match answer.foreign.first() {
                None => Ok(answer.value),
                Some(fact) => {
                    let fact = excerpt(&fact.text(Printer::new(program, 80)).plain());
                    Err(format!(
                        "`{fact}` is not one of the facts of this analysis on this program."
                    ))
                }
            });
            match read {
                Ok(value) => values.push((*cell, value)),
                Err(error) => errors.push((*cell, error)),
            }
        }
        let semantics = Semantics::with_step_limit(program, claims.subject.step_limit);
        let method = Method { widening: false, ..Method::FASTEST };
        // A program with no variables has one run.
        let most_runs = if program.variables().len() == 0 { 1 } else { MOST_RUNS };
        Self {
            table: solved.with_values(&values).into(),
            errors,
            violations: Vec::new(),
            loose: Vec::new(),
            problem: None,
            runs: 0,
            unwidened: solved.is_widened().then(|| solved.solver(method)),
            solved,
            next_cell: 0,
            is_least: None,
            is_judged: false,
            starts: StateGenerator::new(&semantics),
            semantics,
            first_start: start,
            walk: None,
            most_runs: if claims.exist() { most_runs } else { 0 },
            work: 0,
            found: None,
            claims,
        }
    }

    /// Does about `allowance` work, and says whether there is more to do.
    pub fn advance(&mut self, allowance: u64) -> bool {
        let pause_at = self.work.saturating_add(allowance);
        while !self.is_finished() && self.work < pause_at {
            if self.next_cell < 2 * self.claims.subject.program.labels().len() {
                self.judge_cell(Cell::from_index(self.next_cell));
                self.next_cell += 1;
            } else if !self.is_judged {
                self.judge_whole(pause_at - self.work);
                if self.is_judged {
                    // The search has its own limit, however large the table was.
                    self.work = 0;
                    break;
                }
            } else {
                self.search(pause_at.min(SEARCH_WORK));
            }
        }
        !self.is_finished()
    }

    fn judge_cell(&mut self, cell: Cell) {
        self.work += 12 + self.claims.count() as u64 / 16;
        let own = self.table.value_in(cell);
        match self.table.required_value(cell, &mut self.work) {
            Err(problem) => self.problem = Some(problem),
            Ok(required) if !self.table.is_below(&required, &own) => {
                self.violations.push(Violation { cell, required });
            }
            Ok(required) if !self.table.are_equal(&required, &own) => self.loose.push(cell),
            Ok(_) => {}
        }
    }

    fn judge_whole(&mut self, allowance: u64) {
        let (mut least, is_fixed) = (Some(&*self.solved), self.solves_equations());
        if let Some(solver) = self.unwidened.as_mut().filter(|_| is_fixed) {
            let before = solver.progress().work;
            solver.advance(u64::MAX, allowance.min(SOLVING_WORK));
            self.work += solver.progress().work - before;
            if solver.progress().is_running() && solver.progress().work < SOLVING_WORK {
                return;
            }
            least = solver.progress().is_finished().then(|| solver.table());
        }
        // The least solution is below every solution of the constraints.
        let is_below = |other: &dyn AnyTable| {
            let mut cells = other.system().cells();
            cells.all(|cell| other.is_below(&self.table.value_in(cell), &other.value_in(cell)))
        };
        self.is_least = match least {
            _ if !is_fixed || !is_below(&*self.solved) => Some(false),
            least => least.map(is_below),
        };
        self.is_judged = true;
    }

    fn search(&mut self, pause_at: u64) {
        let mut walk = self.walk.take().unwrap_or_else(|| {
            let labels = self.claims.subject.program.labels().len() as u64;
            let longer = if self.runs.is_multiple_of(LONG_RUN.0) { LONG_RUN.1 } else { 0 };
            self.runs += 1;
            self.work += 30 + 4 * labels;
            let start =
                self.first_start.take().unwrap_or_else(|| self.starts.next_start(&mut self.work));
            let recording = Recording::new(&self.semantics, start, 100 + 2 * labels + longer);
            Walk::new(&self.claims, &self.table, recording)
        });
        match walk.advance(&mut self.work, pause_at) {
            Err(problem) => self.problem = Some(problem),
            Ok(true) if self.work < SEARCH_WORK => self.walk = Some(walk),
            Ok(_) => {
                if let Some(witness) = walk.into_witness() {
                    // A short run is explained well enough, and the first is the user's own.
                    let more = if witness.point().steps > 20 { RUNS_TO_IMPROVE } else { 0 };
                    self.most_runs = self.most_runs.min(self.runs + more);
                    if self.found.as_ref().is_none_or(|it| witness.point().steps < it.point().steps)
                    {
                        self.found = Some(witness.into());
                    }
                }
            }
        }
    }

    /// Whether every constraint has been judged, so that the three verdicts can be shown.
    pub fn is_judged(&self) -> bool {
        self.is_judged
    }

    /// Whether the search for a run is over too.
    pub fn is_finished(&self) -> bool {
        let is_spent = self.runs >= self.most_runs || self.work >= SEARCH_WORK;
        self.problem.is_some() || (self.is_judged && self.walk.is_none() && is_spent)
    }

    /// Whether every cell is at or above its right-hand side.
    pub fn solves_constraints(&self) -> bool {
        self.violations.is_empty()
    }

    /// Whether every cell is its right-hand side.
    pub fn solves_equations(&self) -> bool {
        self.violations.is_empty() && self.loose.is_empty()
    }

    /// Whether it is the least solution. That may be unknown where only widening makes solving end.
    pub fn is_least(&self) -> Option<bool> {
        self.is_least
    }

    /// A run of the program that contradicts the table.
    pub fn refutation(&self) -> Option<&Rc<Witness>> {
        self.found.as_ref().filter(|_| self.is_finished())
    }

    /// The facts on which a cell falls short of its right-hand side, by their indices.
    pub fn offending<'a>(&'a self, violation: &'a Violation) -> impl Iterator<Item = usize> + 'a {
        let own = self.table.value_in(violation.cell);
        (0..self.claims.count())
            .filter(move |&it| !self.claims.is_below_at(&violation.required, &own, it))
    }
}
