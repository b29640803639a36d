//! Sorting that is light to download.

use std::collections::BinaryHeap;

/// Heapsort. The standard library's faster sort adds about 7 KB of WebAssembly for each type that it sorts.
pub fn sort<T: Ord>(items: &mut Vec<T>) {
    if !items.is_sorted() {
        *items = BinaryHeap::from(std::mem::take(items)).into_sorted_vec();
    }
}
