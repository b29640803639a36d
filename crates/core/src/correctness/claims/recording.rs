//! A run, with the steps at which each label ran and each variable was assigned. What a claim asks
//! about the past or the future is then a binary search.

use std::ops::Range;
use std::rc::Rc;

use crate::budget::Budget;
use crate::semantics::{Configuration, Halt, Machine, Semantics, State};
use crate::syntax::{Label, Variable};
use crate::table::{Cell, Side};

/// The work that a step may take on average, before a recording is cut short.
const WORK_PER_STEP: u64 = 40;

/// The entry or the exit of a block, at one time in a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    /// The steps made before it.
    pub steps: u64,
    /// The cell that speaks of it.
    pub cell: Cell,
}

/// The first steps of a run. They are numbered from 0, so those before a point are `0..point.steps`.
pub struct Recording {
    pub semantics: Rc<Semantics>,
    pub start: State,
    /// Why the run stops, if it does so within the recording.
    pub halt: Option<Halt>,
    frontier: Configuration,
    most_steps: u64,
    budget: Budget,
    labels: Vec<u32>,
    by_label: Vec<Vec<u32>>,
    by_variable: Vec<Vec<u32>>,
}

/// The part of the ascending `steps` that is within `range`.
fn between(steps: &[u32], range: Range<u64>) -> &[u32] {
    let before = |end: u64| steps.partition_point(|&step| u64::from(step) < end);
    &steps[before(range.start)..before(range.end.max(range.start))]
}

impl Recording {
    pub fn new(
        semantics: &Rc<Semantics>,
        start: State,
        most_steps: u64,
        budget: &mut Budget,
    ) -> Self {
        budget.spend(start.copying_work() + 4 * semantics.program.labels().len() as u64);
        Self {
            semantics: semantics.clone(),
            frontier: semantics.start(start.clone()),
            start,
            halt: None,
            most_steps,
            budget: Budget::of(WORK_PER_STEP * most_steps),
            labels: Vec::new(),
            by_label: vec![Vec::new(); semantics.program.labels().len()],
            by_variable: vec![Vec::new(); semantics.program.variables().len()],
        }
    }

    pub fn steps(&self) -> u64 {
        self.labels.len() as u64
    }

    pub fn is_finished(&self) -> bool {
        self.halt.is_some() || self.steps() >= self.most_steps || self.budget.is_exhausted()
    }

    /// Records the next step.
    pub fn take_step(&mut self, budget: &mut Budget) {
        let Some(label) = self.semantics.label(&self.frontier) else { return };
        let before = self.budget.spent();
        self.budget.spend(3);
        self.halt = self.semantics.counted_step(&mut self.frontier, &mut self.budget).err();
        budget.spend(self.budget.spent() - before);
        if self.halt.is_none() {
            let step = self.labels.len() as u32;
            self.labels.push(label.0 as u32);
            self.by_label[label.0].push(step);
            if let Some(variable) = self.semantics.program.block(label).assigns() {
                self.by_variable[variable.0].push(step);
            }
            self.halt = self.frontier.statement.is_none().then_some(Halt::Terminated);
        }
    }

    /// The label that the recorded `step` executes.
    pub fn label(&self, step: u32) -> Label {
        Label(self.labels[step as usize] as usize)
    }

    /// The steps within `range` that execute `label`.
    pub fn executions(&self, label: Label, range: Range<u64>) -> &[u32] {
        between(&self.by_label[label.0], range)
    }

    /// The steps within `range` that assign `variable`.
    pub fn assignments(&self, variable: Variable, range: Range<u64>) -> &[u32] {
        between(&self.by_variable[variable.0], range)
    }

    /// The entry of the first block.
    pub fn first_point(&self) -> Cursor {
        let configuration = self.semantics.start(self.start.clone());
        let label = self.semantics.label(&configuration).unwrap_or_default();
        Cursor { point: Point { steps: 0, cell: Side::Entry.of(label) }, configuration }
    }
}

/// A point with the configuration there.
#[derive(Clone)]
pub struct Cursor {
    pub point: Point,
    pub configuration: Configuration,
}

impl Cursor {
    /// Moves on to the next point of `recording`, if it has one.
    pub fn advance(&mut self, recording: &Recording, budget: &mut Budget) -> bool {
        let Point { steps, cell } = self.point;
        if cell.side == Side::Exit {
            let Some(next) = recording.semantics.label(&self.configuration) else { return false };
            self.point.cell = Side::Entry.of(next);
        } else if steps < recording.steps()
            && recording.semantics.counted_step(&mut self.configuration, budget).is_ok()
        {
            self.point = Point { steps: steps + 1, cell: cell.across() };
        } else {
            return false;
        }
        true
    }
}
