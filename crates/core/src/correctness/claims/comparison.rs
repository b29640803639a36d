//! Looks for small programs on which two analyses over the same facts differ.

use std::rc::Rc;

use super::generator::Generator;
use super::program_search::{Bench, Probe, ProgramSearch};
use super::vetting::own_candidates;
use crate::analysis::{AnalysisSpec, AnyTable, Named, Subject};
use crate::definition::{Definition, Precision};
use crate::set::Set;
use crate::syntax::parse;
use crate::table::Cell;

/// The work of the search in each direction.
const WORK: u64 = 12_000_000;
/// Two analyses are taken to have the same facts if they do here, where every kind of block and fact occurs.
const SAMPLE: &str = "x := y + 1; y := x; if z < x * y then z := 2 else skip";

/// The shipped definitions that have the direction of `definition`, its facts, and its kind of cell.
pub fn comparable(definition: &Definition) -> Vec<Named> {
    let Some(program) = parse(SAMPLE).program else { return Vec::new() };
    let subject =
        Subject { chosen: Set::of(program.variables().len(), [0]), ..Subject::of(&program) };
    let Ok(own) = definition.claims(&subject) else { return Vec::new() };
    let is_comparable = |other: Definition| {
        other.direction() == definition.direction()
            && other.claims(&subject).is_ok_and(|theirs| own.have_same_facts(&theirs))
    };
    Named::shipped().filter(|named| named.as_definition().is_some_and(is_comparable)).collect()
}

/// A cell in which one of two analyses says something that the other does not.
#[derive(Clone)]
pub struct Difference {
    /// The program and its chosen variables.
    pub subject: Subject,
    /// The table of the user's analysis, and that of the other.
    pub tables: [Rc<dyn AnyTable>; 2],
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
    precision: Precision,
    /// The index of the analysis that is to be shown the more precise.
    better: usize,
    found: [Option<Difference>; 2],
}

impl DifferenceProbe {
    fn difference(&self, subject: &Subject, bench: &mut Bench) -> Option<Difference> {
        let mut solve = |index: usize| {
            let solver = bench.solve(&self.specs[index], subject)?;
            let table: Rc<dyn AnyTable> = solver.table().duplicate().into();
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
            let values = tables.each_ref().map(|table| table.value_in(cell));
            let mut falls_short =
                |index| !self.precision.is_as_precise(&claims, &values, index, &mut bench.work);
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
    fn examine(&mut self, subject: &Subject, bench: &mut Bench) -> bool {
        let Some(difference) = self.difference(subject, bench) else { return false };
        self.found[self.better] = Some(difference);
        true
    }
}

/// A seeded, bounded search for a program on which each of two analyses is the more precise.
pub struct Comparison {
    searches: [ProgramSearch; 2],
    probe: DifferenceProbe,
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
        let search = |seed| {
            let generator =
                Generator::new(seed, [definition.numerals(), other.numerals()].concat());
            ProgramSearch::new(generator, &given, minds_chosen, WORK / 100 * percent)
        };
        let probe = DifferenceProbe {
            definitions: [definition.clone(), other.clone()],
            specs: [definition.spec(), other.spec()],
            precision: definition.precision_against(other),
            better: 1,
            found: [None, None],
        };
        Self { searches: [0, 1].map(search), probe }
    }

    /// Does about `allowance` work, and says whether there is more to do.
    pub fn advance(&mut self, allowance: u64) -> bool {
        self.probe.better = usize::from(!self.searches[1].is_finished());
        self.searches[self.probe.better].advance(&mut self.probe, allowance);
        !self.is_finished()
    }

    /// Whether the search is over.
    pub fn is_finished(&self) -> bool {
        self.searches.iter().all(ProgramSearch::is_finished)
    }

    /// How far it has come, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.searches.iter().map(ProgramSearch::progress).sum::<f64>() / 2.0
    }

    /// Where the other analysis is the more precise, and then where the user's is, as far as they are found.
    pub fn differences(&self) -> Vec<&Difference> {
        let finished = [1, 0].into_iter().filter(|&index| self.searches[index].is_finished());
        finished.filter_map(|index| self.probe.found[index].as_ref()).collect()
    }

    /// The programs that both analyses were solved on, in the search that tried the most.
    pub fn programs(&self) -> u64 {
        self.searches[0].bench.tried.programs.max(self.searches[1].bench.tried.programs)
    }

    /// The name of the other analysis.
    pub fn other_name(&self) -> &str {
        &self.probe.specs[1].description().name
    }
}
