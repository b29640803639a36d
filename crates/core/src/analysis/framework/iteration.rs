//! The textbook's ways of solving the equations, one visible step at a time.

use std::collections::VecDeque;

use super::{Cell, FactTable, Start, System};
use crate::syntax::Label;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    /// A step applies F to all 2n cells at once.
    #[default]
    Simultaneous,
    /// A step updates the next label of a pass, until a whole pass changes nothing.
    RoundRobin,
    /// A step updates the first label of the worklist, and adds those that depend on it.
    Worklist,
}

/// The order of a pass, or of the first worklist.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    ByLabel,
    Reverse,
    Best,
}

impl Order {
    fn of(self, system: &System) -> Vec<Label> {
        if self == Self::Best {
            return system.best_order();
        }
        // Numbers in their order, and then names as they appear.
        let number = |label: Label| system.program.label_name(label).parse().unwrap_or(usize::MAX);
        let mut keyed: Vec<(Label, Label)> =
            system.program.labels().map(|label| (Label(number(label)), label)).collect();
        keyed.sort();
        if self == Self::Reverse {
            keyed.reverse();
        }
        keyed.into_iter().map(|(_, label)| label).collect()
    }
}

/// Where an iteration is, and what its last step did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub steps: u64,
    /// Equations evaluated so far.
    pub evaluations: u64,
    /// Passes begun, in a round-robin.
    pub passes: u64,
    /// The table is known to be a fixed point.
    pub finished: bool,
    pub visited: Option<Label>,
    pub changed: Vec<Cell>,
    /// What the last step put on the worklist.
    pub added: Vec<Label>,
    /// The worklist, or the rest of this pass.
    pub waiting: VecDeque<Label>,
}

pub struct Iteration {
    pub table: Box<dyn FactTable>,
    pub progress: Progress,
    strategy: Strategy,
    order: Vec<Label>,
    is_waiting: Vec<bool>,
    pass_changed: bool,
}

impl Iteration {
    /// An iteration on the equations of `table`.
    pub fn new(table: &dyn FactTable, strategy: Strategy, order: Order, start: Start) -> Self {
        let order = order.of(table.system());
        let waiting = if strategy == Strategy::Simultaneous {
            VecDeque::new()
        } else {
            order.iter().copied().collect()
        };
        let progress = Progress {
            waiting,
            passes: u64::from(strategy == Strategy::RoundRobin),
            ..Progress::default()
        };
        Self {
            table: table.filled(start),
            progress,
            strategy,
            is_waiting: vec![true; order.len()],
            order,
            pass_changed: false,
        }
    }

    /// Takes a step unless it has finished, and gives the number of equations really computed.
    pub fn step(&mut self) -> u64 {
        if self.progress.finished {
            return 0;
        }
        self.progress.steps += 1;
        match self.strategy {
            Strategy::Simultaneous => return self.apply_f(),
            Strategy::RoundRobin => self.continue_pass(),
            Strategy::Worklist => self.take_from_worklist(),
        }
        2
    }

    /// Only a cell with an input that has just changed can change, so the others are not computed.
    fn apply_f(&mut self) -> u64 {
        let (system, cells) = (self.table.system(), 2 * self.order.len());
        let mut stale: Vec<usize> =
            if self.progress.steps == 1 { (0..cells).collect() } else { Vec::new() };
        for &Cell { label, side } in &self.progress.changed {
            if side == system.incoming() {
                stale.push(side.other().of(label).index());
            } else {
                stale.extend(system.dependents(label).map(|next| side.other().of(next).index()));
            }
        }
        stale.sort();
        stale.dedup();
        let stale: Vec<Cell> = stale.into_iter().map(Cell::from_index).collect();
        self.progress.changed = self.table.update(&stale);
        self.progress.evaluations += cells as u64;
        self.progress.finished = self.progress.changed.is_empty();
        stale.len() as u64 + 1
    }

    fn continue_pass(&mut self) {
        if self.progress.waiting.is_empty() {
            self.progress.waiting.extend(&self.order);
            self.progress.passes += 1;
            self.pass_changed = false;
        }
        self.visit_next();
        self.pass_changed |= !self.progress.changed.is_empty();
        self.progress.finished = self.progress.waiting.is_empty() && !self.pass_changed;
    }

    fn take_from_worklist(&mut self) {
        let label = self.visit_next();
        let (system, progress) = (self.table.system(), &mut self.progress);
        self.is_waiting[label.0] = false;
        progress.added.clear();
        if progress.changed.contains(&system.incoming().other().of(label)) {
            progress.added.extend(
                system
                    .dependents(label)
                    .filter(|next| !std::mem::replace(&mut self.is_waiting[next.0], true)),
            );
        }
        progress.waiting.extend(&progress.added);
        progress.finished = progress.waiting.is_empty();
    }

    /// Updates the side of the next label where values arrive, and then the other.
    fn visit_next(&mut self) -> Label {
        let label = self.progress.waiting.pop_front().unwrap_or_default();
        let incoming = self.table.system().incoming();
        self.progress.changed = self.table.update(&[incoming.of(label)]);
        self.progress.changed.extend(self.table.update(&[incoming.other().of(label)]));
        self.progress.evaluations += 2;
        self.progress.visited = Some(label);
        label
    }
}
