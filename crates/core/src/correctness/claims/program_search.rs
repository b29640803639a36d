//! The search for a small program on which something shows, whatever that is: given programs first,
//! then ones that are made up, and then ever simpler forms of the first that succeeds.

use std::rc::Rc;

use super::generator::Generator;
use super::shrinking::{edited, stand_ins};
use crate::analysis::{Failure as Stop, Method, Solver, Status, Subject};
use crate::budget::{Budget, Pausable};
use crate::definition::{Claims, Definition};
use crate::diagnostic::{Problem, Result};
use crate::notation::format::plain_source;
use crate::presentation::{AnalysisSpec, AnySolver};
use crate::set::Set;
use crate::syntax::{Program, Sketch};

/// The work that one program may take to be solved, and again to be examined. A search cannot pause within it.
pub const TRIAL_WORK: u64 = 100_000;
/// The work of building one block, and of finding its flow.
const BLOCK_WORK: u64 = 200;
/// A search stops early if its programs take more than this on average, as no shipped definition's do.
const AVERAGE_WORK: u64 = 15_000;
/// The work that shrinking may take.
const SHRINKING_WORK: u64 = 10_000_000;
/// A finding with more blocks is kept only if none of so many programs of this size succeeds.
const SMALL: usize = 4;
const PROGRAMS_TO_IMPROVE: u64 = 2_000;
/// The most blocks of a program that is made up. The first are smaller, by one for so many programs.
const MOST_BLOCKS: usize = 9;
const PROGRAMS_PER_SIZE: u64 = 40;

/// How much a search has tried.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
pub struct Tried {
    /// The programs that were examined.
    pub programs: u64,
    /// The runs that were held against their tables.
    pub runs: u64,
    /// The pairs of values that the two laws were tried on.
    pub pairs: u64,
}

/// An error in a definition that shows only on some programs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    /// The shortest such program that was met.
    pub source: String,
    /// The error. Its span is a place in the definition.
    pub problem: Problem,
}

/// Where the program of a trial comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Given,
    MadeUp,
    Shrunk,
}

/// What a probe draws on, and what it accounts to.
pub struct Bench {
    pub generator: Generator,
    pub origin: Origin,
    pub budget: Budget,
    pub tried: Tried,
    pub failure: Option<Failure>,
}

impl Bench {
    /// The value of `result`. An error is kept if no shorter program has had one.
    pub fn note<T>(&mut self, program: &Program, result: Result<T>) -> Option<T> {
        result.map_err(|problem| self.note_failure(program, *problem)).ok()
    }

    fn note_failure(&mut self, program: &Program, problem: Problem) {
        let source = plain_source(program);
        if self.failure.as_ref().is_none_or(|known| source.len() < known.source.len()) {
            self.failure = Some(Failure { source, problem });
        }
    }

    /// A solver for `subject` that has gone as far as one trial may.
    pub fn solve(&mut self, spec: &AnalysisSpec, subject: &Subject) -> Option<AnySolver> {
        let equations = spec.equations(subject, &mut self.budget);
        let equations = self.note(&subject.program, equations)?;
        let mut solver = Solver::new(equations, Method::FASTEST).within(TRIAL_WORK);
        solver.run_to_end();
        self.budget.spend(solver.spent());
        // Going past the work of one trial is no fault of the definition.
        if solver.progress().status != Status::Failed(Stop::TooMuchWork) {
            self.note(&subject.program, solver.problem().map_or(Ok(()), Err));
        }
        Some(solver)
    }

    pub fn claims(&mut self, definition: &Definition, subject: &Subject) -> Option<Rc<Claims>> {
        let claims = definition.claims(subject, &mut self.budget);
        self.note(&subject.program, claims)
    }
}

/// Looks for one kind of finding.
pub trait Probe {
    /// Says whether `subject` shows it. If so, the probe keeps that finding in place of any earlier one.
    /// `budget` is for what it does beside solving.
    fn examine(&mut self, subject: &Subject, bench: &mut Bench, budget: &mut Budget) -> bool;
}

/// A program with the names of its chosen variables, or with `None` to choose them at random.
#[derive(Clone)]
pub struct Candidate {
    pub sketch: Sketch,
    pub chosen: Option<Vec<String>>,
}

/// A pass over the statements of the best program so far.
#[derive(Default)]
struct Shrinking {
    statement: usize,
    /// What is still to be tried in its place, each with its chosen variables, and the next on top. It
    /// is `None` before any has been.
    waiting: Option<Vec<Candidate>>,
    has_improved: bool,
}

pub struct ProgramSearch<P> {
    pub probe: P,
    pub bench: Bench,
    /// The programs to try first, with the next on top.
    given: Vec<Candidate>,
    minds_chosen: bool,
    made_up: u64,
    most_made_up: u64,
    /// The work of the stages before this one.
    work: u64,
    best: Option<Candidate>,
    shrinking: Option<Shrinking>,
}

impl<P: Probe> Pausable for ProgramSearch<P> {
    fn is_over(&self) -> bool {
        let is_spent = self.made_up >= self.most_made_up || self.bench.budget.is_exhausted();
        self.shrinking.is_none() && is_spent
    }

