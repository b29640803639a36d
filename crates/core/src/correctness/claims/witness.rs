//! A run that contradicts a table, and the walk along a run that looks for that.

use std::rc::Rc;

use super::evidence::{Evidence, Finding};
use super::moment::Moment;
use super::recording::{Cursor, Point, Recording};
use crate::analysis::Direction;
use crate::budget::Budget;
use crate::definition::Claims;
use crate::diagnostic::Result;
use crate::presentation::AnyTable;
use crate::semantics::{Configuration, Halt, Machine, Semantics, State};
use crate::syntax::{Label, Program};
use crate::table::Side;

/// The work of judging one point in a search, and in each row that is shown.
const POINT_WORK: u64 = 200_000;
const ROW_WORK: u64 = 10_000;
/// The most steps that are shown before the disagreement, after it, and of a second run.
const MOST_STEPS_SHOWN: u64 = 20;

/// Judges every point of one run in turn, and can pause.
pub struct Walk {
    claims: Rc<Claims>,
    table: Rc<AnyTable>,
    recording: Recording,
    /// The next point to judge, if there is one.
    next: Option<Cursor>,
    found: Option<(Cursor, Evidence)>,
}

impl Walk {
    pub fn new(claims: &Rc<Claims>, table: &Rc<AnyTable>, recording: Recording) -> Self {
        let next = Some(recording.first_point());
        Self { claims: claims.clone(), table: table.clone(), recording, next, found: None }
    }

    /// Records one step or judges one point, and says whether there is more to do.
    pub fn take_step(&mut self, budget: &mut Budget) -> Result<bool> {
        if !self.recording.is_finished() {
            self.recording.take_step(budget);
            return Ok(true);
        }
        let is_evidence =
            !self.claims.look_ahead() || self.recording.halt == Some(Halt::Terminated);
        let Some(here) = self.next.as_mut().filter(|_| is_evidence) else { return Ok(false) };
        let moment = Moment::new(&self.claims, &self.recording, here, POINT_WORK);
        let contradiction = moment.contradiction(&self.table[here.point.cell]);
        budget.spend(moment.budget().spent());
        if let Some(evidence) = contradiction? {
            self.found = Some((here.clone(), evidence));
        }
        // A fault spreads in the direction of the analysis, so a backward one starts at its last point.
        let wants_last = self.table.system().direction == Direction::Backward;
        if (self.found.is_some() && !wants_last) || !here.advance(&self.recording, budget) {
            self.next = None;
        }
        Ok(self.next.is_some())
    }

    /// The contradiction, if it has met one.
    pub fn into_witness(self) -> Option<Witness> {
        let Self { claims, table, recording, found, .. } = self;
        found.map(|(here, evidence)| Witness { claims, table, recording, here, evidence })
    }
}

/// A program, a start state, a point and a fact at which a table contradicts the claim.
pub struct Witness {
    /// The claims, with the program and the chosen variables.
    pub claims: Rc<Claims>,
    /// The table.
    pub table: Rc<AnyTable>,
    /// The fact, and what the run shows about it.
    pub evidence: Evidence,
    pub(super) recording: Recording,
    pub(super) here: Cursor,
}

/// One point of the run of a [`Witness`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The point.
    pub point: Point,
    /// The state there.
    pub state: State,
    /// How the cell stands against the run there.
    pub finding: Finding,
    /// What fails there, if anything.
    pub contradiction: Option<Evidence>,
}

impl Witness {
    /// The program.
    pub fn program(&self) -> &Rc<Program> {
        &self.claims.subject.program
    }

    /// The start state.
    pub fn start(&self) -> &State {
        &self.recording.start
    }

    /// Where the table and the run disagree.
    pub fn point(&self) -> Point {
        self.here.point
    }

    /// The last points of the run up to the disagreement. An entry is left out where the exit before it says the same.
    pub fn rows(&self) -> Vec<Row> {
        let (mut rows, mut here, end) = (Vec::new(), self.recording.first_point(), self.point());
        let mut previous = None;
        while here.point != end {
            let Point { steps, cell } = here.point;
            if steps + MOST_STEPS_SHOWN >= end.steps {
                let value = &self.table[cell];
                let is_same = previous == Some(value);
                if cell.side == Side::Exit || !is_same {
                    let moment = Moment::new(&self.claims, &self.recording, &here, ROW_WORK);
                    let judged = moment.contradiction(value);
                    let finding = match judged {
                        Ok(Some(_)) => Finding::Fails,
                        Ok(None) if !moment.budget().is_exhausted() => Finding::Holds,
                        _ => Finding::Inconclusive,
                    };
                    let (state, contradiction) =
                        (here.configuration.state.clone(), judged.ok().flatten());
                    rows.push(Row { point: here.point, state, finding, contradiction });
                }
                previous = Some(value);
            }
            if !here.advance(&self.recording, &mut Budget::unlimited()) {
                break;
            }
        }
        let (state, contradiction) = (here.configuration.state, Some(self.evidence.clone()));
        rows.push(Row { point: end, state, finding: Finding::Fails, contradiction });
        rows
    }

    /// The next steps of the run, if the claim is about them: each label, with the state after it.
    pub fn rest(&self) -> Vec<(Label, State)> {
        let steps = if self.claims.any_look_ahead() { MOST_STEPS_SHOWN } else { 0 };
        steps_from(&self.recording.semantics, self.here.configuration.clone(), steps)
    }

    /// The first steps of the second run, up to where it differs, if the claim is about two.
    pub fn second_steps(&self) -> Vec<(Label, State)> {
        self.evidence.second_run().map_or_else(Vec::new, |run| {
            steps_from(&self.recording.semantics, run.from.clone(), run.steps.min(MOST_STEPS_SHOWN))
        })
    }
}

fn steps_from(semantics: &Semantics, mut run: Configuration, most: u64) -> Vec<(Label, State)> {
    let step = |_| {
        let label = semantics.label(&run)?;
        semantics.step(&mut run).ok()?;
        Some((label, run.state.clone()))
    };
    (0..most).map_while(step).collect()
}
