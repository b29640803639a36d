//! A lattice with a new ⊥ below it.

use super::order::Lattice;

/// The lattice `L` with a new least value, which says that no run comes to a point.
pub struct Lifted<L>(pub L);

/// A value of a [`Lifted`] lattice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lift<V> {
    /// The new ⊥.
    Bottom,
    /// A value of the lattice that was lifted.
    Value(V),
}

impl<L: Lattice> Lattice for Lifted<L> {
    type Value = Lift<L::Value>;

    fn bottom(&self) -> Self::Value {
        Lift::Bottom
    }

    fn top(&self) -> Self::Value {
        Lift::Value(self.0.top())
    }

    fn join(&self, value: &mut Self::Value, other: &Self::Value) -> bool {
        match (value, other) {
            (_, Lift::Bottom) => false,
            (Lift::Value(value), Lift::Value(other)) => self.0.join(value, other),
            (value, other) => {
                *value = other.clone();
                true
            }
        }
    }

    fn is_below(&self, lower: &Self::Value, upper: &Self::Value) -> bool {
        match (lower, upper) {
            (Lift::Bottom, _) => true,
            (_, Lift::Bottom) => false,
            (Lift::Value(lower), Lift::Value(upper)) => self.0.is_below(lower, upper),
        }
    }

    fn widen(&self, old: &Self::Value, new: &Self::Value) -> Self::Value {
        match (old, new) {
            (Lift::Value(old), Lift::Value(new)) => Lift::Value(self.0.widen(old, new)),
            _ => new.clone(),
        }
    }

    fn needs_widening(&self) -> bool {
        self.0.needs_widening()
    }
}
