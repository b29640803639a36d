//! Maps from facts to the values of another lattice, ordered pointwise.

use std::ops::Index;
use std::rc::Rc;

use super::order::Lattice;
use super::universe::Universe;

/// The keys in a chunk. Copies share the chunks that they agree on, or 10,000 labels would need 320 MB.
const CHUNK: usize = 32;

/// The maps from a universe of keys to the lattice `L`.
pub struct Map<L> {
    /// The facts that a map has a value for.
    pub keys: Universe,
    /// The lattice of those values.
    pub values: L,
}

/// A value of a [`Map`] lattice, indexed by the indices of its keys.
#[derive(Clone, Debug)]
pub struct Mapping<V>(Rc<[Rc<[V]>]>);

impl<V: Clone + PartialEq> Mapping<V> {
    /// The map that gives each key its one of `values`.
    pub fn of(values: &[V]) -> Self {
        Self(values.chunks(CHUNK).map(Rc::from).collect())
    }

    /// Gives `key` a new value.
    pub fn set(&mut self, key: usize, value: V) {
        if self[key] != value {
            let chunk = &mut Rc::make_mut(&mut self.0)[key / CHUNK];
            Rc::make_mut(chunk)[key % CHUNK] = value;
        }
    }

    /// The keys at which two maps differ. Chunks that they share are not looked into.
    pub fn differences<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = usize> {
        let chunks = self.0.iter().zip(other.0.iter()).enumerate();
        let unshared = chunks.filter(|(_, (ours, theirs))| !Rc::ptr_eq(ours, theirs));
        unshared.flat_map(|(chunk, (ours, theirs))| {
            let offsets = (0..ours.len()).filter(|&offset| ours[offset] != theirs[offset]);
            offsets.map(move |offset| chunk * CHUNK + offset)
        })
    }
}

impl<V> Index<usize> for Mapping<V> {
    type Output = V;

    fn index(&self, key: usize) -> &V {
        &self.0[key / CHUNK][key % CHUNK]
    }
}

impl<V: Clone + PartialEq> PartialEq for Mapping<V> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.differences(other).next().is_none()
    }
}

impl<L: Lattice> Map<L> {
    /// The map with `value` for every key.
    pub fn filled(&self, value: L::Value) -> Mapping<L::Value> {
        Mapping::of(&vec![value; self.keys.size()])
    }
}

impl<L: Lattice> Lattice for Map<L> {
    type Value = Mapping<L::Value>;

    fn bottom(&self) -> Self::Value {
        self.filled(self.values.bottom())
    }

    fn top(&self) -> Self::Value {
        self.filled(self.values.top())
    }

    fn join(&self, map: &mut Self::Value, other: &Self::Value) -> bool {
        let raise = |key: usize| {
            let mut value = map[key].clone();
            self.values.join(&mut value, &other[key]).then_some((key, value))
        };
        let raised: Vec<_> = map.differences(other).filter_map(raise).collect();
        let has_changed = !raised.is_empty();
        for (key, value) in raised {
            map.set(key, value);
        }
        has_changed
    }

    fn is_below(&self, lower: &Self::Value, upper: &Self::Value) -> bool {
        lower.differences(upper).all(|key| self.values.is_below(&lower[key], &upper[key]))
    }

    fn widen(&self, old: &Self::Value, new: &Self::Value) -> Self::Value {
        let mut widened = new.clone();
        for key in old.differences(new) {
            widened.set(key, self.values.widen(&old[key], &new[key]));
        }
        widened
    }

    fn needs_widening(&self) -> bool {
        self.values.needs_widening()
    }
}
