//! Keeps a result for as long as what it was made from stays the same.

use std::rc::Rc;

/// Equal to another only if both are the very same value, which takes no time to check.
pub struct Same<T: ?Sized>(pub Rc<T>);

impl<T: ?Sized> Same<T> {
    pub fn of(value: &Rc<T>) -> Self {
        Self(value.clone())
    }
}

impl<T: ?Sized> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self::of(&self.0)
    }
}

impl<T: ?Sized> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: ?Sized> std::ops::Deref for Same<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

pub struct Memo<K, V>(Option<(K, V)>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, V: Clone> Memo<K, V> {
    pub fn get(&mut self, key: K, make: impl FnOnce() -> V) -> V {
        self.0.take_if(|kept| kept.0 != key);
        self.0.get_or_insert_with(|| (key, make())).1.clone()
    }
}
