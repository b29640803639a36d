//! Web storage, which may be missing, blocked or full. `gloo-storage` panics when it is blocked.

use gloo_utils::window;

use crate::state::storage::Storage;

pub struct WebStorage(Option<web_sys::Storage>);

impl WebStorage {
    pub fn local() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    pub fn of_tab() -> Self {
        Self(window().session_storage().ok().flatten())
    }
}

impl Storage for WebStorage {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.0.as_ref().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.0 {
            let _ = storage.remove_item(key);
        }
    }
}
