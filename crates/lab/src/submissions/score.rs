//! Works out the right answers to an assignment, and counts the student's marks.

use std::rc::Rc;

use whilelab_core::analysis::{Method, Subject};
use whilelab_core::budget::Pausable;
use whilelab_core::diagnostic::Problem;
use whilelab_core::limits::STEP_WORK;
use whilelab_core::presentation::{AnalysisSpec, AnyTable};
use whilelab_core::semantics::{Configuration, Run, Semantics};

use super::assignment::Assignment;
use crate::practise::{AnswerSheet, Grade, Task, unwidened};

/// The time that one link may take. An exercise of a course takes a few milliseconds.
pub const MOST_SECONDS: u64 = 3;
/// The work between two looks at the clock.
const SLICE: u64 = 200_000;
/// Reading one answer cannot be interrupted.
const ANSWER_BYTES: usize = 50_000;

/// How many of the questions got each kind of mark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub total: usize,
    pub unsafe_cells: usize,
    pub imprecise: usize,
    /// Mistakes that the student's other answers lead to. They are counted by their kind too.
    pub follow_on: usize,
    pub blank: usize,
    pub unreadable: usize,
}

impl Score {
    pub(super) fn of(
        assignment: &Assignment,
        analysis: &AnalysisSpec,
        is_late: &dyn Fn() -> bool,
    ) -> Result<Self, String> {
        let solution = solve(assignment, analysis, is_late)?;
        let semantics = Semantics::with_step_limit(&assignment.program, STEP_WORK);
        let (step, configuration) = place_in_run(assignment, &semantics, is_late)?;
        let unwidened = unwidened(&solution);
        let sheet = AnswerSheet {
            solution: &solution,
            unwidened: unwidened.as_ref(),
            semantics: &semantics,
            configuration: &configuration,
            step,
            answers: &assignment.session.answers,
        };
        let questions = sheet.questions(assignment.session.task);
        if questions.is_empty() {
            let reason = match assignment.session.task {
                Task::Step => "the run has no next step there",
                _ => "this analysis has no kill and gen",
            };
            return Err(format!("There is nothing to mark: {reason}."));
        }
        if questions.iter().any(|&question| sheet.answer(question).len() > ANSWER_BYTES) {
            return Err("An answer is past the limit of 50 KB.".to_owned());
        }
        let mut score = Self::default();
        for question in questions {
            in_time(is_late)?;
            let (grade, follows) = sheet.grade(question);
            score.count(grade, follows);
        }
        Ok(score)
    }

    fn count(&mut self, grade: Grade, follows: bool) {
        self.total += 1;
        self.follow_on += usize::from(follows);
        match grade {
            Grade::Right => self.right += 1,
            Grade::Unsafe => self.unsafe_cells += 1,
            Grade::Imprecise => self.imprecise += 1,
            Grade::Blank => self.blank += 1,
            Grade::Unreadable => self.unreadable += 1,
            Grade::Wrong => {}
        }
    }
}

fn in_time(is_late: &dyn Fn() -> bool) -> Result<(), String> {
    if is_late() {
        return Err(format!("Marking this link is past the limit of {MOST_SECONDS} seconds."));
    }
    Ok(())
}

/// An exercise is always marked against the sound table, even if its link assumes isolated exits.
fn solve(
    assignment: &Assignment,
    analysis: &AnalysisSpec,
    is_late: &dyn Fn() -> bool,
) -> Result<AnyTable, String> {
    let refusal = |problem: Box<Problem>| format!("The analysis fails. {}", problem.message);
    let plain = Subject::of(&assignment.program);
    let subject = Subject { chosen: assignment.chosen(), step_limit: STEP_WORK, ..plain };
    let mut solver = analysis.solver(&subject, Method::FASTEST).map_err(refusal)?;
    while solver.advance(SLICE) {
        in_time(is_late)?;
    }
    solver.solve().map_err(refusal)
}

/// The step that the questions are about, and the configuration there.
fn place_in_run(
    assignment: &Assignment,
    semantics: &Rc<Semantics>,
    is_late: &dyn Fn() -> bool,
) -> Result<(u64, Configuration), String> {
    let step = if assignment.session.task == Task::Step { assignment.session.step } else { 0 };
    let mut run = Run::new(semantics.clone(), semantics.start(assignment.start()));
    run.limit = step;
    while run.advance(SLICE) {
        in_time(is_late)?;
    }
    Ok((step.min(run.extent().last_step()), run.at(step)))
}
