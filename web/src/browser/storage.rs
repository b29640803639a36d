//! Web storage, which may be missing, blocked or full.

use super::window;
use crate::state::drafts::Shelf;

pub struct Storage(Option<web_sys::Storage>);

impl Storage {
    pub fn lasting() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    pub fn of_tab() -> Self {
        Self(window().session_storage().ok().flatten())
    }
}

impl Shelf for Storage {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: Option<&str>) -> bool {
        self.0.as_ref().is_some_and(|storage| {
            value
                .map_or_else(|| storage.remove_item(key), |value| storage.set_item(key, value))
                .is_ok()
        })
    }
}
