//! Every way of solving, on every built-in analysis.

use whilelab_core::analysis::{AnySolver, AnyTable, BuiltIn, Method, Order, Start, Strategy};
use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::oracle::analyses::{CLASSICAL, Variant, solve};

pub fn every_method(start: Start) -> impl Iterator<Item = Method> {
    let strategies = [Strategy::Simultaneous, Strategy::RoundRobin, Strategy::Worklist];
    let orders = [Order::ByLabel, Order::Reverse, Order::Best];
    strategies
        .into_iter()
        .flat_map(move |strategy| orders.map(|order| Method::new(strategy, order, start)))
}

fn values(case: &Case, table: &dyn AnyTable) -> Vec<String> {
    table.system().cells().map(|cell| case.shown(table, cell)).collect()
}

/// Steps to the end, checking that each step reports just the cells that it changed.
fn step_to_the_end(case: &Case, mut solver: Box<dyn AnySolver>) -> Box<dyn AnySolver> {
    let mut before = values(case, solver.table());
    while solver.progress().is_running() {
        solver.step();
        let after = values(case, solver.table());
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
                assert_eq!(case.table(ended.table()), expected, "{analysis:?} {method:?}");
            }
        }
    });
}

#[test]
fn every_listed_analysis_solves_its_equations_by_every_method() {
    for_programs(60, |_, case, _| {
        for analysis in BuiltIn::all() {
            let table = case.solve(analysis);
            let holds = |table: &dyn AnyTable| {
                table.system().cells().all(|cell| table.holds_with(cell, &|_| None))
            };
            assert!(holds(&*table), "{}", analysis.description().name);
            for method in every_method(Start::Bottom) {
                assert_eq!(table.solve_again(method).unwrap().1, [], "{method:?}");
            }
            for method in every_method(Start::Top) {
                assert!(holds(&*table.solve_again(method).unwrap().0), "{method:?}");
            }
        }
    });
}

#[test]
fn the_listed_analyses_have_keys_that_links_can_hold() {
    for analysis in BuiltIn::all() {
        let key = &analysis.description().key;
        assert!(key.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-'), "{key}");
        assert_eq!(key.to_uppercase().parse(), Ok(analysis), "two analyses have the key {key}");
    }
    for analysis in CLASSICAL {
        assert_eq!(BuiltIn::from(analysis).description().key.parse(), Ok(analysis));
    }
}

#[test]
fn a_simultaneous_step_applies_f_to_the_whole_table_before_it() {
    for_programs(100, |_, case, random| {
        let table = case.solve(*random.pick(&BuiltIn::all()));
        let start = *random.pick(&[Start::Bottom, Start::Top]);
        let mut solver = table.solver(Method::new(Strategy::Simultaneous, Order::ByLabel, start));
        while solver.progress().is_running() {
            let before = solver.table().duplicate();
            solver.step();
            for cell in case.live.table.cells() {
                let f = before.right_hand_side(cell, case.printer()).unwrap();
                assert_eq!(case.shown(solver.table(), cell), f.plain());
            }
        }
    });
}

#[test]
fn pausing_after_every_equation_changes_nothing() {
    for_programs(40, |_, case, random| {
        let table = case.solve(*random.pick(&BuiltIn::all()));
        for method in every_method(*random.pick(&[Start::Bottom, Start::Top])) {
            let (mut paused, mut pauses) = (table.solver(method), 0);
            while paused.progress().is_running() {
                paused.advance(u64::MAX, 1);
                pauses += 1;
            }
            let unbroken = step_to_the_end(case, table.solver(method));
            assert_eq!(paused.progress(), unbroken.progress());
            assert_eq!(values(case, paused.table()), values(case, unbroken.table()));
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
