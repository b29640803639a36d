//! Which cell depends on which, whatever the values are.

use std::rc::Rc;

use crate::flow::Flow;
use crate::syntax::{Label, Program};
use crate::table::{Cell, Side};

/// The way in which values travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From init(S), along flow(S).
    Forward,
    /// From final(S), along flowᴿ(S).
    Backward,
}

/// The shape of a system of equations: a program's flow, followed in the direction of an analysis.
#[derive(Clone)]
pub struct System {
    /// That of the analysis.
    pub direction: Direction,
    /// The program whose blocks the flow is made of.
    pub program: Rc<Program>,
    /// The flow of the program, or of a statement that a run of it comes to.
    pub flow: Rc<Flow>,
    /// Whether an extremal label takes ι alone, as if no edge led there. Many course notes assume so.
    pub isolated: bool,
}

impl System {
    fn is_forward(&self) -> bool {
        self.direction == Direction::Forward
    }

    /// Every cell of the program, row by row.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        (0..2 * self.program.labels().len()).map(Cell::from_index)
    }

    /// The side of a block at which values arrive and are joined.
    pub fn incoming(&self) -> Side {
        if self.is_forward() { Side::Entry } else { Side::Exit }
    }

    /// Whether ι flows into `label`.
    pub fn is_extremal(&self, label: Label) -> bool {
        if self.is_forward() { label == self.flow.init } else { self.flow.is_final(label) }
    }

    fn is_cut_off(&self, label: Label) -> bool {
        self.isolated && self.is_extremal(label)
    }

    /// The labels whose values flow into `label`.
    pub fn sources(&self, label: Label) -> impl Iterator<Item = Label> {
        let flow = &self.flow;
        let sources =
            if self.is_forward() { flow.predecessors(label) } else { flow.successors(label) };
        let is_cut_off = self.is_cut_off(label);
        sources.filter(move |_| !is_cut_off)
    }

    /// The labels that the value of `label` flows into.
    pub fn dependents(&self, label: Label) -> impl Iterator<Item = Label> {
        let flow = &self.flow;
        let dependents =
            if self.is_forward() { flow.successors(label) } else { flow.predecessors(label) };
        dependents.filter(|&next| !self.is_cut_off(next))
    }

    /// If values pass from `source` to `label` along a branch: the test, with each outcome that takes it.
    pub fn branches(&self, source: Label, label: Label) -> impl Iterator<Item = (Label, bool)> {
        let edge = if self.is_forward() { (source, label) } else { (label, source) };
        self.flow.outcomes(edge).map(move |outcome| (edge.0, outcome))
    }

    /// The cells on the right-hand side of the equation for `cell`.
    pub fn inputs(&self, cell: Cell) -> Vec<Cell> {
        let sources = || self.sources(cell.label).map(|source| cell.side.other().of(source));
        if cell.side == self.incoming() { sources().collect() } else { vec![cell.across()] }
    }

    /// For each label, whether it heads a loop. A repeated label can close a cycle without any `while`.
    pub fn loop_heads(&self) -> Vec<bool> {
        let mut is_head: Vec<bool> =
            self.program.labels().map(|label| self.flow.is_loop_head(label)).collect();
        if self.program.repeats_a_label() {
            let mut is_passed = vec![false; is_head.len()];
            for label in self.best_order() {
                is_head[label.0] |= self.sources(label).any(|source| !is_passed[source.0]);
                is_passed[label.0] = true;
            }
        }
        is_head
    }

    /// Reverse postorder along the direction: as far as loops allow, a label comes after its sources.
    pub fn best_order(&self) -> Vec<Label> {
        enum Event {
            Enter(Label),
            Leave(Label),
        }
        let labels = || self.flow.labels.iter().copied();
        // The extremal labels are on top, so the search starts there. The rest catch what it cannot reach.
        let extremal = labels().filter(|&label| self.is_extremal(label));
        let mut stack: Vec<Event> = labels().chain(extremal).map(Event::Enter).collect();
        let mut is_seen = vec![false; self.program.labels().len()];
        let mut order = Vec::new();
        while let Some(event) = stack.pop() {
            match event {
                Event::Leave(label) => order.push(label),
                Event::Enter(label) if is_seen[label.0] => {}
                Event::Enter(label) => {
                    is_seen[label.0] = true;
                    stack.push(Event::Leave(label));
                    // What lies beyond a loop is visited before its body, and so ends up after it.
                    let first = stack.len();
                    stack.extend(self.dependents(label).map(Event::Enter));
                    if !self.is_forward() {
                        stack[first..].reverse();
                    }
                }
            }
        }
        order.reverse();
        order
    }
}
