//! Analyses over sets of facts, with f(S) = (S ∖ kill) ∪ gen.

use super::equations::{Equations, Solution};
use super::framework::DataFlowAnalysis;
use super::solver::{Method, Solver, Start};
use crate::budget::Budget;
use crate::diagnostic::Result;
use crate::lattice::{Lattice, Powerset};
use crate::set::Set;
use crate::syntax::{Label, Program, Variable};
use crate::table::{Cell, Table};

/// kill or gen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KillGenColumn {
    /// The facts that a block removes.
    Kill,
    /// The facts that it then adds.
    Gen,
}

impl KillGenColumn {
    /// kill, and then gen.
    pub const BOTH: [Self; 2] = [Self::Kill, Self::Gen];

    /// `kill` or `gen`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Kill => "kill",
            Self::Gen => "gen",
        }
    }
}

/// kill(ℓ) and gen(ℓ) for every label.
pub struct KillGenSets {
    /// The facts that the sets are made of.
    pub facts: Powerset,
    killed: Vec<Set>,
    /// These are lists, because a block generates few of what may be many thousand facts.
    generated: Vec<Vec<usize>>,
}

impl KillGenSets {
    pub(crate) fn new<G: IntoIterator<Item = usize>>(
        program: &Program,
        facts: Powerset,
        kill: impl Fn(Label) -> Set,
        generate: impl Fn(Label) -> G,
    ) -> Self {
        let sorted = |label| {
            let mut members = Vec::from_iter(generate(label));
            members.sort_unstable();
            members.dedup();
            members
        };
        let killed = program.labels().map(kill).collect();
        Self { facts, killed, generated: program.labels().map(sorted).collect() }
    }

    /// (`value` ∖ kill(ℓ)) ∪ gen(ℓ)
    pub fn apply(&self, label: Label, value: &Set, budget: &mut Budget) -> Set {
        budget
            .spend((self.facts.universe().size() / 64 + self.generated[label.0].len() / 2) as u64);
        let mut result = value.without(&self.killed[label.0]);
        for &member in &self.generated[label.0] {
            result.insert(member);
        }
        result
    }

    /// The members of kill(ℓ) or gen(ℓ), in ascending order.
    pub fn members(
        &self,
        column: KillGenColumn,
        label: Label,
    ) -> Box<dyn Iterator<Item = usize> + '_> {
        match column {
            KillGenColumn::Kill => Box::new(self.killed[label.0].members()),
            KillGenColumn::Gen => Box::new(self.generated[label.0].iter().copied()),
        }
    }
}

/// An analysis with kill and gen. `L` is [`Powerset`] for a "may" analysis, whose join is ∪, and
/// [`Dual`](crate::lattice::Dual) for a "must" analysis, whose join is ∩.
pub struct KillGen<L> {
    lattice: L,
    extremal_value: Set,
    /// kill and gen.
    pub sets: KillGenSets,
}

impl<L: AsRef<Powerset>> KillGen<L> {
    /// The sets, and the lists that `generate` gives, hold indices into the universe of `lattice`.
    pub fn new<G: IntoIterator<Item = usize>>(
        program: &Program,
        lattice: L,
        extremal_value: Set,
        kill: impl Fn(Label) -> Set,
        generate: impl Fn(Label) -> G,
    ) -> Self {
        let sets = KillGenSets::new(program, lattice.as_ref().clone(), kill, generate);
        Self { lattice, extremal_value, sets }
    }

    /// The same, where an assignment to x kills `killed_by(x)` and no other block kills anything.
    /// All the assignments to one variable share one set.
    pub fn killing_by_assignment<G: IntoIterator<Item = usize>>(
        program: &Program,
        lattice: L,
        extremal_value: Set,
        killed_by: impl Fn(Variable) -> Set,
        generate: impl Fn(Label) -> G,
    ) -> Self {
        let nothing = Set::empty(lattice.as_ref().universe().size());
        let killed: Vec<Set> = program.variables().map(killed_by).collect();
        let kill = |label| match program.block(label).assigns() {
            Some(variable) => killed[variable.0].clone(),
            None => nothing.clone(),
        };
        Self::new(program, lattice, extremal_value, kill, generate)
    }
}

impl<L: Lattice<Value = Set>> DataFlowAnalysis for KillGen<L> {
    type Lattice = L;

    fn lattice(&self) -> &L {
        &self.lattice
    }

    fn extremal_value(&self) -> Set {
        self.extremal_value.clone()
    }

    fn transfer(&self, label: Label, value: &Set, budget: &mut Budget) -> Result<Set> {
        Ok(self.sets.apply(label, value, budget))
    }
}

const CANNOT_FAIL: &str = "kill and gen are total and monotone, and have no work limit";

/// Nothing can go wrong with kill and gen, so these spare their callers a `Result`.
impl Equations<KillGen<Powerset>> {
    /// The right-hand side of the equation for `cell`, on `table`.
    pub fn right_hand_set(&self, cell: Cell, table: &Table<Set>) -> Set {
        self.right_hand_side(cell, |input| &table[input], &mut Budget::unlimited())
            .expect(CANNOT_FAIL)
    }

    /// The least solution from ⊥, or the greatest from ⊤.
    pub fn fixed_point(self, start: Start) -> Solution<KillGen<Powerset>> {
        Solver::new(self, Method { start, ..Method::FASTEST }).finish().expect(CANNOT_FAIL)
    }
}
