//! The programs that seeds stand for.

use std::collections::BTreeSet;

use whilelab_core::analysis::Side;
use whilelab_core::correctness::live::dead::dead_assignments;
use whilelab_core::semantics::{Ending, Halt};
use whilelab_core::syntax::parse;
use whilelab_lab::practise::{Level, exercise};
use whilelab_testing::case::Case;

const LEVELS: [Level; 3] = [Level::StraightLine, Level::Branches, Level::Loops];

#[test]
fn each_is_small_new_worth_working_out_and_soon_over() {
    let mut seen = BTreeSet::new();
    for (seed, level) in (1..100).chain([u64::MAX]).flat_map(|seed| LEVELS.map(|l| (seed, l))) {
        let made = exercise(seed, level);
        let (code, case) = (&made.code, Case::new(&made.code, ""));
        assert!(parse(code).problems.is_empty() && seen.insert(code.clone()), "{code}");
        assert!((5..=10).contains(&case.program.labels().len()), "{code}");
        assert_eq!(code.contains("while"), level == Level::Loops);
        assert!(level == Level::Loops || code.contains("if") == (level == Level::Branches));

        let entries =
            case.program.labels().map(|l| case.names(&case.live.table[Side::Entry.of(l)]));
        assert!(entries.collect::<BTreeSet<_>>().len() >= 4, "{code}");
        assert!(dead_assignments(&case.live).len() <= 2, "{code}");
        let mut run = case.run(case.state(&made.state));
        run.complete(24);
        assert_eq!(run.extent().ending, Some(Ending::Halts(Halt::Terminated)), "{code}");
    }
}

/// Links name an exercise by its seed. If this fails, mend the generator and not the test.
#[test]
fn a_seed_keeps_its_program() {
    let on_one_line = |seed, level| {
        let made = exercise(seed, level);
        format!("{} | {}", Vec::from_iter(made.code.split_whitespace()).join(" "), made.state)
    };
    let made = [1, 2, 3, 1000, u64::MAX].map(|seed| LEVELS.map(|level| on_one_line(seed, level)));
    assert_eq!(made.concat(), Vec::from_iter(include_str!("exercises.txt").lines()));
}
