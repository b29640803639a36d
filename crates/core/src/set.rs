//! Sets of small numbers, as bit sets that share their bits until one is changed.

use std::rc::Rc;

use fixedbitset::FixedBitSet;

/// A subset of `0..universe`. Sets that are combined or compared have the same universe.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Set(Rc<FixedBitSet>);

impl Set {
    /// ∅
    pub fn empty(universe: usize) -> Self {
        Self(Rc::new(FixedBitSet::with_capacity(universe)))
    }

    /// All of `0..universe`.
    pub fn full(universe: usize) -> Self {
        let mut bits = FixedBitSet::with_capacity(universe);
        bits.insert_range(..);
        Self(Rc::new(bits))
    }

    /// The set of `members`, each of which is below `universe`.
    pub fn of(universe: usize, members: impl IntoIterator<Item = usize>) -> Self {
        let mut bits = FixedBitSet::with_capacity(universe);
        for member in members {
            bits.insert(member);
        }
        Self(Rc::new(bits))
    }

    /// member ∈ self
    #[inline]
    pub fn contains(&self, member: usize) -> bool {
        self.0.contains(member)
    }

    /// The members, in ascending order.
    pub fn members(&self) -> fixedbitset::Ones<'_> {
        self.0.ones()
    }

    /// self = ∅
    pub fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    /// self ⊆ other
    pub fn is_subset(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0.is_subset(&other.0)
    }

    /// Adds `member`.
    pub fn insert(&mut self, member: usize) {
        if !self.contains(member) {
            Rc::make_mut(&mut self.0).insert(member);
        }
    }

    /// Becomes self ∪ other, and says whether that changed it.
    pub fn unite(&mut self, other: &Self) -> bool {
        let grows = !other.is_subset(self);
        if grows {
            Rc::make_mut(&mut self.0).union_with(&other.0);
        }
        grows
    }

    /// Becomes self ∩ other, and says whether that changed it.
    pub fn intersect(&mut self, other: &Self) -> bool {
        let shrinks = !self.is_subset(other);
        if shrinks {
            Rc::make_mut(&mut self.0).intersect_with(&other.0);
        }
        shrinks
    }

    /// self ∖ other
    pub fn without(&self, other: &Self) -> Self {
        let mut difference = self.clone();
        if !self.0.is_disjoint(&other.0) {
            Rc::make_mut(&mut difference.0).difference_with(&other.0);
        }
        difference
    }
}
