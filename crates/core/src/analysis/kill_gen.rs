//! Analyses over sets of facts, with f(S) = (S ∖ kill) ∪ gen.

use super::equations::{Equations, Solution};
use super::framework::DataFlowAnalysis;
use super::kill_gen_sets::KillGenSets;
use super::solver::{Method, Solver, Start};
use crate::diagnostic::Result;
use crate::lattice::{Notation, Powerset};
use crate::notation::{Printer, Text};
use crate::set::Set;
use crate::syntax::{Label, Program, Variable};
use crate::table::{Cell, Table};

/// An analysis with kill and gen. `L` is [`Powerset`] for a "may" analysis, whose join is ∪, and
/// [`Dual`](crate::lattice::Dual) for a "must" analysis, whose join is ∩.
pub struct KillGen<L> {
    lattice: L,
    extremal_value: Set,
    sets: KillGenSets,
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

impl<L: Notation<Value = Set> + AsRef<Powerset> + 'static> DataFlowAnalysis for KillGen<L> {
    type Lattice = L;

    fn lattice(&self) -> &L {
        &self.lattice
    }

    fn extremal_value(&self) -> Set {
        self.extremal_value.clone()
    }

    fn transfer(&self, label: Label, value: &Set, work: &mut u64) -> Result<Set> {
        *work += self.lattice.as_ref().universe().size() as u64 / 64;
        Ok(self.sets.apply(label, value))
    }

    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        self.sets.write_transfer(label, operand, printer)
    }

    fn kill_gen(&self) -> Option<&KillGenSets> {
        Some(&self.sets)
    }

    /// These functions are monotone by their form, and the lattice is finite.
    fn work_limit(&self) -> u64 {
        u64::MAX
    }
}

const CANNOT_FAIL: &str = "kill and gen are total and monotone, and have no work limit";

/// Nothing can go wrong with kill and gen, so these spare their callers a `Result`.
impl Equations<KillGen<Powerset>> {
    /// The right-hand side of the equation for `cell`, on `table`.
    pub fn right_hand_set(&self, cell: Cell, table: &Table<Set>) -> Set {
        self.right_hand_side(cell, |input| &table[input], &mut 0).expect(CANNOT_FAIL)
    }

    /// The least solution from ⊥, or the greatest from ⊤.
    pub fn fixed_point(self, start: Start) -> Solution<KillGen<Powerset>> {
        Solver::new(self, Method { start, ..Method::FASTEST }).finish().expect(CANNOT_FAIL)
    }
}
