//! Storage by key, which a browser may block or find full.

use std::collections::BTreeMap;

pub trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Says whether the value was stored.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);
}

/// Holds in memory what a storage refuses, so that it lasts at least as long as the page.
pub struct WithFallback<S> {
    storage: S,
    refused: BTreeMap<String, String>,
}

impl<S: Storage> WithFallback<S> {
    pub fn new(storage: S) -> Self {
        Self { storage, refused: BTreeMap::new() }
    }

    /// The rest of each key that starts with `prefix`.
    pub fn names_after(&self, prefix: &str) -> Vec<String> {
        let keys = self.storage.keys().into_iter().chain(self.refused.keys().cloned());
        keys.filter_map(|key| Some(key.strip_prefix(prefix)?.to_owned())).collect()
    }

    pub fn get(&self, key: &str) -> Option<String> {
        self.refused.get(key).cloned().or_else(|| self.storage.get(key))
    }

    pub fn set(&mut self, key: &str, value: &str) {
        self.refused.remove(key);
        if !self.storage.set(key, value) {
            // After a reload, an older value would pass for the latest.
            self.storage.remove(key);
            self.refused.insert(key.to_owned(), value.to_owned());
        }
    }

    pub fn remove(&mut self, key: &str) {
        self.refused.remove(key);
        self.storage.remove(key);
    }
}
