//! Keeps one result for as long as its inputs stay the same.

#[derive_where::derive_where(Default)]
pub struct Memo<Key, Value>(Option<(Key, Value)>);

impl<Key: PartialEq, Value: Clone> Memo<Key, Value> {
    /// The value kept for `key`, or else a new one from `make`.
    pub fn get(&mut self, key: Key, make: impl FnOnce() -> Value) -> Value {
        // The old value is dropped first, so that two large results are not held at once.
        self.0.take_if(|(kept, _)| *kept != key);
        let (_, value) = self.0.get_or_insert_with(|| (key, make()));
        value.clone()
    }
}
