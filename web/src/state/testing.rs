//! What the unit tests of the app start from.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use whilelab_lab::link::Session;

use super::drafts::Drafts;
use super::storage::Storage;
use super::store::Store;

/// The session that the keys of a link describe.
pub fn session(keys: &str) -> Session {
    let mut session = Session::default();
    assert_eq!(session.read(keys), Some(Vec::new()), "{keys}");
    session
}

/// A store on the keys of a link, with its background work done.
pub fn open(keys: &str) -> Store {
    let mut store = Store::open(session(keys));
    finish_work(&mut store);
    store
}

pub fn finish_work(store: &mut Store) {
    while store.work() {}
}

/// Clones share their contents, as the tabs of a browser share its local storage.
#[derive(Clone, Default)]
pub struct MemoryStorage {
    items: Rc<RefCell<BTreeMap<String, String>>>,
    pub is_full: Rc<Cell<bool>>,
}

impl Storage for MemoryStorage {
    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> bool {
        if !self.is_full.get() {
            self.items.borrow_mut().insert(key.to_owned(), value.to_owned());
        }
        !self.is_full.get()
    }

    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }
}

/// The drafts of a new tab in the browser whose local storage is `local`.
pub fn new_tab(local: &MemoryStorage) -> Drafts<MemoryStorage> {
    Drafts::new(local.clone(), MemoryStorage::default(), String::new())
}
