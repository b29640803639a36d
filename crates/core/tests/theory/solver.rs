//! Every way of solving, on every built-in analysis.

use whilelab_core::analysis::{Method, Order, Start, Strategy};
use whilelab_core::budget::{Budget, Pausable};
use whilelab_core::catalogue::Named;
use whilelab_core::presentation::{AnySolver, AnyTable};
use whilelab_testing::case::{Case, built_in, for_programs, solve_again};
use whilelab_testing::oracle::analyses::{CLASSICAL, Variant, solve};

pub fn every_method(start: Start) -> impl Iterator<Item = Method> {
    let strategies = [Strategy::Simultaneous, Strategy::RoundRobin, Strategy::Worklist];
    let orders = [Order::ByLabel, Order::Reverse, Order::Best];
    strategies
        .into_iter()
        .flat_map(move |strategy| orders.map(|order| Method::new(strategy, order, start)))
}

fn values(case: &Case, table: &AnyTable) -> Vec<String> {
    table.system().cells().map(|cell| case.shown(table, cell)).collect()
}

/// Steps to the end, checking that each step reports just the cells that it changed.
fn step_to_the_end(case: &Case, mut solver: AnySolver) -> AnySolver {
    let mut before = values(case, solver.solution());
    while solver.progress().is_running() {
        solver.step();
        let after = values(case, solver.solution());
        for cell in case.live.table.cells() {
            let has_changed = before[cell.index()] != after[cell.index()];
            assert_eq!(solver.progress().changed.contains(&cell), has_changed);
        }
        before = after;
    }
    assert!(solver.progress().is_finished(), "{:?}", solver.progress().status);
    solver
}

#[test]
fn every_method_reaches_the_least_from_bottom_and_the_greatest_from_top() {
    for_programs(60, |tree, case, _| {
        for analysis in CLASSICAL {
            let table = case.solve(analysis);
            for method in every_method(Start::Bottom).chain(every_method(Start::Top)) {
                let variant = Variant { from_top: method.start == Start::Top, isolated: false };
                let expected = solve(analysis, tree, &case.live_at_end(), variant);
                let ended = step_to_the_end(case, table.solver(method));
                assert_eq!(case.table(ended.solution()), expected, "{analysis:?} {method:?}");
            }
        }
    });
}

#[test]
fn every_listed_analysis_solves_its_equations_by_every_method() {
    for_programs(60, |_, case, _| {
        for analysis in built_in() {
            let table = case.solve(analysis);
            let holds = |table: &AnyTable| {
                table.system().cells().all(|cell| {
                    table.right_hand_side(cell, &mut Budget::unlimited()).unwrap() == table[cell]
                })
            };
            assert!(holds(&table), "{}", analysis.key());
            for method in every_method(Start::Bottom) {
                assert_eq!(solve_again(&table, method).1, [], "{method:?}");
            }
            for method in every_method(Start::Top) {
                assert!(holds(&solve_again(&table, method).0), "{method:?}");
            }
        }
    });
}

#[test]
fn the_listed_analyses_have_keys_that_links_can_hold() {
    for analysis in built_in() {
        let key = analysis.key();
        assert!(key.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-'), "{key}");
        assert_eq!(key.to_uppercase().parse(), Ok(analysis), "two analyses have the key {key}");
    }
    for analysis in CLASSICAL {
        assert_eq!(Named::from(analysis).key().parse(), Ok(analysis));
    }
}

#[test]
fn a_simultaneous_step_applies_f_to_the_whole_table_before_it() {
    for_programs(100, |_, case, random| {
        let table = case.solve(*random.pick(&built_in()));
        let start = *random.pick(&[Start::Bottom, Start::Top]);
        let mut solver = table.solver(Method::new(Strategy::Simultaneous, Order::ByLabel, start));
        while solver.progress().is_running() {
            let before = solver.solution().clone();
            solver.step();
            for cell in case.live.table.cells() {
                let f = before.right_hand_side(cell, &mut Budget::unlimited()).unwrap();
                assert_eq!(
                    case.shown(solver.solution(), cell),
                    before.text(&f, case.printer()).plain()
                );
            }
        }
    });
}

#[test]
fn pausing_after_every_equation_changes_nothing() {
    for_programs(40, |_, case, random| {
        let table = case.solve(*random.pick(&built_in()));
        for method in every_method(*random.pick(&[Start::Bottom, Start::Top])) {
            let (mut paused, mut pauses) = (table.solver(method), 0);
            while paused.progress().is_running() {
                paused.advance(1);
                pauses += 1;
            }
            let unbroken = step_to_the_end(case, table.solver(method));
            assert_eq!(paused.progress(), unbroken.progress());
            assert_eq!(values(case, paused.solution()), values(case, unbroken.solution()));
            assert!(pauses >= table.system().cells().count());
        }
    });
}

#[test]
fn the_best_order_solves_a_program_without_loops_in_one_pass() {
    let case = Case::new("x := 1; if a > 0 then (y := x; b := y) else y := b + 1; a := y", "a");
    for analysis in CLASSICAL {
        let solver = step_to_the_end(&case, case.solve(analysis).solver(Method::FASTEST));
        assert_eq!(solver.progress().passes, 2, "one to solve, and one to see it");
    }
}
