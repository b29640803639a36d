//! Named classes of integers, such as the signs, as the values of a map.

use super::order::Lattice;

/// A set of classes, with one bit for each in the order of their names.
pub type ClassSet = u64;

/// The classes in `set`, by their numbers.
pub fn classes_in(mut set: ClassSet) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let class = (set != 0).then_some(set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(class)
    })
}

/// The sets of some classes, ordered by ⊆, or those classes side by side between ⊥ and ⊤.
#[derive(Clone, Debug)]
pub struct Classes {
    /// The names of at least one and at most 64 classes.
    pub names: Vec<String>,
    /// Whether two different classes join to ⊤.
    pub is_flat: bool,
}

impl Classes {
    /// The least value that covers every class in `set`.
    pub fn covering(&self, set: ClassSet) -> ClassSet {
        if self.is_flat && set.count_ones() > 1 { self.top() } else { set }
    }
}

impl Lattice for Classes {
    type Value = ClassSet;

    fn bottom(&self) -> ClassSet {
        0
    }

    fn top(&self) -> ClassSet {
        ClassSet::MAX >> (ClassSet::BITS as usize - self.names.len())
    }

    fn join(&self, value: &mut ClassSet, other: &ClassSet) -> bool {
        let joined = self.covering(*value | other);
        std::mem::replace(value, joined) != joined
    }
}