    fn do_piece(&mut self) {
        match self.shrinking.take() {
            Some(shrinking) => self.shrinking = self.shrink(shrinking),
            None => self.seek(),
        }
    }

    fn spent(&self) -> u64 {
        self.work + self.bench.budget.spent()
    }
}

impl<P: Probe> ProgramSearch<P> {
    /// A search that makes up so many `programs`. It varies `Chosen` if the definition `minds_chosen`.
    pub fn new(
        probe: P,
        generator: Generator,
        given: &[Candidate],
        minds_chosen: bool,
        programs: u64,
    ) -> Self {
        let (origin, budget) = (Origin::Given, Budget::of(programs * AVERAGE_WORK));
        Self {
            probe,
            bench: Bench { generator, origin, budget, tried: Tried::default(), failure: None },
            given: given.iter().rev().cloned().collect(),
            minds_chosen,
            made_up: 0,
            most_made_up: programs,
            work: 0,
            best: None,
            shrinking: None,
        }
    }

    /// Adds programs to try after those that were given.
    pub fn then_try(&mut self, mut candidates: Vec<Candidate>) {
        candidates.reverse();
        candidates.append(&mut self.given);
        self.given = candidates;
    }

    /// How far it has come, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let share = self.made_up as f64 / self.most_made_up as f64;
        if self.is_over() { 1.0 } else { share.min(0.99) }
    }

    fn seek(&mut self) {
        self.bench.origin = if self.given.is_empty() { Origin::MadeUp } else { Origin::Given };
        let candidate = self.given.pop().unwrap_or_else(|| {
            let most = if self.best.is_some() { SMALL } else { MOST_BLOCKS };
            let most = most.min(1 + (self.made_up / PROGRAMS_PER_SIZE) as usize);
            self.made_up += 1;
            let blocks = 1 + self.bench.generator.random.below(most);
            Candidate { sketch: self.bench.generator.program(blocks), chosen: None }
        });
        if self.try_out(candidate) {
            self.given.clear();
            self.work += self.bench.budget.renew(SHRINKING_WORK);
            self.shrinking = Some(Shrinking::default());
        }
    }

    /// Tries one simpler program, and gives the state of shrinking unless that is over.
    fn shrink(&mut self, mut pass: Shrinking) -> Option<Shrinking> {
        self.bench.origin = Origin::Shrunk;
        let best = self.best.clone()?;
        if pass.waiting.is_none() {
            pass.waiting = self.simpler(&best, pass.statement);
        }
        match pass.waiting.as_mut().map(Vec::pop) {
            Some(Some(Candidate { sketch, chosen })) if !self.bench.budget.is_exhausted() => {
                let sketch = edited(&best.sketch, pass.statement, |it| *it = sketch.clone());
                if self.try_out(Candidate { sketch, chosen }) {
                    (pass.waiting, pass.has_improved) = (None, true);
                }
            }
            Some(None) => (pass.statement, pass.waiting) = (pass.statement + 1, None),
            None if pass.has_improved => pass = Shrinking::default(),
            _ => {
                let more =
                    if best.sketch.blocks().len() <= SMALL { 0 } else { PROGRAMS_TO_IMPROVE };
                self.most_made_up = self.made_up + more;
                self.work += self.bench.budget.renew(more * AVERAGE_WORK);
                return None;
            }
        }
        Some(pass)
    }

    /// The candidates for one statement. Those that choose one variable fewer are tried with the whole.
    fn simpler(&self, best: &Candidate, statement: usize) -> Option<Vec<Candidate>> {
        let (mut candidates, chosen) = (Vec::new(), best.chosen.as_deref().unwrap_or_default());
        for sketch in stand_ins(&best.sketch, statement)? {
            candidates.push(Candidate { sketch: sketch.clone(), chosen: best.chosen.clone() });
            if self.minds_chosen {
                candidates.push(Candidate { sketch, chosen: None });
            }
        }
        for index in (0..chosen.len()).filter(|_| statement == 0) {
            let fewer = [&chosen[..index], &chosen[index + 1..]].concat();
            candidates.push(Candidate { sketch: best.sketch.clone(), chosen: Some(fewer) });
        }
        candidates.reverse();
        Some(candidates)
    }

    fn try_out(&mut self, Candidate { sketch, chosen }: Candidate) -> bool {
        let Some(program) = sketch.build().map(Rc::new) else { return false };
        self.bench.budget.spend(BLOCK_WORK * program.labels().len() as u64);
        let (mut set, mut names) = (Set::empty(program.variables().len()), Vec::new());
        for variable in program.variables().filter(|_| self.minds_chosen) {
            let name = program.variable_name(variable).to_owned();
            let random = &mut self.bench.generator.random;
            if chosen.as_ref().map_or_else(|| random.one_in(2), |chosen| chosen.contains(&name)) {
                set.insert(variable.0);
                names.push(name);
            }
        }
        let subject =
            Subject { chosen: set, step_limit: TRIAL_WORK / 100, ..Subject::of(&program) };
        let mut budget = Budget::of(TRIAL_WORK);
        let has_shown = self.probe.examine(&subject, &mut self.bench, &mut budget);
        self.bench.budget.spend(budget.spent());
        if has_shown {
            self.best = Some(Candidate { sketch, chosen: Some(names) });
        }
        has_shown
    }
}
