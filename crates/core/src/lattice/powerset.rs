//! Sets of facts, ordered by ⊆.

use std::rc::Rc;

use super::order::Lattice;
use super::universe::Universe;
use crate::set::Set;

/// The subsets of a universe of facts, ordered by ⊆. A set holds the indices of its facts.
#[derive(Clone)]
pub struct Powerset(Rc<Universe>);

impl Powerset {
    /// 𝒫(`universe`)
    pub fn new(universe: Universe) -> Self {
        Self(Rc::new(universe))
    }

    /// The facts that its sets are made of.
    pub fn universe(&self) -> &Universe {
        &self.0
    }
}

impl AsRef<Powerset> for Powerset {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl Lattice for Powerset {
    type Value = Set;

    fn bottom(&self) -> Set {
        Set::empty(self.0.size())
    }

    fn top(&self) -> Set {
        Set::full(self.0.size())
    }

    fn join(&self, value: &mut Set, other: &Set) -> bool {
        value.unite(other)
    }

    fn is_below(&self, lower: &Set, upper: &Set) -> bool {
        lower.is_subset(upper)
    }
}
