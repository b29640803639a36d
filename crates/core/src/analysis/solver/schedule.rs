//! Which cells each step of a strategy computes. Nothing here knows their values.

use super::method::{Method, Strategy};
use super::progress::Progress;
use crate::analysis::system::System;
use crate::syntax::Label;
use crate::table::{Cell, Table};

/// The bookkeeping of a strategy.
pub(super) struct Schedule {
    strategy: Strategy,
    order: Vec<Label>,
    /// A cell is stale if an input has changed since it was last computed. Any other would come out the same.
    is_stale: Table<bool>,
    /// The stale cells as a list, which only the simultaneous strategy keeps.
    stale: Vec<Cell>,
    is_on_worklist: Vec<bool>,
    has_pass_changed: bool,
}

impl Schedule {
    /// A schedule with every cell still to be computed.
    pub fn new(system: &System, method: Method, progress: &mut Progress) -> Self {
        let order = method.order.labels(system);
        let mut stale = Vec::new();
        match method.strategy {
            Strategy::Simultaneous => stale.extend(system.cells()),
            Strategy::RoundRobin | Strategy::Worklist => progress.waiting.extend(&order),
        }
        if method.strategy == Strategy::RoundRobin {
            progress.passes += 1;
        }
        let labels = system.program.labels().len();
        Self {
            strategy: method.strategy,
            order,
            is_stale: Table::filled(labels, true),
            stale,
            is_on_worklist: vec![true; labels],
            has_pass_changed: false,
        }
    }

    /// Starts a step, and puts its cells in `cells` with the first on top.
    pub fn begin_step(&mut self, system: &System, progress: &mut Progress, cells: &mut Vec<Cell>) {
        progress.changed.clear();
        progress.widened.clear();
        progress.added.clear();
        if self.strategy == Strategy::Simultaneous {
            progress.evaluations += 2 * self.order.len() as u64;
            self.stale.sort_unstable();
            cells.extend(self.stale.drain(..).rev());
            return;
        }
        if self.strategy == Strategy::RoundRobin && progress.waiting.is_empty() {
            progress.waiting.extend(&self.order);
            progress.passes += 1;
            self.has_pass_changed = false;
        }
        progress.visited = progress.waiting.pop_front();
        if let Some(label) = progress.visited {
            self.is_on_worklist[label.0] = false;
            progress.evaluations += 2;
            // Values arrive at one side first. The other side reads that, so it is only ever stale after it.
            let arriving = system.incoming().of(label);
            if self.is_stale[arriving] {
                cells.push(arriving.across());
                cells.push(arriving);
            }
        }
    }

    /// Says whether `cell` needs computing, and counts it as computed.
    pub fn take_if_stale(&mut self, cell: Cell) -> bool {
        std::mem::take(&mut self.is_stale[cell])
    }

    /// Notes that `cell` has changed, which makes stale the cells that read it.
    pub fn note_change(&mut self, system: &System, progress: &mut Progress, cell: Cell) {
        progress.changed.push(cell);
        self.has_pass_changed = true;
        if cell.side == system.incoming() {
            return self.make_stale(cell.across());
        }
        for next in system.dependents(cell.label) {
            self.make_stale(system.incoming().of(next));
            if self.strategy == Strategy::Worklist && !self.is_on_worklist[next.0] {
                self.is_on_worklist[next.0] = true;
                progress.added.push(next);
                progress.waiting.push_back(next);
            }
        }
    }

    fn make_stale(&mut self, cell: Cell) {
        if self.strategy == Strategy::Simultaneous && !self.is_stale[cell] {
            self.stale.push(cell);
        }
        self.is_stale[cell] = true;
    }

    /// Whether the step that has just ended shows that nothing more can change.
    pub fn is_stable(&self, progress: &Progress) -> bool {
        match self.strategy {
            Strategy::Simultaneous => progress.changed.is_empty(),
            Strategy::RoundRobin => progress.waiting.is_empty() && !self.has_pass_changed,
            Strategy::Worklist => progress.waiting.is_empty(),
        }
    }
}
