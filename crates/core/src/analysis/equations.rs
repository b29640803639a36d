//! The equations of an analysis on a program, and a table that is meant to solve them.

use std::borrow::Borrow;
use std::ops::Index;
use std::rc::Rc;

use derive_where::derive_where;

use super::framework::{DataFlowAnalysis, Value};
use super::system::System;
use crate::budget::Budget;
use crate::diagnostic::Result;
use crate::lattice::Lattice;
use crate::syntax::{Label, Program};
use crate::table::{Cell, Table};

/// One equation for each cell. Their right-hand sides make up the operator F.
#[derive_where(Clone)]
pub struct Equations<A: ?Sized> {
    /// Which cell depends on which.
    pub system: System,
    /// The lattice and the functions.
    pub analysis: Rc<A>,
    /// The work after which solving them is given up.
    pub work_limit: u64,
}

impl<A: DataFlowAnalysis + ?Sized> Equations<A> {
    /// The right-hand side of the equation for `cell`, with the other cells read through `value`.
    pub fn right_hand_side<V: Borrow<Value<A>>>(
        &self,
        cell: Cell,
        value: impl Fn(Cell) -> V,
        budget: &mut Budget,
    ) -> Result<Value<A>> {
        let Self { system, analysis, .. } = self;
        if cell.side != system.incoming() {
            return analysis.transfer(cell.label, value(cell.across()).borrow(), budget);
        }
        // Starting from the first term and not from ⊥ lets a cell with one input share its memory.
        let mut joined = system.is_extremal(cell.label).then(|| analysis.extremal_value());
        for source in system.sources(cell.label) {
            let leaving = value(cell.side.other().of(source));
            let arriving = self.along_edge(source, cell.label, leaving.borrow(), budget)?;
            self.add_term(&mut joined, arriving);
        }
        Ok(joined.unwrap_or_else(|| analysis.lattice().bottom()))
    }

    /// What arrives at `label` when `leaving` leaves `source`.
    pub fn along_edge(
        &self,
        source: Label,
        label: Label,
        leaving: &Value<A>,
        budget: &mut Budget,
    ) -> Result<Value<A>> {
        let mut refined = None;
        for (test, outcome) in self.system.branches(source, label) {
            self.add_term(&mut refined, self.analysis.refine(test, outcome, leaving, budget)?);
        }
        Ok(refined.unwrap_or_else(|| leaving.clone()))
    }

    fn add_term(&self, joined: &mut Option<Value<A>>, term: Value<A>) {
        match joined {
            Some(joined) => {
                self.analysis.lattice().join(joined, &term);
            }
            None => *joined = Some(term),
        }
    }

    /// A table with `value` in every cell.
    pub fn filled(&self, value: Value<A>) -> Table<Value<A>> {
        Table::filled(self.system.program.labels().len(), value)
    }
}

/// A table with the equations that it is meant to solve. It may be half worked out, or edited.
#[derive_where(Clone)]
pub struct Solution<A: DataFlowAnalysis + ?Sized> {
    /// The equations.
    pub equations: Equations<A>,
    /// The value of each cell.
    pub table: Table<Value<A>>,
    /// Whether widening has had a part in the table, which may then be above the least solution.
    pub is_widened: bool,
}

impl<A: DataFlowAnalysis + ?Sized> Index<Cell> for Solution<A> {
    type Output = Value<A>;

    fn index(&self, cell: Cell) -> &Value<A> {
        &self.table[cell]
    }
}

impl<A: DataFlowAnalysis + ?Sized> Solution<A> {
    /// The lattice and the functions.
    pub fn analysis(&self) -> &A {
        &self.equations.analysis
    }

    /// The lattice of its values.
    pub fn lattice(&self) -> &A::Lattice {
        self.equations.analysis.lattice()
    }

    /// The program that it is about.
    pub fn program(&self) -> &Rc<Program> {
        &self.equations.system.program
    }

    /// Which cell depends on which.
    pub fn system(&self) -> &System {
        &self.equations.system
    }

    /// The right-hand side of the equation for `cell`, on this table.
    pub fn right_hand_side(&self, cell: Cell, budget: &mut Budget) -> Result<Value<A>> {
        self.equations.right_hand_side(cell, |input| &self.table[input], budget)
    }

    /// The cells in which `other` has another value, row by row.
    pub fn differences(&self, other: &Self) -> Vec<Cell> {
        self.table.cells().filter(|&cell| self[cell] != other[cell]).collect()
    }

    /// Another table for the same equations.
    pub fn with_table(&self, table: Table<Value<A>>) -> Self {
        Self { equations: self.equations.clone(), table, is_widened: false }
    }
}
