//! Opens a link, holds it against what was set, and scores it.

use whilelab_core::catalogue::Named;
use whilelab_core::presentation::AnalysisSpec;

use super::assignment::{self, Assignment, is_same_program};
use super::pasted::open;
use super::score::Score;
use crate::link::{Opened, Session};
use crate::practise::{Exercise, Level, exercise};

const NO_PROGRAM: &str = "This link has no program. It may have been cut short.";

/// The marks for one link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marked {
    pub score: Score,
    /// The link's seed, if its program is still the exercise for that seed.
    pub seed: Option<u64>,
}

/// Marks one link after another.
#[derive(Default)]
pub struct Marker {
    /// What was set. With no program, each student has the exercise for a seed of their own.
    expected: Option<Opened>,
    /// A class shares one analysis, and reading its definition takes longer than marking.
    last_analysis: Option<(Option<Named>, String, AnalysisSpec)>,
    /// It often shares one seed too, whose exercise takes a search to find.
    last_exercise: Option<(u64, Level, Exercise)>,
}

impl Marker {
    /// A marker that gives no marks for another exercise than the one in `link`.
    pub fn expecting(link: &str) -> Result<Self, String> {
        let expected = open(link)?;
        if let Some(remark) = expected.remarks.first() {
            return Err(remark.clone());
        }
        if expected.has_program {
            Assignment::of(&expected.session)?;
        }
        Ok(Self { expected: Some(expected), ..Self::default() })
    }

    /// Marks the link in `text`, or says why it has no marks.
    /// `is_late` says whether it has taken [`MOST_SECONDS`](super::MOST_SECONDS), and is asked between pieces of work.
    pub fn mark(&mut self, text: &str, is_late: &dyn Fn() -> bool) -> Result<Marked, String> {
        let Opened { session, has_program, .. } = open(text)?;
        if !has_program {
            return Err(NO_PROGRAM.to_owned());
        }
        let assignment = Assignment::of(&session)?;
        // The menu of levels is for the next exercise, so a student may have changed it harmlessly.
        let variants = self.expected.as_ref().filter(|expected| !expected.has_program);
        let level = variants.map_or(session.level, |expected| expected.session.level);
        let variant = (session.seed > 0)
            .then(|| self.exercise(session.seed, level))
            .filter(|made| is_same_program(&made.program, &assignment.program));
        if let Some(expected) = &self.expected {
            let mut set = expected.session.clone();
            if !expected.has_program {
                let made = variant.clone().ok_or(
                    "The program was changed: it is not the exercise for its seed at the level that was set.",
                )?;
                (set.code, set.state) = (made.code, made.state);
            }
            assignment.hold_against(&Assignment::of(&set)?)?;
        }
        let analysis = self.analysis(assignment.analysis(), &session)?;
        let score = Score::of(&assignment, &analysis, is_late)?;
        Ok(Marked { score, seed: variant.map(|_| session.seed) })
    }

    fn exercise(&mut self, seed: u64, level: Level) -> Exercise {
        self.last_exercise.take_if(|last| (last.0, last.1) != (seed, level));
        self.last_exercise.get_or_insert_with(|| (seed, level, exercise(seed, level))).2.clone()
    }

    fn analysis(
        &mut self,
        choice: Option<Named>,
        session: &Session,
    ) -> Result<AnalysisSpec, String> {
        if let Some((last, definition, spec)) = &self.last_analysis
            && (*last, definition) == (choice, &session.definition)
        {
            return Ok(spec.clone());
        }
        let spec = assignment::spec(choice, &session.definition)?;
        self.last_analysis = Some((choice, session.definition.clone(), spec.clone()));
        Ok(spec)
    }
}
