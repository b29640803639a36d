//! Sets of facts, ordered by ⊇.

use super::order::Lattice;
use super::powerset::Powerset;
use crate::set::Set;

/// A powerset upside down: ⊥ is the whole universe and the join is ∩. The least solution over it has the
/// largest sets, which is what a "must" analysis wants.
pub struct Dual(pub Powerset);

impl AsRef<Powerset> for Dual {
    fn as_ref(&self) -> &Powerset {
        &self.0
    }
}

impl Lattice for Dual {
    type Value = Set;

    fn bottom(&self) -> Set {
        self.0.top()
    }

    fn top(&self) -> Set {
        self.0.bottom()
    }

    fn join(&self, value: &mut Set, other: &Set) -> bool {
        value.intersect(other)
    }

    fn is_below(&self, lower: &Set, upper: &Set) -> bool {
        self.0.is_below(upper, lower)
    }
}
