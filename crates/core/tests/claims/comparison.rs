//! Which of two analyses is the more precise.

use whilelab_core::budget::Pausable;
use whilelab_core::correctness::claims::{Comparison, comparable};

use super::support::{changed, definition, shipped};

/// For each difference: whether the first is the more precise, and the two values.
fn differences(own: &str, other: &str) -> Vec<(bool, [String; 2])> {
    let mut comparison =
        Comparison::with_percent(&definition(own), &definition(shipped(other)), None, 15);
    while comparison.advance(10_000) {}
    assert!(comparison.verdict().programs > 0);
    let found = comparison.verdict().differences.into_iter().map(|difference| {
        let program = &difference.subject.program;
        assert!(program.labels().len() <= 4);
        let printer = whilelab_core::notation::Printer::new(program, 100);
        let values = difference
            .tables
            .each_ref()
            .map(|it| it.value(difference.cell, printer).text(printer).plain());
        assert_ne!(values[0], values[1]);
        (difference.is_own_better, values)
    });
    found.collect()
}

#[test]
fn only_analyses_over_the_same_facts_are_offered() {
    let keys =
        |key| comparable(&definition(shipped(key))).iter().map(|it| it.key()).collect::<Vec<_>>();
    assert_eq!(keys("live"), ["live", "strongly-live"]);
    assert_eq!(keys("signs"), ["constants", "signs", "parity", "intervals"]);
    assert_eq!(keys("copies"), ["copies"]);
}

#[test]
fn a_difference_says_which_is_the_more_precise() {
    let better =
        |own: &str, other| differences(own, other).into_iter().map(|it| it.0).collect::<Vec<_>>();
    assert_eq!(better(shipped("live"), "live"), [false; 0]);
    assert_eq!(better(shipped("live"), "strongly-live"), [false]);
    assert_eq!(better(shipped("strongly-live"), "live"), [true]);
    assert_eq!(better(&changed("available", "gen [b] = AExp(b)", ""), "available"), [false]);
    assert_eq!(better(&changed("signs", "rule pos + pos -> pos", ""), "signs"), [false]);
    assert_eq!(better(shipped("constants"), "intervals"), [false]);
    assert_eq!(better(shipped("parity"), "signs"), [false, true]);
    assert_eq!(better(shipped("signs"), "constants"), [false, true]);
}
