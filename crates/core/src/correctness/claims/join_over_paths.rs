//! The join over paths (MOP): each path is followed by itself, and only the results are joined.

use std::rc::Rc;

use super::laws::LawWitness;
use crate::analysis::System;
use crate::budget::{Budget, Pausable};
use crate::diagnostic::{Problem, Result};
use crate::presentation::{AnyTable, AnyValue};
use crate::syntax::Label;
use crate::table::{Cell, Table};

/// The most paths through a program for which the join is worked out.
pub const MOST_PATHS: u64 = 4_096;
const MOST_WORK: u64 = 20_000_000;

/// Why there is no join over paths to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NotOffered {
    /// There is a cycle through this label, and so there are infinitely many paths.
    Loop(Label),
    /// There are more than [`MOST_PATHS`].
    TooManyPaths,
    /// Following them is past the limit on work.
    TooMuchWork,
    /// A function of the analysis has this error on some path.
    Error(Box<Problem>),
}

/// The join over paths, beside the least solution.
#[derive(Clone)]
pub struct PathTable {
    /// The join over paths in each cell.
    pub table: Rc<AnyTable>,
    /// How many paths lead through the program.
    pub paths: u64,
    /// The cells in which the least solution differs, in the order of the table.
    pub differing: Vec<Cell>,
    /// Two values that meet in this program, and a function that does not distribute over them.
    pub cause: Option<LawWitness>,
}

/// A bounded walk along every path, which can pause.
pub struct JoinOverPaths {
    solved: Rc<AnyTable>,
    order: Vec<Label>,
    paths: u64,
    /// The ends of the paths that are still to be followed, each with the value that it brings.
    waiting: Vec<(Label, AnyValue)>,
    joined: Table<AnyValue>,
    /// For each cell, the values of the paths that raised it.
    raisers: Table<Vec<AnyValue>>,
    budget: Budget,
    result: Option<std::result::Result<PathTable, NotOffered>>,
}

fn count_paths(system: &System, order: &[Label]) -> std::result::Result<u64, NotOffered> {
    let (mut arriving, mut total) = (vec![None; system.program.labels().len()], 0u64);
    for &label in order {
        let mut paths = u64::from(system.is_extremal(label));
        for source in system.sources(label) {
            paths = paths.saturating_add(arriving[source.0].ok_or(NotOffered::Loop(label))?);
        }
        arriving[label.0] = Some(paths);
        total = total.max(paths);
    }
    let ends = order.iter().filter(|&&label| system.dependents(label).next().is_none());
    let ending = ends.filter_map(|label| arriving[label.0]).fold(0, u64::saturating_add);
    Some(total.max(ending)).filter(|&paths| paths <= MOST_PATHS).ok_or(NotOffered::TooManyPaths)
}

impl Pausable for JoinOverPaths {
    fn is_over(&self) -> bool {
        self.result.is_some()
    }

    fn do_piece(&mut self) {
        self.result = match self.waiting.pop() {
            None => Some(Ok(self.finish())),
            Some(_) if self.budget.is_exhausted() => Some(Err(NotOffered::TooMuchWork)),
            Some((label, value)) => self.follow(label, value).err().map(NotOffered::Error).map(Err),
        };
    }

    fn spent(&self) -> u64 {
        self.budget.spent()
    }
}

impl JoinOverPaths {
    /// The walk for the analysis and the program of a `solved` table.
    pub fn new(solved: Rc<AnyTable>) -> Self {
        let system = solved.system();
        // Assuming isolated exits hides the edge out of a last loop, but it is a loop all the same.
        let whole = System { isolated: false, ..system.clone() };
        let (order, labels) = (whole.best_order(), system.program.labels().len());
        let paths = count_paths(&whole, &order);
        let starts = order.iter().filter(|&&label| system.is_extremal(label));
        Self {
            waiting: starts.map(|&label| (label, solved.analysis().extremal_value())).collect(),
            joined: Table::filled(labels, solved.lattice().bottom()),
            raisers: Table::filled(labels, Vec::new()),
            budget: Budget::of(MOST_WORK),
            paths: paths.clone().unwrap_or_default(),
            result: paths.err().map(Err),
            order,
            solved,
        }
    }

    /// The result, or why there is none. It is `None` while there is more to do.
    pub fn result(&self) -> Option<&std::result::Result<PathTable, NotOffered>> {
        self.result.as_ref()
    }

    fn follow(&mut self, label: Label, arriving: AnyValue) -> Result<()> {
        let (solved, before) = (&*self.solved, self.budget.spent());
        let (system, leaving) =
            (solved.system(), solved.analysis().transfer(label, &arriving, &mut self.budget)?);
        // Joining and comparing go over the facts as the transfer function did.
        self.budget.spend(20 + (self.budget.spent() - before));
        for next in system.dependents(label) {
            let value = solved.equations.along_edge(label, next, &leaving, &mut self.budget)?;
            self.waiting.push((next, value));
        }
        let cell = system.incoming().of(label);
        for (cell, value) in [(cell, arriving), (cell.across(), leaving)] {
            if solved.lattice().join(&mut self.joined[cell], &value) {
                self.raisers[cell].push(value);
            }
        }
        Ok(())
    }

    fn finish(&self) -> PathTable {
        let (solved, system) = (&self.solved, self.solved.system());
        let differs = |&cell: &Cell| self.joined[cell] != solved[cell];
        // The inputs of the first cell that differs do not, so the function that leads to it is the cause.
        let arriving = self.order.iter().map(|&label| system.incoming().of(label));
        let first = arriving.flat_map(|cell| [cell, cell.across()]).find(differs);
        let cause = first.and_then(|cell| {
            let towards = Some(cell.label).filter(|_| cell.side == system.incoming());
            system.inputs(cell).into_iter().find_map(|input| self.cause(input, towards))
        });
        PathTable {
            table: solved.with_table(self.joined.clone()).into(),
            paths: self.paths,
            differing: system.cells().filter(differs).collect(),
            cause,
        }
    }

    /// Joins the values that came to `input` one by one, until the function after it tells the difference.
    fn cause(&self, input: Cell, towards: Option<Label>) -> Option<LawWitness> {
        let mut values = self.raisers[input].iter().cloned();
        let mut joined = values.next()?;
        for value in values {
            let function = (input.label, towards);
            let budget = &mut Budget::unlimited();
            let witness = LawWitness::work_out(&self.solved, function, [joined, value], budget)?;
            if !witness.is_distributive() {
                return Some(witness);
            }
            joined = witness.inputs[2].clone();
        }
        None
    }
}
