//! The order of a lattice.

/// A complete lattice (L, ⊑), in which higher values are safer and say less.
///
/// # Laws
///
/// - [`join`](Self::join) gives the least upper bound. So it is commutative, associative and
///   idempotent, ⊥ changes nothing, and ⊤ absorbs everything.
/// - a ⊑ b exactly when a ⊔ b = b, and two values are `==` exactly when each is below the other.
/// - Either every ascending chain is finite, or [`widen`](Self::widen) makes it so.
pub trait Lattice {
    /// An element of L. Tables hold thousands, so a clone should share its memory.
    type Value: Clone + PartialEq;

    /// ⊥, the least value.
    fn bottom(&self) -> Self::Value;

    /// ⊤, the greatest value.
    fn top(&self) -> Self::Value;

    /// Raises `value` to `value` ⊔ `other`, and says whether that changed it.
    fn join(&self, value: &mut Self::Value, other: &Self::Value) -> bool;

    /// `left` ⊔ `right`
    fn joined(&self, left: &Self::Value, right: &Self::Value) -> Self::Value {
        let mut joined = left.clone();
        self.join(&mut joined, right);
        joined
    }

    /// `lower` ⊑ `upper`
    fn is_below(&self, lower: &Self::Value, upper: &Self::Value) -> bool {
        !self.join(&mut upper.clone(), lower)
    }

    /// `old` ∇ `new`, where `old` ⊑ `new`: a value at or above `new`. Widening over and over must stop
    /// growing. A lattice with no infinite ascending chain needs nothing more than `new`.
    fn widen(&self, _old: &Self::Value, new: &Self::Value) -> Self::Value {
        new.clone()
    }

    /// Whether it has infinite chains, so that widening makes a difference.
    fn needs_widening(&self) -> bool {
        false
    }
}
