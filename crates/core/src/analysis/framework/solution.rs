//! A table of any analysis, behind one interface for the views and the step-by-step solvers.

use std::rc::Rc;

use super::{Cell, Equations, Fact, Facts, Framework, System, Table};
use crate::syntax::Label;

/// The end of the lattice that an iteration starts from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Start {
    #[default]
    Bottom,
    Top,
}

/// A table with the equations that it is meant to solve.
pub struct Solution<F: Framework> {
    pub equations: Rc<Equations<F>>,
    pub table: Table<F::Value>,
}

/// A [`Solution`] whose lattice is hidden behind [`Fact`]s.
pub trait FactTable {
    fn system(&self) -> &System;
    fn facts(&self, cell: Cell) -> Facts<'_>;
    fn kill_and_gen(&self, label: Label) -> Option<[Facts<'_>; 2]>;
    /// ι
    fn extremal_value(&self) -> Vec<Fact>;
    /// The right-hand side of the equation for `cell`, with the other cells read through `facts`.
    fn right_hand_side(&self, cell: Cell, facts: &dyn Fn(Cell) -> Vec<Fact>) -> Vec<Fact>;
    /// Evaluates the equations for `cells` all at once, and gives those that changed.
    fn update(&mut self, cells: &[Cell]) -> Vec<Cell>;
    /// A table of the same equations with ⊥ or ⊤ everywhere.
    fn filled(&self, start: Start) -> Box<dyn FactTable>;
    /// The least solution of the constraints, found without this table, and the cells where it differs.
    fn least_of_constraints(&self) -> (Box<dyn FactTable>, Vec<Cell>);
    /// How many cells are not those of the least solution.
    fn cells_above_least(&self) -> usize;
    fn duplicate(&self) -> Box<dyn FactTable>;
}

impl<F: Framework> Solution<F> {
    pub fn least(system: System, framework: Rc<F>) -> Self {
        let equations = Rc::new(Equations { system, framework });
        Self { table: equations.least(), equations }
    }

    pub fn with_table(&self, table: Table<F::Value>) -> Self {
        Self { equations: self.equations.clone(), table }
    }
}

impl<F: Framework> FactTable for Solution<F> {
    fn system(&self) -> &System {
        &self.equations.system
    }

    fn facts(&self, cell: Cell) -> Facts<'_> {
        self.equations.framework.facts(&self.table[cell])
    }

    fn kill_and_gen(&self, label: Label) -> Option<[Facts<'_>; 2]> {
        self.equations.framework.kill_and_gen(label)
    }

    fn extremal_value(&self) -> Vec<Fact> {
        let framework = &self.equations.framework;
        framework.facts(&framework.extremal_value()).collect()
    }

    fn right_hand_side(&self, cell: Cell, facts: &dyn Fn(Cell) -> Vec<Fact>) -> Vec<Fact> {
        let framework = &self.equations.framework;
        framework
            .facts(&self.equations.right_hand_side(cell, &|input| framework.value(&facts(input))))
            .collect()
    }

    fn update(&mut self, cells: &[Cell]) -> Vec<Cell> {
        let values: Vec<F::Value> =
            cells.iter().map(|&cell| self.equations.evaluate(cell, &self.table)).collect();
        let mut changed = Vec::new();
        for (&cell, value) in cells.iter().zip(values) {
            if self.table[cell] != value {
                self.table[cell] = value;
                changed.push(cell);
            }
        }
        changed
    }

    fn filled(&self, start: Start) -> Box<dyn FactTable> {
        let framework = &self.equations.framework;
        Box::new(self.with_table(self.equations.filled(if start == Start::Top {
            framework.top()
        } else {
            framework.bottom()
        })))
    }

    fn least_of_constraints(&self) -> (Box<dyn FactTable>, Vec<Cell>) {
        let table = self.equations.least_of_constraints();
        let differing = table.cells().filter(|&cell| table[cell] != self.table[cell]).collect();
        (Box::new(self.with_table(table)), differing)
    }

    fn cells_above_least(&self) -> usize {
        let least = self.equations.least();
        least.cells().filter(|&cell| least[cell] != self.table[cell]).count()
    }

    fn duplicate(&self) -> Box<dyn FactTable> {
        Box::new(self.with_table(self.table.clone()))
    }
}
