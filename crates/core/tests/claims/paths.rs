//! The join over paths.

use std::cell::Cell;

use whilelab_core::analysis::Side;
use whilelab_core::budget::Pausable;
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{JoinOverPaths, NotOffered, PathTable};
use whilelab_core::syntax::Label;
use whilelab_testing::case::{Case, for_programs};

fn over_paths(named: Named, case: &Case) -> Result<PathTable, NotOffered> {
    let mut walk = JoinOverPaths::new(named.spec().solve(&case.subject).unwrap().into());
    while walk.advance(50) {}
    walk.result().unwrap().clone()
}

fn constants(case: &Case) -> Result<PathTable, NotOffered> {
    over_paths("cp".parse().unwrap(), case)
}

#[test]
fn a_square_is_constant_on_each_path() {
    let case = Case::new("if a > 1 then b := 3 else b := -3; n := b * b", "");
    let (paths, last) = (constants(&case).unwrap(), case.cell(Side::Exit, 4));
    assert_eq!((paths.paths, &paths.differing[..]), (2, &[last][..]));
    assert_eq!(case.shown(&paths.table, last), "[a↦⊤, b↦⊤, n↦9]");
    let cause = paths.cause.unwrap();
    let shown = |value| cause.table.text(value, case.printer()).plain();
    assert_eq!((cause.label, cause.towards), (Label(3), None));
    assert_eq!(shown(&cause.joined_results), "[a↦⊤, b↦⊤, n↦9]");
    assert_eq!(shown(&cause.results[2]), "[a↦⊤, b↦⊤, n↦⊤]");
}

#[test]
fn a_branch_can_be_the_cause() {
    let case = Case::new("if a > 1 then b := 3 else b := -3; if b = 0 then skip else skip", "");
    let cause = over_paths("intervals".parse().unwrap(), &case).unwrap().cause.unwrap();
    assert_eq!((cause.label, cause.towards), (Label(3), Some(Label(4))));
}

#[test]
fn it_is_below_the_least_solution_and_differs_only_with_a_cause() {
    let (analyses, offered) = (Vec::from_iter(Named::all()), Cell::new(0));
    for_programs(600, |_, case, random| {
        let named = *random.pick(&analyses);
        let Ok(paths) = over_paths(named, case) else { return };
        let solved = named.spec().solve(&case.subject).unwrap();
        assert!(
            solved
                .system()
                .cells()
                .all(|it| solved.lattice().is_below(&paths.table[it], &solved[it]))
        );
        assert!(solved.analysis().kill_gen().is_none() || paths.differing.is_empty());
        assert_eq!(paths.differing.is_empty(), paths.cause.is_none());
        offered.set(offered.get() + 1);
    });
    assert!(offered.get() > 100);
}

#[test]
fn loops_and_too_many_paths_are_refused() {
    let refusal = |source: &str| constants(&Case::new(source, "")).err();
    assert_eq!(refusal("skip; while a > 0 do skip"), Some(NotOffered::Loop(Label(1))));
    assert_eq!(refusal("[skip]^1; [skip]^1"), Some(NotOffered::Loop(Label(0))));
    let branches = |count| "if a > 0 then x := 1 else x := 2; ".repeat(count);
    assert_eq!(refusal(&branches(12)), None);
    assert_eq!(refusal(&branches(13)), Some(NotOffered::TooManyPaths));
    assert_eq!(refusal(&branches(80)), Some(NotOffered::TooManyPaths));
}
