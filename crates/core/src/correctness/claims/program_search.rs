//! The search for a small program on which something shows, whatever that is: given programs first,
//! then ones that are made up, and then ever simpler forms of the first that succeeds.

use std::rc::Rc;

use super::generator::Generator;
use super::sketch::{Sketch, plain_source};
use crate::analysis::{AnalysisSpec, AnySolver, Method, Status, Subject};
use crate::definition::{Claims, Definition};
use crate::diagnostic::{Problem, Result};
use crate::set::Set;
use crate::syntax::{Program, parse};

/// The work that one program may take to be solved, and again to be examined. A search cannot pause within it.
pub const TRIAL_WORK: u64 = 100_000;
/// The work of reading one byte of a program, and of finding its flow and its facts.
const BYTE_WORK: u64 = 30;
/// The work that shrinking may take.
const SHRINKING_WORK: u64 = 15_000_000;
/// A finding with more blocks is kept only if no program of this size succeeds within the work below.
const SMALL: usize = 4;
const IMPROVING_WORK: u64 = 8_000_000;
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
    pub work: u64,
    pub tried: Tried,
    pub failure: Option<Failure>,
}

impl Bench {
    /// The value of `result`. An error is kept if no shorter program has had one.
    pub fn note<T>(&mut self, program: &Program, result: Result<T>) -> Option<T> {
        result.map_err(|problem| self.note_failure(program, *problem)).ok()
    }

    fn note_failure(&mut self, program: &Program, problem: Problem) {
        // An error does not say what it cost, and it may have come at a limit on work.
        self.work +=
            if problem.message.contains("limit") { 30 * TRIAL_WORK } else { TRIAL_WORK / 10 };
        let source = plain_source(program);
        if self.failure.as_ref().is_none_or(|known| source.len() < known.source.len()) {
            self.failure = Some(Failure { source, problem });
        }
    }

    /// A solver for `subject` that has gone as far as one trial may.
    pub fn solve(&mut self, spec: &AnalysisSpec, subject: &Subject) -> Option<Box<dyn AnySolver>> {
        let mut solver = self.note(&subject.program, spec.solver(subject, Method::FASTEST))?;
        solver.advance(u64::MAX, TRIAL_WORK);
        self.work += solver.table().setup_work() + solver.progress().work;
        if let Status::Failed(failure) = &solver.progress().status {
            self.note_failure(&subject.program, *failure.problem(&subject.program));
        }
        Some(solver)
    }

    pub fn claims(&mut self, definition: &Definition, subject: &Subject) -> Option<Rc<Claims>> {
        let claims = self.note(&subject.program, definition.claims(subject))?;
        self.work += claims.setup_work();
        Some(claims)
    }
}

/// Looks for one kind of finding.
pub trait Probe {
    /// Says whether `subject` shows it. If so, the probe keeps that finding in place of any earlier one.
    fn examine(&mut self, subject: &Subject, bench: &mut Bench) -> bool;
}

/// A program with the names of its chosen variables, or with `None` to choose them at random.
#[derive(Clone)]
pub struct Candidate {
    pub sketch: Sketch,
    pub chosen: Option<Vec<String>>,
}

/// A pass over the nodes of the best program so far.
struct Shrinking {
    node: usize,
    /// What is still to be tried at that node, with the next on top. It is `None` before any has been.
    waiting: Option<Vec<Candidate>>,
    has_improved: bool,
    limit: u64,
}

pub struct ProgramSearch {
    pub bench: Bench,
    /// The programs to try first, with the next on top.
    given: Vec<Candidate>,
    minds_chosen: bool,
    limit: u64,
    made_up: u64,
    best: Option<Candidate>,
    shrinking: Option<Shrinking>,
}

impl ProgramSearch {
    /// A search that gives up after `limit` work. It varies `Chosen` if the definition `minds_chosen`.
    pub fn new(generator: Generator, given: &[Candidate], minds_chosen: bool, limit: u64) -> Self {
        let bench = Bench {
            generator,
            origin: Origin::Given,
            work: 0,
            tried: Tried::default(),
            failure: None,
        };
        let given = given.iter().rev().cloned().collect();
        Self { bench, given, minds_chosen, limit, made_up: 0, best: None, shrinking: None }
    }

