//! Frameworks over sets of facts, with f(l) = (l ∖ kill) ∪ gen.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::{Fact, Facts, Framework, Join, Set};
use crate::syntax::{Label, Program, Variable};

/// Sets hold indices into `universe`.
pub struct KillGen {
    universe: Vec<Fact>,
    positions: OnceCell<FxHashMap<Fact, usize>>,
    join: Join,
    extremal: Set,
    kill: Vec<Set>,
    generated: Vec<Vec<usize>>,
}

impl KillGen {
    /// An assignment to x kills the facts in `killed_by(x)`, and no other block kills.
    /// The sets, and the lists that `generated` gives, hold indices into `universe`.
    pub fn new(
        program: &Program,
        universe: Vec<Fact>,
        join: Join,
        extremal: Set,
        killed_by: &dyn Fn(Variable) -> Set,
        generated: &dyn Fn(Label) -> Vec<usize>,
    ) -> Self {
        let (nothing, killed): (Set, Vec<Set>) =
            (Set::empty(universe.len()), program.variables().map(killed_by).collect());
        let kill = |label| {
            program.block(label).assigns().map_or(&nothing, |variable| &killed[variable.0]).clone()
        };
        let in_order = |mut members: Vec<usize>| {
            members.sort();
            members.dedup();
            members
        };
        let (kill, generated) =
            program.labels().map(|label| (kill(label), in_order(generated(label)))).unzip();
        Self { universe, positions: OnceCell::new(), join, extremal, kill, generated }
    }

    fn extreme(&self, is_full: bool) -> Set {
        if is_full { Set::full(self.universe.len()) } else { Set::empty(self.universe.len()) }
    }
}

impl Framework for KillGen {
    type Value = Set;

    fn bottom(&self) -> Set {
        self.extreme(self.join == Join::Intersection)
    }

    fn top(&self) -> Set {
        self.extreme(self.join != Join::Intersection)
    }

    fn join(&self, value: &mut Set, other: &Set) {
        match self.join {
            Join::Intersection => value.intersect(other),
            Join::Union | Join::Pointwise => value.unite(other),
        }
    }

    fn extremal_value(&self) -> Set {
        self.extremal.clone()
    }

    fn transfer(&self, label: Label, value: &Set) -> Set {
        let mut result = value.without(&self.kill[label.0]);
        self.generated[label.0].iter().for_each(|&member| result.insert(member));
        result
    }

    fn facts<'a>(&'a self, value: &'a Set) -> Facts<'a> {
        Box::new(value.members().map(|member| self.universe[member].clone()))
    }

    fn value(&self, facts: &[Fact]) -> Set {
        let positions =
            self.positions.get_or_init(|| self.universe.iter().cloned().zip(0..).collect());
        Set::of(self.universe.len(), facts.iter().filter_map(|fact| positions.get(fact).copied()))
    }

    fn kill_and_gen(&self, label: Label) -> Option<[Facts<'_>; 2]> {
        let generated = self.generated[label.0].iter().map(|&member| self.universe[member].clone());
        Some([self.facts(&self.kill[label.0]), Box::new(generated)])
    }
}
