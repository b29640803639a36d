//! Tables and solvers of any analysis behind one interface each, so that front ends need no type parameter.
//!
//! A value leaves as a [`Written`] list and comes in as typed text, and so the lattice stays hidden.

use super::any_values::{AnyValue, AnyValues};
use super::equations::Solution;
use super::framework::{DataFlowAnalysis, Value};
use super::kill_gen_sets::KillGenSets;
use super::reason::Firing;
use super::solver::{Method, Progress, Solver, Status};
use super::system::System;
use crate::diagnostic;
use crate::lattice::{Answer, Comparison, Lattice, Notation, Symbols, Written};
use crate::notation::{Printer, Text};
use crate::syntax::Label;
use crate::table::{Cell, Side, Table};
use std::borrow::Cow;

/// The work that marking one answer may spend on each way to show that it is safe.
const MARKING_WORK: u64 = 200_000;

/// A [`Solution`] of any analysis.
pub trait AnyTable: AnyValues {
    /// The analysis, the program, and which cell depends on which.
    fn system(&self) -> &System;

    /// The signs of the lattice.
    fn symbols(&self) -> Symbols;

    /// How a value might be typed.
    fn example(&self) -> String;

    /// The value in `cell`.
    fn value<'a>(&'a self, cell: Cell, printer: Printer<'a>) -> Written<'a>;

    /// ι
    fn extremal_value(&self, printer: Printer) -> Text;

    /// kill and gen, if the analysis has them.
    fn kill_gen(&self) -> Option<&KillGenSets>;

    /// f_ℓ applied to `operand`, as a formula.
    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text;

    /// What passes to one branch of `test` when `operand` leaves it, as a formula.
    fn write_refinement(&self, test: Label, outcome: bool, operand: Text, printer: Printer)
    -> Text;

    /// The value of the right-hand side of the equation for `cell`, on this table.
    fn right_hand_side(&self, cell: Cell, printer: Printer) -> diagnostic::Result<Text>;

    /// Holds a typed `answer` against the value in `cell`. An error says why it cannot be read.
    fn compare(&self, cell: Cell, answer: &str, printer: Printer) -> Result<Comparison, String>;

    /// Whether the equation for `cell` holds when each cell that has a readable answer takes that answer.
    fn holds_with<'a>(&self, cell: Cell, answers: &dyn Fn(Cell) -> Option<&'a str>) -> bool;

    /// Whether the answer for `cell` is known to be at or above the least solution. After widening, one
    /// that is below this table can be.
    fn is_safe<'a>(&self, cell: Cell, answers: &dyn Fn(Cell) -> Option<&'a str>) -> bool;

    /// The clauses that the block at `label` applies to what flows into it, if the analysis has clauses.
    fn firings(&self, label: Label, printer: Printer) -> Option<Vec<Firing>>;

    /// Whether this table, once it is solved, says that no run comes to the block at `label`.
    fn is_unreachable(&self, label: Label) -> bool;

    /// Whether the branches of a test learn from it.
    fn refines(&self) -> bool;

    /// Whether the lattice has infinite chains, so that [`Method::widening`] makes a difference.
    fn needs_widening(&self) -> bool;

    /// Whether widening has had a part in this table, which may then be above the least solution.
    fn is_widened(&self) -> bool;

    /// A new solver for the same equations. It does not look at this table.
    fn solver(&self, method: Method) -> Box<dyn AnySolver>;

    /// Solves the same equations by `method`, and gives the result with the cells where it differs from this table.
    fn solve_again(&self, method: Method) -> diagnostic::Result<(Box<dyn AnyTable>, Vec<Cell>)>;

    /// A copy of this table.
    fn duplicate(&self) -> Box<dyn AnyTable>;

    /// A copy of this table with other values in some cells.
    fn with_values(&self, values: &[(Cell, AnyValue)]) -> Box<dyn AnyTable>;
}

/// A [`Solver`] of any analysis.
pub trait AnySolver {
    /// The table as it stands.
    fn table(&self) -> &dyn AnyTable;

    /// Where the solver is.
    fn progress(&self) -> &Progress;

    /// Works until `last_step` steps have been taken, or solving ends, or about `allowance` work is done.
    fn advance(&mut self, last_step: u64, allowance: u64);

    /// Takes one whole step, unless solving has ended.
    fn step(&mut self) {
        self.advance(self.progress().steps + 1, u64::MAX);
    }

    /// Works to the end without a pause, and gives the result or the reason why there is none.
    fn finish(&mut self) -> diagnostic::Result<Box<dyn AnyTable>> {
        self.advance(u64::MAX, u64::MAX);
        match &self.progress().status {
            Status::Failed(failure) => Err(failure.problem(&self.table().system().program)),
            _ => Ok(self.table().duplicate()),
        }
    }
}

impl<A: DataFlowAnalysis> Solution<A> {
    fn lattice(&self) -> &A::Lattice {
        self.equations.analysis.lattice()
    }

    fn text(&self, value: &Value<A>, printer: Printer) -> Text {
        self.lattice().write(value, printer).text(printer)
    }

    fn read(&self, answer: &str) -> Result<Answer<Value<A>>, String> {
        self.lattice().read(answer, &self.system().program)
    }

    /// The least value of `cell`, if iteration without widening soon finds it.
    fn least(&self, cell: Cell) -> Option<Value<A>> {
        let method = Method { widening: false, ..Method::FASTEST };
        let mut solver = Solver::new(self.equations.clone(), method);
        solver.advance(u64::MAX, MARKING_WORK);
        solver.progress().is_finished().then(|| solver.solution().table[cell].clone())
    }

