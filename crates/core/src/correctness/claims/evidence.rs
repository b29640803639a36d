//! What a run shows about one fact, as data. The lab crate puts it into words.

use super::second_run::SecondRun;
use crate::definition::Truth;
use crate::integer::Integer;
use crate::lattice::Fact;
use crate::notation::Text;
use crate::syntax::{AExp, Label, Variable};

/// How what a table says stands against a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Finding {
    /// The run contradicts it.
    Fails,
    /// The run bears it out.
    Holds,
    /// The run is no evidence either way.
    Inconclusive,
}

/// Why a run is no evidence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// The claim speaks of the rest of the run, which is not known to terminate.
    NoEnd,
    /// The claim speaks of the past, and the point is beyond the steps that are recorded.
    TooLate,
    /// The claim divides by zero.
    DivisionByZero,
    /// No second run was found that shows a difference.
    NoSecondRun,
    /// Judging it is past the limit on work.
    TooCostly,
}

/// What the run answered to one word of a claim.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Happening {
    /// `now(e)`
    Now(AExp, Integer),
    /// `initial(e)`
    Initial(AExp, Integer),
    /// `Earlier` or `Later`.
    Executed {
        /// Whether it is `Later`.
        is_later: bool,
        /// The one label that was asked about, if it was not the whole set.
        asked: Option<Label>,
        /// The answer.
        labels: Vec<Label>,
    },
    /// `last(v)`
    Last(Variable, Option<Label>),
    /// `next(v)`
    Next(Variable, Option<Label>),
    /// `computed(e)`
    Computed {
        /// e
        expression: AExp,
        /// The label that last assigned one of its variables.
        assigned: Option<Label>,
        /// The label that last evaluated it, if that was afterwards.
        evaluated: Option<Label>,
    },
    /// `readers(v)`, with `None` for `?`.
    Readers(Variable, Vec<Option<Label>>),
    /// `uses(e)`
    Uses(AExp, u64),
    /// `matters(v)` or `depends(v)` is true.
    SecondRun(Box<SecondRun>),
}

/// One fact of one cell, held against one point of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Evidence {
    /// The fact with its index, or `None` where the whole cell is ⊥.
    pub fact: Option<(usize, Fact)>,
    /// The fact as a cell shows it, such as `(x,y)` or `x↦3`.
    pub member: Text,
    /// Whether a run could contradict the cell about it. A fact that a "may" analysis lists is safe.
    pub is_at_stake: bool,
    /// What its claim comes to.
    pub truth: Truth,
    /// How the cell stands against that.
    pub finding: Finding,
    /// The first things that the claim asked of the run.
    pub happenings: Vec<Happening>,
    /// Why the run is no evidence, if it is none.
    pub doubt: Option<Doubt>,
}

impl Evidence {
    /// The run that the claim compares this one with, if it is about two.
    pub fn second_run(&self) -> Option<&SecondRun> {
        self.happenings.iter().find_map(|happening| match happening {
            Happening::SecondRun(run) => Some(&**run),
            _ => None,
        })
    }
}
