//! Holds a table against one run, at whichever step the user has come to.

use std::rc::Rc;

use super::evidence::{Doubt, Evidence, Finding};
use super::moment::Moment;
use super::recording::{Cursor, Point, Recording};
use crate::budget::{Budget, Pausable};
use crate::definition::{Claims, Sense, Truth};
use crate::diagnostic::Result;
use crate::presentation::AnyTable;
use crate::semantics::{Run, Semantics, State};
use crate::table::Side;

/// The steps of a run whose past and future are known to claims.
pub const MOST_RECORDED_STEPS: u64 = 1_000_000;
/// The work of judging one point, which is a few milliseconds.
const POINT_WORK: u64 = 300_000;
/// The most facts with each finding that are explained.
const MOST_EXPLAINED: u64 = 30;

/// A cell, held against a point of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Observations {
    /// The entry of the next block, or the exit of the last once the run has terminated.
    pub point: Point,
    /// How the cell must stand to the claims.
    pub sense: Sense,
    /// The first facts that fail, then those that hold, and then those that are inconclusive.
    pub evidence: Vec<Evidence>,
    /// How many there are of each, by [`Finding`].
    pub counts: [u64; 3],
    /// How many more facts could not be judged at all, and why.
    pub unjudged: Option<(u64, Doubt)>,
}

/// Records a run as far as the claims need it.
pub struct Observer {
    claims: Rc<Claims>,
    recording: Recording,
    budget: Budget,
}

impl Pausable for Observer {
    fn is_over(&self) -> bool {
        self.recording.is_finished()
    }

    fn do_piece(&mut self) {
        self.recording.take_step(&mut self.budget);
    }

    fn spent(&self) -> u64 {
        self.budget.spent()
    }
}

impl Observer {
    /// An observer of the run from `start`, which has recorded nothing yet.
    pub fn new(claims: Rc<Claims>, semantics: &Rc<Semantics>, start: State) -> Self {
        let steps = if claims.need_history() { MOST_RECORDED_STEPS } else { 0 };
        let mut budget = Budget::unlimited();
        Self { claims, recording: Recording::new(semantics, start, steps, &mut budget), budget }
    }

    /// Holds `table` against `run` after `step` steps, or gives `None` until enough is recorded. The table
    /// may be edited, but is of the same analysis and program as the claims. An error is in the definition.
    pub fn observe(
        &self,
        table: &AnyTable,
        run: &Run<Semantics>,
        step: u64,
    ) -> Option<Result<Observations>> {
        let (recording, steps) = (&self.recording, step.min(run.extent().last_step()));
        if !recording.is_finished() && (self.claims.any_look_ahead() || recording.steps() < steps) {
            return None;
        }
        let configuration = run.at(steps);
        let cell = match run.machine.label(&configuration) {
            Some(next) => Side::Entry.of(next),
            None => Side::Exit.of(run.machine.label(&run.at(steps.checked_sub(1)?))?),
        };
        Some(self.at(table, &Cursor { point: Point { steps, cell }, configuration }))
    }

    fn at(&self, table: &AnyTable, here: &Cursor) -> Result<Observations> {
        let (claims, point) = (&*self.claims, here.point);
        let moment = Moment::new(claims, &self.recording, here, POINT_WORK);
        let (value, sense) = (&table[point.cell], claims.sense());
        let mut seen =
            Observations { point, sense, evidence: Vec::new(), counts: [0; 3], unjudged: None };
        if claims.says_no_run(value) {
            seen.evidence.extend(moment.against_no_run(value));
            seen.counts[Finding::Fails as usize] = seen.evidence.len() as u64;
            seen.unjudged = seen.evidence.is_empty().then_some((1, Doubt::NoEnd));
            return Ok(seen);
        }
        for fact in 0..claims.count() {
            let is_at_stake = claims.is_at_stake(value, fact);
            if sense != Sense::May && !is_at_stake {
                continue;
            }
            let judged = match moment.budget().is_exhausted() {
                true => (Finding::Inconclusive, Truth::TooCostly),
                false => moment.judge(value, fact)?,
            };
            let is_rightly_left_out =
                sense == Sense::May && is_at_stake && judged.0 == Finding::Inconclusive;
            if let Some(doubt @ (Doubt::NoEnd | Doubt::TooLate | Doubt::TooCostly)) =
                moment.doubt(&judged.1)
            {
                seen.unjudged.get_or_insert((0, doubt)).0 += 1;
            } else if !is_rightly_left_out && judged.1 != Truth::Unclaimed {
                let count = &mut seen.counts[judged.0 as usize];
                *count += 1;
                if *count <= MOST_EXPLAINED {
                    let place = seen.evidence.partition_point(|known| known.finding <= judged.0);
                    seen.evidence.insert(place, moment.evidence(value, fact, judged));
                }
            }
        }
        Ok(seen)
    }
}
