//! The names that release 1 gave to labels, under which answers, cells and tables are still stored.

use std::collections::{BTreeMap, VecDeque};

use super::read;
use super::tree::{Occurrence, Written};
use crate::limits::SOURCE_BYTES;

/// The labels of `source` that release 1 named otherwise: `_1` for `[skip]_1`, and the numbers that
/// such a label or a Hoare assertion shifted. Each old name has the present one, or `None` if it
/// marked what is no block now.
///
/// ```
/// let renamed = whilelab_core::syntax::renamed_labels("[a := 1]_1; b := a");
/// assert_eq!(renamed["_1"].as_deref(), Some("1"));
/// assert_eq!(renamed["1"].as_deref(), Some("2"));
/// ```
pub fn renamed_labels(source: &str) -> BTreeMap<String, Option<String>> {
    let mut renamed = BTreeMap::new();
    if source.len() > SOURCE_BYTES || !(source.contains("]_") || source.contains('{')) {
        return renamed;
    }
    let (Ok(old), Ok((new, _))) = (read::as_release_1(source), read::text(source).result) else {
        return renamed;
    };
    // Each block starts at a place of its own, unless it is implied. Those at one place keep their order.
    let place = |block: &Occurrence| (block.span.start, block.written == Written::Implied);
    let mut present: BTreeMap<_, VecDeque<&str>> = BTreeMap::new();
    for block in new.occurrences() {
        present.entry(place(block)).or_default().push_back(new.label_name(block.label));
    }
    for block in old.occurrences() {
        let old_name = old.label_name(block.label);
        let new_name = present.get_mut(&place(block)).and_then(VecDeque::pop_front);
        if new_name != Some(old_name) {
            renamed.insert(old_name.to_owned(), new_name.map(str::to_owned));
        }
    }
    renamed
}
