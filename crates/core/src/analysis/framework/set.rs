//! Sets of small numbers, as bit sets that share their bits until one is changed.

use std::rc::Rc;

use fixedbitset::FixedBitSet;

/// A subset of `0..universe`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Set(Rc<FixedBitSet>);

impl Set {
    pub fn empty(universe: usize) -> Self {
        Self(Rc::new(FixedBitSet::with_capacity(universe)))
    }

    pub fn full(universe: usize) -> Self {
        let mut bits = FixedBitSet::with_capacity(universe);
        bits.insert_range(..);
        Self(Rc::new(bits))
    }

    pub fn of(universe: usize, members: impl IntoIterator<Item = usize>) -> Self {
        let mut set = Self::empty(universe);
        members.into_iter().for_each(|member| set.insert(member));
        set
    }

    #[inline]
    pub fn contains(&self, member: usize) -> bool {
        self.0.contains(member)
    }

    pub fn members(&self) -> fixedbitset::Ones<'_> {
        self.0.ones()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0.is_subset(&other.0)
    }

    pub fn insert(&mut self, member: usize) {
        if !self.contains(member) {
            Rc::make_mut(&mut self.0).insert(member);
        }
    }

    pub fn unite(&mut self, other: &Self) {
        if !other.is_subset(self) {
            Rc::make_mut(&mut self.0).union_with(&other.0);
        }
    }

    pub fn intersect(&mut self, other: &Self) {
        if !self.is_subset(other) {
            Rc::make_mut(&mut self.0).intersect_with(&other.0);
        }
    }

    pub fn without(&self, other: &Self) -> Self {
        let mut difference = self.clone();
        if !self.0.is_disjoint(&other.0) {
            Rc::make_mut(&mut difference.0).difference_with(&other.0);
        }
        difference
    }
}
