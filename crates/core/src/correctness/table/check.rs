//! The one check of a table: it is judged, and then held against runs.

use std::rc::Rc;

use super::judge::{Judge, Judgement, Mismatch};
use super::tested::{Refuter, TestedTable};
use crate::analysis::{Cell, Set};
use crate::budget::Pausable;
use crate::correctness::claims::{RunSearch, Witness};
use crate::correctness::live::search::{
    Counterexample, CounterexampleSearch, Obstacle, Refutation, RefutationSearch,
};
use crate::diagnostic::Problem;
use crate::semantics::State;

/// What runs have shown about a table.
#[derive(Clone)]
pub enum Outcome {
    /// The search is under way.
    Searching,
    /// The table or a run brings out this error in the definition.
    Error(Box<Problem>),
    /// The analysis has no claim, so no run can contradict the table.
    NoClaim,
    /// This run contradicts it.
    Contradicted(Rc<Witness>),
    /// None of so many runs does.
    NotContradicted(u64),
    /// It solves the constraints of live variables, so by Theorem 2 no twin runs come apart.
    Safe,
    /// These twin runs come apart.
    Parted(Rc<Refutation>),
    /// No twin runs were seen to. This is the likely reason, for each constraint that fails.
    NotParted(Vec<(Mismatch, Obstacle)>),
}

/// All that a [`TableCheck`] can say so far.
#[derive(Clone)]
pub struct Verdict {
    /// The table that it is about.
    pub tested: Rc<TestedTable>,
    /// What the table solves, once every cell has been judged.
    pub judgement: Option<Rc<Judgement>>,
    /// What runs have shown.
    pub outcome: Outcome,
    /// Twin runs that come apart from their very start, if the check had cause to look for them.
    pub counterexample: Option<Counterexample>,
}

enum Search {
    Runs(Box<RunSearch>),
    /// The second is needed only if the first finds nothing, or if a counterexample is wanted.
    TwinRuns(Box<RefutationSearch>, Box<CounterexampleSearch>),
    Needless(Outcome),
}

/// A bounded check of one table.
pub struct TableCheck {
    /// Whether to look for a counterexample even when there is a refutation from some later point.
    pub wants_counterexample: bool,
    tested: Rc<TestedTable>,
    start: Option<State>,
    judge: Judge,
    /// It begins once the table is judged.
    search: Option<Search>,
}

impl TableCheck {
    /// A check that has judged nothing yet. The run from `start` is tried first.
    pub fn new(tested: Rc<TestedTable>, start: Option<State>) -> Self {
        let judge = Judge::new(tested.solved.clone(), tested.table.clone());
        Self { wants_counterexample: false, tested, start, judge, search: None }
    }

    /// Judges every cell without a pause, and leaves the search for later.
    pub fn judge(&mut self) {
        while self.search.is_none() {
            self.do_piece();
        }
    }

    fn begin_search(&mut self) -> Search {
        let (tested, judgement, start) = (&self.tested, &self.judge.judgement, self.start.take());
        match (&self.judge.problem, &tested.refuter) {
            (Some(problem), _) => Search::Needless(Outcome::Error(problem.clone())),
            (_, Refuter::Claims(claims)) if !claims.exist() => Search::Needless(Outcome::NoClaim),
            (_, Refuter::Claims(claims)) => {
                Search::Runs(RunSearch::new(claims.clone(), tested.table.clone(), start).into())
            }
            _ if judgement.solves_constraints() => Search::Needless(Outcome::Safe),
            (_, Refuter::TwinRuns(twins, live)) => {
                let missing = |Mismatch { cell, required }: &Mismatch| -> (Cell, Set) {
                    (*cell, required.typed::<Set>().without(&live[*cell]))
                };
                let broken = judgement.violations.iter().map(missing).collect();
                let search = RefutationSearch::new(twins.clone(), broken, start);
                Search::TwinRuns(search.into(), CounterexampleSearch::new(twins.clone()).into())
            }
        }
    }

    /// What it can say so far.
    pub fn verdict(&self) -> Verdict {
        let (tested, judgement) = (self.tested.clone(), &self.judge.judgement);
        let mut counterexample = None;
        let outcome = match self.search.as_ref().filter(|_| self.is_over()) {
            None => Outcome::Searching,
            Some(Search::Needless(outcome)) => outcome.clone(),
            Some(Search::Runs(search)) => match (&search.found, &search.problem) {
                (Some(witness), _) => Outcome::Contradicted(witness.clone()),
                (None, Some(problem)) => Outcome::Error(problem.clone()),
                (None, None) => Outcome::NotContradicted(search.runs),
            },
            Some(Search::TwinRuns(search, from_start)) => {
                counterexample = from_start.found().cloned();
                let flow = &tested.table.system().flow;
                let why = |it: &Mismatch| Some((it.clone(), search.obstacle(it.cell, flow)?));
                match search.found().cloned().or_else(|| from_start.refutation()) {
                    Some(refutation) => Outcome::Parted(refutation.into()),
                    None => {
                        Outcome::NotParted(judgement.violations.iter().filter_map(why).collect())
                    }
                }
            }
        };
        let is_judged = self.search.is_some() && self.judge.problem.is_none();
        Verdict { tested, judgement: is_judged.then(|| judgement.clone()), outcome, counterexample }
    }
}

impl Pausable for TableCheck {
    fn is_over(&self) -> bool {
        match &self.search {
            None => false,
            Some(Search::Runs(search)) => search.is_over(),
            Some(Search::TwinRuns(search, from_start)) => {
                let is_enough = search.found().is_some() && !self.wants_counterexample;
                search.is_over() && (is_enough || from_start.is_over())
            }
            Some(Search::Needless(_)) => true,
        }
    }

    fn do_piece(&mut self) {
        match &mut self.search {
            None if self.judge.is_over() => self.search = Some(self.begin_search()),
            None => self.judge.do_piece(),
            Some(Search::Runs(search)) => search.do_piece(),
            Some(Search::TwinRuns(search, _)) if !search.is_over() => search.do_piece(),
            Some(Search::TwinRuns(_, from_start)) => from_start.do_piece(),
            Some(Search::Needless(_)) => {}
        }
    }

    fn spent(&self) -> u64 {
        self.judge.spent()
            + match &self.search {
                Some(Search::Runs(search)) => search.spent(),
                Some(Search::TwinRuns(search, from_start)) => search.spent() + from_start.spent(),
                _ => 0,
            }
    }
}
