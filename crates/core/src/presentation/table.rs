//! A table of any analysis, and the words for why there may be none.

use std::rc::Rc;

use super::description::Description;
use super::erased::{AnyAnalysis, AnyValue, Erased};
use super::formulas::Formulas;
use super::notation::{Answer, Written};
use crate::analysis::{Equations, Failure, MOST_CHANGES, Method, Solution, Solver, Status};
use crate::budget::{Budget, Pausable};
use crate::counts::grouped;
use crate::diagnostic::{self, Problem, Span, excerpt};
use crate::notation::{Printer, Text};
use crate::syntax::Label;
use crate::table::{Cell, Side};

/// A table of any analysis.
pub type AnyTable = Solution<dyn AnyAnalysis>;

/// A solver of any analysis.
pub type AnySolver = Solver<dyn AnyAnalysis>;

impl AnyTable {
    /// If widening made this table, a solver that looks for the least solution itself within `work`.
    pub fn unwidened(&self, work: u64) -> Option<AnySolver> {
        let method = Method { widening: false, ..Method::FASTEST };
        self.is_widened.then(|| self.solver(method).within(work))
    }

    /// `solution`, with its type hidden.
    pub fn of<A: Formulas + 'static>(solution: &Solution<A>, description: Description) -> Self {
        let Equations { system, analysis, work_limit } = solution.equations.clone();
        let analysis = Rc::new(Erased(analysis, description.into()));
        Self {
            equations: Equations { system, analysis, work_limit },
            table: solution.table.map(|value| AnyValue::new(value.clone())),
            is_widened: solution.is_widened,
        }
    }

    /// The names and the words of its analysis.
    pub fn description(&self) -> &Description {
        self.analysis().description()
    }

    /// The value in `cell`, as a list of members.
    pub fn value<'a>(&'a self, cell: Cell, printer: Printer<'a>) -> Written<'a> {
        self.lattice().write(&self[cell], printer)
    }

    /// Any `value` of its lattice, on one line.
    pub fn text(&self, value: &AnyValue, printer: Printer) -> Text {
        self.lattice().write(value, printer).text(printer)
    }

    /// Reads a typed value. An error is a sentence, with code between backticks.
    pub fn read(&self, text: &str) -> Result<Answer<AnyValue>, String> {
        self.lattice().read(text, self.program())
    }

    /// Whether this table, once it is solved, says that no run comes to the block at `label`.
    pub fn is_unreachable(&self, label: Label) -> bool {
        self.system().incoming() == Side::Entry
            && self.lattice().means_no_run(&self[Side::Entry.of(label)])
    }

    /// A new solver for the same equations. It does not look at this table.
    pub fn solver(&self, method: Method) -> AnySolver {
        Solver::new(self.equations.clone(), method)
    }

    /// The error that names the clause by which `cell` would move back from its value here.
    fn blame(&self, cell: Cell) -> Option<Box<Problem>> {
        let next = self.right_hand_side(cell, &mut Budget::unlimited()).ok()?;
        let is_transfer = cell.side != self.system().incoming();
        self.analysis().blame(cell.label, [&self[cell], &next]).filter(|_| is_transfer)
    }
}

impl AnySolver {
    /// Works to the end without a pause, and gives the result or the reason why there is none.
    pub fn solve(&mut self) -> diagnostic::Result<AnyTable> {
        self.run_to_end();
        self.problem().map_or_else(|| Ok(self.solution().clone()), Err)
    }

    /// Why solving has failed, if it has, as an error for the user.
    pub fn problem(&self) -> Option<Box<Problem>> {
        let Status::Failed(failure) = &self.progress().status else { return None };
        let place = |Cell { label, side }| {
            format!("{} of `{}`", side.name(), excerpt(self.solution().program().label_name(label)))
        };
        let (message, help) = match *failure {
            Failure::Analysis(ref problem) => return Some(problem.clone()),
            Failure::NotMonotone(cell) => match self.solution().blame(cell) {
                Some(problem) => return Some(problem),
                None => (
                    format!(
                        "This analysis is not monotone: the {} moved back while it was being solved.",
                        place(cell)
                    ),
                    "A larger input must never give a smaller result.",
                ),
            },
            Failure::EndlessChain(cell) => (
                format!(
                    "The {} is still moving after {} changes, which is the limit.",
                    place(cell),
                    grouped(MOST_CHANGES.into())
                ),
                "This lattice has infinite chains. Start from `⊥` with widening, which is sure to end.",
            ),
            Failure::TooMuchWork => (
                "Solving this analysis is past the limit on work.".to_owned(),
                "Its values may be climbing for ever. If not, analyse a part of the program at a time.",
            ),
        };
        Some(Problem::error(Span::at(0), message, help).into())
    }
}
