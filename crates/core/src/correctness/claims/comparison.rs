//! Looks for small programs on which two analyses over the same facts differ.

use std::rc::Rc;

use super::generator::Generator;
use super::program_search::{Bench, Probe, ProgramSearch};
use super::vetting::own_candidates;
use crate::analysis::Subject;
use crate::budget::{Budget, Pausable};
use crate::catalogue::Named;
use crate::definition::{Definition, Precision};
use crate::integer::Operator::{Add, Multiply};
use crate::presentation::{AnalysisSpec, AnyTable};
use crate::set::Set;
use crate::syntax::{AExp, BExp, Relation, Sketch};
use crate::table::Cell;

/// The programs that the search in each direction makes up.
const PROGRAMS: u64 = 3_000;

/// Two analyses are taken to have the same facts if they do here, where every kind of block and fact occurs.
fn sample() -> Sketch {
    let [x, y, z] = ["x", "y", "z"].map(AExp::named);
    let test = BExp::Compare(z, Relation::Less, AExp::binary(x.clone(), Multiply, y.clone()));
    Sketch::sequence([
        Sketch::assignment("x", AExp::binary(y, Add, AExp::number(1))),
        Sketch::assignment("y", x),
        Sketch::conditional(test, Sketch::assignment("z", AExp::number(2)), Sketch::skip()),
    ])
}

/// The shipped definitions that have the direction of `definition`, its facts, and its kind of cell.
pub fn comparable(definition: &Definition) -> Vec<Named> {
    let Some(program) = sample().build().map(Rc::new) else { return Vec::new() };
    let subject =
        Subject { chosen: Set::of(program.variables().len(), [0]), ..Subject::of(&program) };
    let claims = |definition: &Definition| definition.claims(&subject, &mut Budget::unlimited());
    let Ok(own) = claims(definition) else { return Vec::new() };
    let is_comparable = |other: Definition| {
        other.direction() == definition.direction()
            && claims(&other).is_ok_and(|theirs| own.have_same_facts(&theirs))
    };
    Named::shipped().filter(|named| is_comparable(named.definition())).collect()
}

/// A cell in which one of two analyses says something that the other does not.
#[derive(Clone)]
pub struct Difference {
    /// The program and its chosen variables.
    pub subject: Subject,
    /// The table of the user's analysis, and that of the other.
    pub tables: [Rc<AnyTable>; 2],
    /// The cell.
    pub cell: Cell,
    /// Whether it is the user's that is the more precise there.
    pub is_own_better: bool,
    /// Whether the other is more precise in some other way, in the same cell.
    pub is_mutual: bool,
}

struct DifferenceProbe {
    definitions: [Definition; 2],
    specs: [AnalysisSpec; 2],
    precision: Rc<Precision>,
    /// The index of the analysis that is to be shown the more precise.
    better: usize,
    found: Option<Difference>,
}

impl DifferenceProbe {
    fn difference(
        &self,
        subject: &Subject,
        bench: &mut Bench,
        budget: &mut Budget,
    ) -> Option<Difference> {
        let mut solve = |index: usize| {
            let solver = bench.solve(&self.specs[index], subject)?;
            let table = Rc::new(solver.solution().clone());
            let claims = bench.claims(&self.definitions[index], subject)?;
            solver.progress().is_finished().then_some((table, claims))
        };
        let ((ours, claims), (theirs, their_claims)) = (solve(0)?, solve(1)?);
        if !claims.have_same_facts(&their_claims) {
            return None;
        }
        bench.tried.programs += 1;
        let tables = [ours, theirs];
        tables[0].system().cells().find_map(|cell| {
            let values = tables.each_ref().map(|table| table[cell].clone());
            let mut falls_short =
                |index| !self.precision.is_as_precise(&claims, &values, index, budget);
            falls_short(1 - self.better).then(|| Difference {
                subject: subject.clone(),
                tables: tables.clone(),
                cell,
                is_own_better: self.better == 0,
                is_mutual: falls_short(self.better),
            })
        })
    }
}

impl Probe for DifferenceProbe {
    fn examine(&mut self, subject: &Subject, bench: &mut Bench, budget: &mut Budget) -> bool {
        let Some(difference) = self.difference(subject, bench, budget) else { return false };
        self.found = Some(difference);
        true
    }
}

/// What a [`Comparison`] has found so far.
#[derive(Clone)]
pub struct Compared {
    /// The name of the other analysis.
    pub other_name: String,
    /// Where the other analysis is the more precise, and then where the user's is.
    pub differences: Vec<Difference>,
    /// The programs that both analyses were solved on, in the search that tried the most.
    pub programs: u64,
    /// How far the search has come, from 0 to 1, or `None` once it is over.
    pub progress: Option<f64>,
}

/// A seeded, bounded search for a program on which each of two analyses is the more precise.
pub struct Comparison([ProgramSearch<DifferenceProbe>; 2]);

impl Pausable for Comparison {
    fn is_over(&self) -> bool {
        self.0.iter().all(Pausable::is_over)
    }

    fn do_piece(&mut self) {
        self.0[usize::from(self.0[0].is_over())].do_piece();
    }

    fn spent(&self) -> u64 {
        self.0.iter().map(Pausable::spent).sum()
    }
}

impl Comparison {
    /// Compares the user's `definition` with one that is [`comparable`], on the user's `own` program first.
    pub fn new(definition: &Definition, other: &Definition, own: Option<&Subject>) -> Self {
        Self::with_percent(definition, other, own, 100)
    }

    /// The same, with so many hundredths of the full search.
    pub fn with_percent(
        definition: &Definition,
        other: &Definition,
        own: Option<&Subject>,
        percent: u64,
    ) -> Self {
        let given = own_candidates(own, 1);
        let minds_chosen = definition.minds_chosen() || other.minds_chosen();
        let precision = Rc::new(definition.precision_against(other));
        Self([1, 0].map(|better| {
            let probe = DifferenceProbe {
                definitions: [definition.clone(), other.clone()],
                specs: [definition.spec(), other.spec()],
                precision: precision.clone(),
                better,
                found: None,
            };
            let generator =
                Generator::new(better as u64, [definition.numerals(), other.numerals()].concat());
            ProgramSearch::new(probe, generator, &given, minds_chosen, PROGRAMS * percent / 100)
        }))
    }

    /// What it has found so far. A difference shows once it is shrunk.
    pub fn verdict(&self) -> Compared {
        let (searches, finished) = (self.0.iter(), self.0.iter().filter(|it| it.is_over()));
        Compared {
            other_name: self.0[0].probe.specs[1].description().name.clone(),
            differences: finished.filter_map(|search| search.probe.found.clone()).collect(),
            programs: searches.clone().map(|search| search.bench.tried.programs).max().unwrap_or(0),
            progress: (!self.is_over())
                .then(|| searches.map(ProgramSearch::progress).sum::<f64>() / 2.0),
        }
    }
}
