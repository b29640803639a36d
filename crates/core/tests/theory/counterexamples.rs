//! The search for two related start states whose runs come apart.

use std::cell::Cell;

use whilelab_core::analysis::{Set, Side, Table};
use whilelab_core::budget::Pausable;
use whilelab_core::correctness::live::StartingTable;
use whilelab_core::correctness::live::search::{Counterexample, CounterexampleSearch};
use whilelab_core::correctness::live::twins::first_disagreement;
use whilelab_core::correctness::table::Judgement;
use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::oracle::{init, rules};
use whilelab_testing::support::S;

fn search(case: &Case, table: Table<Set>, slice: u64) -> Option<Counterexample> {
    let mut search = CounterexampleSearch::new(case.twins(table));
    while search.advance(slice) {}
    search.found().cloned()
}

/// The first step at which plain rewriting takes the runs apart. It is 0 if they start so.
fn replay(tree: &S, case: &Case, table: &Table<Set>, found: &Counterexample) -> Option<u64> {
    let most = found.step as usize;
    let [first, second] = found.states.each_ref().map(|s| rules::run(tree, case.store(s), most).0);
    let mut last = init(tree);
    let apart = |&step: &usize| match (first.get(step), second.get(step)) {
        (Some((s1, store_1)), Some((s2, store_2))) if s1 == s2 => {
            last = s1.as_ref().map_or(last, init);
            let cell = case.cell(if s1.is_some() { Side::Entry } else { Side::Exit }, last);
            case.names(&table[cell]).iter().any(|x| store_1[&**x] != store_2[&**x])
        }
        (one, other) => one != other,
    };
    (0..=most).find(apart).map(|step| step as u64)
}

#[test]
fn every_counterexample_replays() {
    let refuted = Cell::new(0);
    for_programs(300, |tree, case, random| {
        let Some(table) = case.broken_table(random) else { return };
        assert!(!Judgement::of_live(&case.live, &table).solves_constraints());
        let mut search = CounterexampleSearch::new(case.twins(table.clone()));
        search.advance(60_000);
        let Some(found) = search.found() else { return };
        refuted.set(refuted.get() + 1);
        assert_eq!(replay(tree, case, &table, found), Some(found.step));
        let [first, second] = found.states.clone();
        let mut run = case.twins(table).run(first, second);
        run.complete(found.step);
        assert_eq!(first_disagreement(&run), Some((found.step, found.disagreement)));
    });
    assert!(refuted.get() > 100, "only {} tables were refuted", refuted.get());
}

#[test]
fn none_is_found_for_a_solution() {
    for_programs(200, |_, case, random| {
        let mut search = CounterexampleSearch::new(case.twins(case.any_solution(random)));
        search.advance(30_000);
        assert_eq!(search.found(), None);
    });
}

/// A counterexample to the table that never calls `y` live, with `z` live at the end.
fn without_y(source: &str, slice: u64) -> Option<([String; 2], u64)> {
    let case = Case::new(source, "z");
    let mut table = case.live.table.clone();
    table.cells().for_each(|cell| table[cell] = table[cell].without(&case.set("y")));
    let found = search(&case, table, slice)?;
    let typed = |state| whilelab_testing::support::write_state(&state, &case.program);
    Some((found.states.map(typed), found.step))
}

#[test]
fn narrow_branches_are_reached_with_small_numbers() {
    for (test, state) in [
        ("x = 1000", "x = 1000"),
        ("x = -77777", "x = -77777"),
        ("3 * x + 5 = 3005", "x = 1000"),
        ("x > 500 and x < 502", "x = 501"),
        ("w = 17 and x = w + 400", "w = 17, x = 417"),
        ("x = 123456789012345678901234567890", "x = 123456789012345678901234567890"),
    ] {
        let found = without_y(&format!("if {test} then z := y else skip"), u64::MAX);
        assert_eq!(found, Some(([state.to_owned(), format!("{state}, y = 1")], 2)), "{test}");
    }
}

#[test]
fn a_use_after_a_long_loop_and_a_division_are_found() {
    let late = "i := 0; while i < 2000 do i := i + 1; z := y";
    assert_eq!(without_y(late, u64::MAX).map(|found| found.1), Some(4003));
    let (states, step) = without_y("w := 1 / (y - 321)", u64::MAX).unwrap();
    assert!(step == 1 && states.contains(&"y = 321".to_owned()), "{states:?}");
}

#[test]
fn the_answer_does_not_depend_on_the_slices() {
    let source = "if x * x = 49 then z := y else skip";
    assert!(without_y(source, 10).is_some());
    assert_eq!(without_y(source, 10), without_y(source, u64::MAX));
}

#[test]
fn a_long_run_is_spread_over_many_slices() {
    let case = Case::new("while true do (i := i + 1; z := y - y)", "");
    let mut search =
        CounterexampleSearch::new(case.twins(case.live.equations.filled(case.set("i"))));
    while search.trials() < 1000 {
        assert!(search.advance(10_000));
    }
    // Every 1,000th trial takes 400,000 steps.
    assert!((0..50).all(|_| search.advance(10_000) && search.trials() == 1000));
}

#[test]
fn a_harmless_fault_has_none() {
    assert_eq!(without_y("z := y - y", u64::MAX), None);
    assert_eq!(without_y("if false then z := y else skip", u64::MAX), None);
}

#[test]
fn assuming_isolated_exits_is_refuted_only_where_it_does_harm() {
    let step = |source| {
        let case = Case::new(source, "");
        search(&case, StartingTable::IsolatedExits.table(&case.live), u64::MAX)
            .map(|found| found.step)
    };
    assert_eq!(step("while x > 0 do x := x - y"), Some(1));
    assert_eq!(step("while x > 0 do x := x - 1"), None);
}
