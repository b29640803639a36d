//! Large values that are handed round without being copied or compared.

use std::rc::Rc;

use by_address::ByAddress;

/// An `Rc` that is equal only to its own clones, so props and cache keys compare it in no time.
pub type Shared<T> = ByAddress<Rc<T>>;

pub fn shared<T>(value: T) -> Shared<T> {
    ByAddress(Rc::new(value))
}