    /// Adds programs to try after those that were given.
    pub fn then_try(&mut self, mut candidates: Vec<Candidate>) {
        candidates.reverse();
        candidates.append(&mut self.given);
        self.given = candidates;
    }

    pub fn is_finished(&self) -> bool {
        self.shrinking.is_none() && self.bench.work >= self.limit
    }

    /// How far it has come, from 0 to 1.
    pub fn progress(&self) -> f64 {
        if self.is_finished() {
            1.0
        } else {
            (self.bench.work as f64 / self.limit as f64).min(0.99)
        }
    }

    /// Does about `allowance` work, and says whether there is more to do.
    pub fn advance(&mut self, probe: &mut dyn Probe, allowance: u64) -> bool {
        let pause_at = self.bench.work.saturating_add(allowance);
        while !self.is_finished() && self.bench.work < pause_at {
            match self.shrinking.take() {
                Some(shrinking) => self.shrinking = self.shrink(probe, shrinking),
                None => self.seek(probe),
            }
        }
        !self.is_finished()
    }

    fn seek(&mut self, probe: &mut dyn Probe) {
        self.bench.origin = if self.given.is_empty() { Origin::MadeUp } else { Origin::Given };
        let candidate = self.given.pop().unwrap_or_else(|| {
            let most = if self.best.is_some() { SMALL } else { MOST_BLOCKS };
            let most = most.min(1 + (self.made_up / PROGRAMS_PER_SIZE) as usize);
            self.made_up += 1;
            let blocks = 1 + self.bench.generator.random.below(most);
            Candidate { sketch: self.bench.generator.program(blocks), chosen: None }
        });
        if self.try_out(probe, candidate) {
            self.given.clear();
            let limit = self.bench.work + SHRINKING_WORK;
            self.shrinking = Some(Shrinking { node: 0, waiting: None, has_improved: false, limit });
        }
    }

    /// Tries one simpler program, and gives the state of shrinking unless that is over.
    fn shrink(&mut self, probe: &mut dyn Probe, mut pass: Shrinking) -> Option<Shrinking> {
        self.bench.origin = Origin::Shrunk;
        let best = self.best.clone()?;
        if pass.waiting.is_none() {
            pass.waiting = self.simpler(&best, pass.node);
        }
        match pass.waiting.as_mut().map(Vec::pop) {
            Some(Some(candidate)) if self.bench.work < pass.limit => {
                if self.try_out(probe, candidate) {
                    (pass.waiting, pass.has_improved) = (None, true);
                }
            }
            Some(None) => (pass.node, pass.waiting) = (pass.node + 1, None),
            None if pass.has_improved => (pass.node, pass.has_improved) = (0, false),
            _ => {
                let is_small = best.sketch.blocks() <= SMALL;
                self.limit = self.bench.work + if is_small { 0 } else { IMPROVING_WORK };
                return None;
            }
        }
        Some(pass)
    }

    /// The candidates for one node. Those that choose one variable fewer are tried with the root.
    fn simpler(&mut self, best: &Candidate, node: usize) -> Option<Vec<Candidate>> {
        self.bench.work += 20 * best.sketch.blocks() as u64;
        let (mut candidates, chosen) = (Vec::new(), best.chosen.as_deref().unwrap_or_default());
        for sketch in best.sketch.simpler_at(node)? {
            candidates.push(Candidate { sketch: sketch.clone(), chosen: best.chosen.clone() });
            if self.minds_chosen {
                candidates.push(Candidate { sketch, chosen: None });
            }
        }
        for index in (0..chosen.len()).filter(|_| node == 0) {
            let fewer = [&chosen[..index], &chosen[index + 1..]].concat();
            candidates.push(Candidate { sketch: best.sketch.clone(), chosen: Some(fewer) });
        }
        candidates.reverse();
        Some(candidates)
    }

    fn try_out(&mut self, probe: &mut dyn Probe, Candidate { sketch, chosen }: Candidate) -> bool {
        let mut source = String::new();
        sketch.write(&mut source);
        self.bench.work += BYTE_WORK * (source.len() as u64 + 10);
        let Some(program) = parse(&source).program else { return false };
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
        let has_shown = probe.examine(&subject, &mut self.bench);
        if has_shown {
            self.best = Some(Candidate { sketch, chosen: Some(names) });
        }
        has_shown
    }
}