    /// Whether `value` is soon seen to meet the constraint of `cell`, and those of all the cells that it depends on.
    fn solves_constraints<'a>(
        &'a self,
        cell: Cell,
        value: &dyn Fn(Cell) -> Cow<'a, Value<A>>,
    ) -> bool {
        let mut is_seen = Table::filled(self.system().program.labels().len(), false);
        let (mut waiting, mut work) = (vec![cell], 0);
        while let Some(cell) = waiting.pop() {
            if !std::mem::replace(&mut is_seen[cell], true) {
                let right = self.equations.right_hand_side(cell, value, &mut work);
                let holds = right.is_ok_and(|right| self.lattice().is_below(&right, &value(cell)));
                if !holds || work > MARKING_WORK {
                    return false;
                }
                waiting.extend(self.system().inputs(cell));
            }
        }
        true
    }
}

impl<A: DataFlowAnalysis> AnyTable for Solution<A> {
    fn system(&self) -> &System {
        &self.equations.system
    }

    fn symbols(&self) -> Symbols {
        self.lattice().symbols()
    }

    fn example(&self) -> String {
        self.lattice().example()
    }

    fn value<'a>(&'a self, cell: Cell, printer: Printer<'a>) -> Written<'a> {
        self.lattice().write(&self.table[cell], printer)
    }

    fn extremal_value(&self, printer: Printer) -> Text {
        self.text(&self.equations.analysis.extremal_value(), printer)
    }

    fn kill_gen(&self) -> Option<&KillGenSets> {
        self.equations.analysis.kill_gen()
    }

    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        self.equations.analysis.write_transfer(label, operand, printer)
    }

    fn write_refinement(
        &self,
        test: Label,
        outcome: bool,
        operand: Text,
        printer: Printer,
    ) -> Text {
        self.equations.analysis.write_refinement(test, outcome, operand, printer)
    }

    fn right_hand_side(&self, cell: Cell, printer: Printer) -> diagnostic::Result<Text> {
        let value = self.right_hand_value(cell, &mut 0)?;
        Ok(self.text(&value, printer))
    }

    fn compare(&self, cell: Cell, answer: &str, printer: Printer) -> Result<Comparison, String> {
        Ok(self.lattice().compare(&self.read(answer)?, &self.table[cell], printer))
    }

    fn holds_with<'a>(&self, cell: Cell, answers: &dyn Fn(Cell) -> Option<&'a str>) -> bool {
        let answer = |cell| answers(cell).and_then(|text| self.read(text).ok());
        let value = |cell| match answer(cell) {
            Some(answer) => Cow::Owned(answer.value),
            None => Cow::Borrowed(&self.table[cell]),
        };
        let left = answer(cell).unwrap_or_else(|| Answer::new(self.table[cell].clone()));
        let right = self.equations.right_hand_side(cell, value, &mut 0);
        right.is_ok_and(|right| Answer::new(right) == left)
    }

    fn is_safe<'a>(&self, cell: Cell, answers: &dyn Fn(Cell) -> Option<&'a str>) -> bool {
        let value = |cell| match answers(cell).and_then(|text| self.read(text).ok()) {
            Some(answer) => Cow::Owned(answer.value),
            None => Cow::Borrowed(&self.table[cell]),
        };
        let covers = |lower: &Value<A>| self.lattice().is_below(lower, &value(cell));
        covers(&self.table[cell])
            || (self.is_widened
                && (self.solves_constraints(cell, &value)
                    || self.least(cell).is_some_and(|least| covers(&least))))
    }

    fn firings(&self, label: Label, printer: Printer) -> Option<Vec<Firing>> {
        let incoming = &self.table[self.system().incoming().of(label)];
        self.equations.analysis.firings(label, incoming, printer)
    }

    fn is_unreachable(&self, label: Label) -> bool {
        self.system().incoming() == Side::Entry
            && self.lattice().means_no_run(&self.table[Side::Entry.of(label)])
    }

    fn refines(&self) -> bool {
        self.equations.analysis.refines()
    }

    fn needs_widening(&self) -> bool {
        self.lattice().needs_widening()
    }

    fn is_widened(&self) -> bool {
        self.is_widened
    }

    fn solver(&self, method: Method) -> Box<dyn AnySolver> {
        Box::new(Solver::new(self.equations.clone(), method))
    }

    fn solve_again(&self, method: Method) -> diagnostic::Result<(Box<dyn AnyTable>, Vec<Cell>)> {
        let solved = Solver::new(self.equations.clone(), method).finish();
        let solved = solved.map_err(|failure| failure.problem(&self.system().program))?;
        let differing = self.table.cells().filter(|&cell| solved.table[cell] != self.table[cell]);
        let differing = differing.collect();
        Ok((Box::new(solved), differing))
    }

    fn duplicate(&self) -> Box<dyn AnyTable> {
        Box::new(Self { is_widened: self.is_widened, ..self.with_table(self.table.clone()) })
    }

    fn with_values(&self, values: &[(Cell, AnyValue)]) -> Box<dyn AnyTable> {
        let mut table = self.table.clone();
        for (cell, value) in values {
            table[*cell] = value.typed::<Value<A>>().clone();
        }
        Box::new(self.with_table(table))
    }
}

impl<A: DataFlowAnalysis> AnySolver for Solver<A> {
    fn table(&self) -> &dyn AnyTable {
        self.solution()
    }

    fn progress(&self) -> &Progress {
        Solver::progress(self)
    }

    fn advance(&mut self, last_step: u64, allowance: u64) {
        Solver::advance(self, last_step, allowance);
    }
}
