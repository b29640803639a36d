//! Intervals and classes against real runs, and what widening does.

use std::cell::Cell as Counter;

use whilelab_core::analysis::{Cell, Failure, Method, Side, Status};
use whilelab_core::presentation::AnyTable;
use whilelab_core::semantics::Machine;
use whilelab_core::syntax::Label;
use whilelab_testing::case::solve_again;
use whilelab_testing::case::{Case, for_programs};

use super::support::{column, last_exit, named, shipped, solve};

/// Whether the value that `written` shows has `number` in it. This owes nothing to the lattices.
fn covers(written: &str, number: i128) -> bool {
    if let Some((low, high)) = written.strip_prefix('[').and_then(|rest| rest.split_once(',')) {
        let bound = |text: &str| {
            let infinite = if text.starts_with('-') { i128::MIN } else { i128::MAX };
            text.parse().unwrap_or(infinite)
        };
        return (bound(low)..=bound(high.trim_end_matches(']'))).contains(&number);
    }
    let sign = ["neg", "zero", "pos"][(number.signum() + 1) as usize];
    written == "⊤"
        || written.contains(sign)
        || written == if number % 2 == 0 { "even" } else { "odd" }
}

#[test]
fn intervals_signs_and_parity_cover_every_run() {
    for key in ["intervals", "signs", "parity"] {
        let (spec, bounded) = (named(key).spec(), Counter::new(0));
        for_programs(2_000, |_, case, random| {
            let table = spec.solve(&case.subject).unwrap();
            let mut now = case.semantics.start(case.any_state(random));
            for _ in 0..40 {
                let Some(label) = case.semantics.label(&now) else { break };
                let before = now.state.clone();
                let has_stepped = case.semantics.step(&mut now).is_ok();
                let points = [(Side::Entry, &before), (Side::Exit, &now.state)];
                for (side, state) in points.into_iter().take(1 + usize::from(has_stepped)) {
                    let members = table.value(side.of(label), case.printer()).members;
                    for (member, variable) in members.zip(case.program.variables()) {
                        let member = member.text(case.printer()).plain();
                        let (_, value) = member.split_once('↦').expect("a run comes here");
                        let Ok(number) = state[variable].to_string().parse() else { return };
                        assert!(covers(value, number), "{member} at {side:?} {label:?}: {number}");
                        let says_something = [-9, 0, 9].iter().any(|&other| !covers(value, other));
                        bounded.set(bounded.get() + usize::from(says_something));
                    }
                }
                if !has_stepped {
                    break;
                }
            }
        });
        assert!(bounded.get() > 1_000, "{key} says too little for this to be a test");
    }
}

const COUNT: &str = "i := 0; while i < 100 do i := i + 1; skip";
const HEAD: Cell = Cell { label: Label(1), side: Side::Entry };

fn intervals(source: &str) -> (Case, std::rc::Rc<AnyTable>) {
    let case = Case::new(source, "");
    let table = solve(shipped("intervals"), &case).unwrap();
    (case, table)
}

#[test]
fn a_loop_is_widened_and_then_narrowed() {
    let (case, table) = intervals(COUNT);
    assert!(table.lattice().needs_widening() && table.is_widened);
    let (mut solver, mut chain) = (table.solver(Method::FASTEST), Vec::new());
    while solver.progress().is_running() {
        solver.step();
        let progress = solver.progress();
        if progress.changed.contains(&HEAD) {
            let how = (progress.widened.contains(&HEAD), progress.was_narrowing);
            chain.push((case.shown(solver.solution(), HEAD), how));
        }
    }
    let expected = [
        ("[i↦[0,0]]", (false, false)),
        ("[i↦[0,1]]", (false, false)),
        ("[i↦[0,2]]", (false, false)),
        ("[i↦[0,∞]]", (true, false)),
        ("[i↦[0,100]]", (false, true)),
    ];
    assert_eq!(chain, expected.map(|(value, how)| (value.to_owned(), how)));
    assert!(!intervals("i := 0; while i < 1 do i := i + 1").1.is_widened);
}

#[test]
fn without_widening_a_chain_climbs_to_its_end_or_to_a_limit() {
    let method = Method { widening: false, ..Method::FASTEST };
    let (plain, differing) = solve_again(&intervals(COUNT).1, method);
    assert!(differing.is_empty() && !plain.is_widened);
    let mut solver = intervals("i := 0; while true do i := i + 1").1.solver(method);
    assert!(solver.solve().err().unwrap().message.contains("after 2,000 changes"));
    assert_eq!(solver.progress().status, Status::Failed(Failure::EndlessChain(HEAD)));
}

#[test]
fn a_cycle_of_repeated_labels_is_widened_too() {
    let source = "[i := 0]^1; [i := i + 1]^2; [i := i + 1]^2";
    assert_eq!(last_exit(shipped("intervals"), source), "[i↦[1,∞]]");
}

#[test]
fn a_bound_past_the_limit_on_integers_stays_sound() {
    let source = format!("x := 2;{} if x > 0 then y := 1 else y := 2", "x := x * x;".repeat(17));
    let (_, table) = intervals(&source);
    assert!(!table.is_unreachable(Label(19)) && table.is_unreachable(Label(20)));
}

#[test]
fn branches_learn_from_their_test() {
    let branches = |test: &str| {
        let source = format!("if x >= 0 and x <= 9 then (if {test} then skip else skip) else skip");
        let entries = column(shipped("intervals"), &source, Side::Entry);
        entries.split(" | ").skip(2).take(2).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(branches("x < 3"), "[x↦[0,2]] [x↦[3,9]]");
    assert_eq!(branches("not 3 > x"), "[x↦[3,9]] [x↦[0,2]]");
    assert_eq!(branches("x = 0"), "[x↦[0,0]] [x↦[1,9]]");
    assert_eq!(branches("x < 2 or x < 5"), "[x↦[0,4]] [x↦[5,9]]");
    assert_eq!(branches("x > 2 and x < 20"), "[x↦[3,9]] [x↦[0,2]]");
    assert_eq!(branches("x + 1 > 20"), "⊥ [x↦[0,9]]");
    assert_eq!(branches("true"), "[x↦[0,9]] ⊥");
}
