//! Tries whether the transfer functions are monotone and distributive.

use std::rc::Rc;

use super::program_search::{Bench, Origin, Probe, TRIAL_WORK};
use crate::analysis::Subject;
use crate::budget::Budget;
use crate::definition::{Definition, Palette};
use crate::presentation::{AnalysisSpec, AnyTable, AnyValue};
use crate::random::Random;
use crate::set::Set;
use crate::syntax::Label;

/// A function f and two values, with both sides of f(S₁ ⊔ S₂) = f(S₁) ⊔ f(S₂) worked out.
#[derive(Clone)]
pub struct LawWitness {
    /// A table of the analysis on the program, which can write the values.
    pub table: Rc<AnyTable>,
    /// The block.
    pub label: Label,
    /// If f is what a branch learns from the test at that block, the label that the branch leads to.
    pub towards: Option<Label>,
    /// S₁, S₂ and S₁ ⊔ S₂. Against monotonicity S₁ ⊑ S₂, so the last two are the same.
    pub inputs: [AnyValue; 3],
    /// f of each.
    pub results: [AnyValue; 3],
    /// f(S₁) ⊔ f(S₂)
    pub joined_results: AnyValue,
    /// The chosen variables, if vetting made the program up.
    pub chosen: Option<Set>,
}

impl LawWitness {
    /// Both sides for these values, unless f has an error on one of them.
    pub(super) fn work_out(
        table: &Rc<AnyTable>,
        (label, towards): (Label, Option<Label>),
        [first, second]: [AnyValue; 2],
        budget: &mut Budget,
    ) -> Option<Self> {
        let joined = table.lattice().joined(&first, &second);
        let mut apply = |value| match towards {
            Some(next) => table.equations.along_edge(label, next, value, budget).ok(),
            None => table.analysis().transfer(label, value, budget).ok(),
        };
        let results = [apply(&first)?, apply(&second)?, apply(&joined)?];
        let joined_results = table.lattice().joined(&results[0], &results[1]);
        let (table, inputs) = (table.clone(), [first, second, joined]);
        Some(Self { table, label, towards, inputs, results, joined_results, chosen: None })
    }

    pub(super) fn is_distributive(&self) -> bool {
        self.results[2] == self.joined_results
    }

    /// The same with S₁ ⊔ S₂ for S₂, if f(S₁) ⋢ f(S₁ ⊔ S₂).
    fn against_monotonicity(mut self) -> Option<Self> {
        (self.inputs[1], self.results[1]) = (self.inputs[2].clone(), self.results[2].clone());
        self.joined_results = self.table.lattice().joined(&self.results[0], &self.results[1]);
        (!self.table.lattice().is_below(&self.results[0], &self.results[1])).then_some(self)
    }
}

/// The law that a probe tries to break.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Law {
    Monotone,
    Distributive,
}

pub struct LawProbe {
    law: Law,
    definition: Definition,
    spec: AnalysisSpec,
    palette: Palette,
    pub found: Option<Rc<LawWitness>>,
}

impl LawProbe {
    pub fn new(law: Law, definition: &Definition) -> Self {
        let (spec, palette) = (definition.spec(), definition.palette());
        Self { law, definition: definition.clone(), spec, palette, found: None }
    }

    /// A choice from the palette for each fact, twice. The two are often near each other.
    fn pair(&self, facts: usize, random: &mut Random) -> [Vec<usize>; 2] {
        let size = self.palette.size();
        let range = (*random.pick(&[2, 3, 3, size, size])).min(size - 1);
        let (tenths, changes) = (*random.pick(&[1, 3, 5, 8, 10, 10]), 1 + random.below(4));
        let choose = |random: &mut Random| match random.below(10) < tenths {
            true if range > 0 => 1 + random.below(range),
            _ => 0,
        };
        let first: Vec<usize> = (0..facts).map(|_| choose(random)).collect();
        let mut second = first.clone();
        if changes > 2 {
            second.fill_with(|| choose(random));
        } else if facts > 0 {
            for _ in 0..changes {
                second[random.below(facts)] = random.below(range + 1);
            }
        }
        if random.one_in(2) { [first, second] } else { [second, first] }
    }

    fn attempt(
        &self,
        table: &Rc<AnyTable>,
        label: Label,
        choices: &[Vec<usize>; 2],
        budget: &mut Budget,
    ) -> Option<LawWitness> {
        let values = choices.each_ref().map(|choices| self.palette.value(choices, budget));
        let Some(witness) = LawWitness::work_out(table, (label, None), values, budget) else {
            // Putting the error into words is what took the time.
            budget.spend(TRIAL_WORK / 100);
            return None;
        };
        match self.law {
            Law::Monotone => witness.against_monotonicity(),
            Law::Distributive => Some(witness).filter(|witness| !witness.is_distributive()),
        }
    }
}

impl Probe for LawProbe {
    fn examine(&mut self, subject: &Subject, bench: &mut Bench, budget: &mut Budget) -> bool {
        // Solving is not needed for the laws, but it shows up the clauses that have errors.
        let Some(solver) = bench.solve(&self.spec, subject) else { return false };
        bench.tried.programs += 1;
        if solver.solution().analysis().kill_gen().is_some() {
            return false;
        }
        let Some(claims) = bench.claims(&self.definition, subject) else { return false };
        let (table, facts) = (Rc::new(solver.solution().clone()), claims.count());
        let labels = subject.program.labels().len();
        let rounds = if bench.origin == Origin::MadeUp { 8 } else { 80 };
        for label in (0..rounds * labels).map(|index| Label(index % labels)) {
            if budget.is_exhausted() {
                break;
            }
            bench.tried.pairs += 1;
            let mut choices = self.pair(facts, &mut bench.generator.random);
            let Some(mut witness) = self.attempt(&table, label, &choices, budget) else {
                continue;
            };
            bench.budget.spend(budget.renew(TRIAL_WORK));
            // Each fact that can do without a value, in both or in one, does.
            for (fact, sides) in
                (0..facts).flat_map(|fact| [(fact, 0..2), (fact, 0..1), (fact, 1..2)])
            {
                if budget.is_exhausted() {
                    break;
                }
                let mut simpler = choices.clone();
                for side in sides {
                    simpler[side][fact] = 0;
                }
                if let Some(found) = self.attempt(&table, label, &simpler, budget) {
                    (witness, choices) = (found, simpler);
                }
            }
            self.found =
                Some(LawWitness { chosen: Some(subject.chosen.clone()), ..witness }.into());
            return true;
        }
        false
    }
}
