//! The equations of a framework over a flow, and two separate ways to their least solution.

use std::rc::Rc;

use super::{Cell, Definition, Direction, Framework, Side, Table};
use crate::flow::{Flow, targets};
use crate::syntax::{Label, Program};

/// Which cell depends on which, whatever the values are.
#[derive(Clone)]
pub struct System {
    pub definition: &'static Definition,
    pub program: Rc<Program>,
    pub flow: Rc<Flow>,
    /// An extremal label takes ι alone, as if no edge led there.
    pub isolated: bool,
}

impl System {
    fn is_forward(&self) -> bool {
        self.definition.direction == Direction::Forward
    }

    /// The side of a block at which values arrive and are joined.
    pub fn incoming(&self) -> Side {
        if self.is_forward() { Side::Entry } else { Side::Exit }
    }

    pub fn is_extremal(&self, label: Label) -> bool {
        if self.is_forward() { label == self.flow.init } else { self.flow.is_final(label) }
    }

    /// The labels whose values flow into `label`.
    pub fn sources(&self, label: Label) -> impl Iterator<Item = Label> {
        let cut_off = self.isolated && self.is_extremal(label);
        targets(if self.is_forward() { &self.flow.reversed } else { &self.flow.edges }, label)
            .filter(move |_| !cut_off)
    }

    /// The labels that the value of `label` flows into.
    pub fn dependents(&self, label: Label) -> impl Iterator<Item = Label> {
        let edges = if self.is_forward() { &self.flow.edges } else { &self.flow.reversed };
        targets(edges, label).filter(|&next| !(self.isolated && self.is_extremal(next)))
    }

    /// The cells on the right-hand side of the equation for `cell`.
    pub fn inputs(&self, cell: Cell) -> Vec<Cell> {
        let other = cell.side.other();
        if cell.side == self.incoming() {
            self.sources(cell.label).map(|label| other.of(label)).collect()
        } else {
            vec![other.of(cell.label)]
        }
    }

    /// Reverse postorder along the direction: as far as loops allow, a label comes after its sources.
    pub fn best_order(&self) -> Vec<Label> {
        let mut seen = vec![false; self.program.labels().len()];
        let mut order = Vec::new();
        let mut stack: Vec<(Label, bool)> =
            self.flow.labels.iter().map(|&label| (label, false)).collect();
        stack.extend(
            self.flow
                .labels
                .iter()
                .filter(|&&label| self.is_extremal(label))
                .map(|&label| (label, false)),
        );
        while let Some((label, finished)) = stack.pop() {
            if finished {
                order.push(label);
            } else if !std::mem::replace(&mut seen[label.0], true) {
                stack.push((label, true));
                // What lies beyond a loop is visited before its body, and so ends up after it.
                let from = stack.len();
                stack.extend(self.dependents(label).map(|next| (next, false)));
                if !self.is_forward() {
                    stack[from..].reverse();
                }
            }
        }
        order.reverse();
        order
    }
}

pub struct Equations<F> {
    pub system: System,
    pub framework: Rc<F>,
}

impl<F: Framework> Equations<F> {
    /// One component of F, with the other cells read through `value`.
    pub fn right_hand_side(&self, cell: Cell, value: &dyn Fn(Cell) -> F::Value) -> F::Value {
        let (Cell { label, side }, framework) = (cell, &self.framework);
        if side != self.system.incoming() {
            return framework.transfer(label, &value(side.other().of(label)));
        }
        let extremal = self.system.is_extremal(label).then(|| framework.extremal_value());
        let arriving = self.system.sources(label).map(|source| value(side.other().of(source)));
        let joined = extremal.into_iter().chain(arriving).reduce(|mut joined, other| {
            framework.join(&mut joined, &other);
            joined
        });
        joined.unwrap_or_else(|| framework.bottom())
    }

    pub fn evaluate(&self, cell: Cell, table: &Table<F::Value>) -> F::Value {
        self.right_hand_side(cell, &|input| table[input].clone())
    }

    pub fn filled(&self, value: F::Value) -> Table<F::Value> {
        Table::filled(self.system.program.labels().len(), value)
    }

    /// lfp(F)
    pub fn least(&self) -> Table<F::Value> {
        self.fixed_point(self.filled(self.framework.bottom()))
    }

    /// gfp(F)
    pub fn greatest(&self) -> Table<F::Value> {
        self.fixed_point(self.filled(self.framework.top()))
    }

    /// Solves the equations by passes in the best order, over just the labels whose sources changed.
    fn fixed_point(&self, mut table: Table<F::Value>) -> Table<F::Value> {
        let (order, incoming) = (self.system.best_order(), self.system.incoming());
        let mut stale = vec![true; self.system.program.labels().len()];
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &label in &order {
                if !std::mem::take(&mut stale[label.0]) {
                    continue;
                }
                let (arriving, leaving) = (incoming.of(label), incoming.other().of(label));
                table[arriving] = self.evaluate(arriving, &table);
                let value = self.evaluate(leaving, &table);
                if value != table[leaving] {
                    table[leaving] = value;
                    self.system.dependents(label).for_each(|next| stale[next.0] = true);
                    changed = true;
                }
            }
        }
        table
    }

    /// The least solution of the constraints. No equation is used: starting from ⊥, the left side of
    /// any constraint that fails is raised just enough to meet it.
    pub fn least_of_constraints(&self) -> Table<F::Value> {
        let (system, framework, incoming) = (&self.system, &self.framework, self.system.incoming());
        let mut table = self.filled(framework.bottom());
        let raise = |value: &mut F::Value, bound: &F::Value| {
            let before = value.clone();
            framework.join(value, bound);
            *value != before
        };
        let order = system.best_order();
        for &label in order.iter().filter(|&&label| system.is_extremal(label)) {
            raise(&mut table[incoming.of(label)], &framework.extremal_value());
        }
        let mut unchecked = vec![true; system.program.labels().len()];
        while order.iter().any(|label| unchecked[label.0]) {
            for &label in &order {
                if !std::mem::take(&mut unchecked[label.0]) {
                    continue;
                }
                let bound = framework.transfer(label, &table[incoming.of(label)]);
                raise(&mut table[incoming.other().of(label)], &bound);
                let leaving = table[incoming.other().of(label)].clone();
                for next in system.dependents(label) {
                    unchecked[next.0] |= raise(&mut table[incoming.of(next)], &leaving);
                }
            }
        }
        table
    }
}
