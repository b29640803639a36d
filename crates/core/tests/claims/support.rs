//! Short ways to vet a definition.

use std::rc::Rc;

use whilelab_core::budget::{Budget, Pausable};
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{Vetted, Vetting, VettingOptions};
use whilelab_core::definition::{Claims, Definition};
use whilelab_testing::case::Case;

use super::replay::replay_all;

pub fn shipped(key: &str) -> &'static str {
    key.parse::<Named>().unwrap().text()
}

#[track_caller]
pub fn definition(text: &str) -> Definition {
    Definition::new(text).unwrap_or_else(|problem| panic!("{text}\nwas refused: {problem:?}"))
}

/// A shipped definition with `old` replaced.
#[track_caller]
pub fn changed(key: &str, old: &str, new: &str) -> String {
    assert!(shipped(key).contains(old), "{key} has no `{old}`");
    shipped(key).replacen(old, new, 1)
}

pub fn claims(text: &str, case: &Case) -> Rc<Claims> {
    definition(text).claims(&case.subject, &mut Budget::unlimited()).unwrap()
}

pub fn finished(text: &str, options: VettingOptions) -> Vetted {
    let mut vetting = Vetting::new(&definition(text), options);
    while vetting.advance(10_000) {}
    vetting.verdict()
}

/// Makes `percent` of the full search, and replays whatever it finds.
pub fn vetted(text: &str, percent: u64) -> Vetted {
    let vetting = finished(text, VettingOptions { percent, ..VettingOptions::default() });
    replay_all(&vetting);
    vetting
}
