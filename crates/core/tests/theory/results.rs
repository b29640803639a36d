//! The lemmas and theorems: they hold on every solution.

use std::rc::Rc;

use whilelab_core::Analysis;
use whilelab_core::analysis::{Cell, Method, Side};
use whilelab_core::correctness::live::StartingTable;
use whilelab_core::correctness::live::twins::{Disagreement, Overwrite, Twins, first_disagreement};
use whilelab_core::correctness::table::Judgement;
use whilelab_testing::case::{Case, built_in, for_programs, solve_again};
use whilelab_testing::oracle::analyses::{Facts, kill_and_gen};
use whilelab_testing::oracle::{blocks, finals, flow, init, rules};

#[test]
fn theorem_1_constraints_and_equations_have_one_least_solution() {
    for_programs(400, |_, case, random| {
        for analysis in built_in() {
            let table = case.solve(analysis);
            let (of_constraints, differing) =
                solve_again(&table, Method { constraints: true, ..Method::FASTEST });
            assert_eq!((case.table(&of_constraints), differing), (case.table(&table), vec![]));
        }
        let solution = case.any_solution(random);
        assert!(solution.cells().all(|cell| case.live.table[cell].is_subset(&solution[cell])));
    });
}

#[test]
fn a_table_is_judged_by_the_literal_constraints() {
    for_programs(600, |tree, case, random| {
        let broken = case.broken_table(random).filter(|_| random.one_in(2));
        let table = broken.unwrap_or_else(|| case.any_solution(random));
        let live = |side, label| case.names(&table[case.cell(side, label)]);
        let right_side = |Cell { label, side }| -> Facts {
            let label = case.number(label);
            let [kill, generated] =
                kill_and_gen(Analysis::LiveVariables, tree, blocks(tree)[&label]);
            if side == Side::Entry {
                return &(&live(Side::Exit, label) - &kill) | &generated;
            }
            let next = flow(tree).into_iter().filter(|edge| edge.0 == label);
            let at_end = case.live_at_end().into_iter().filter(|_| finals(tree).contains(&label));
            next.flat_map(|edge| live(Side::Entry, edge.1)).chain(at_end).collect()
        };
        let missing = table.cells().map(|at| (at, &right_side(at) - &case.names(&table[at])));
        let missing: Vec<_> = missing.filter(|found| !found.1.is_empty()).collect();

        let judged = Judgement::of_live(&case.live, &table);
        let found =
            case.missing(&table).into_iter().map(|(cell, lacking)| (cell, case.names(&lacking)));
        assert_eq!(found.collect::<Vec<_>>(), missing);
        assert_eq!(judged.solves_constraints(), missing.is_empty());
        let is_fixed = table.cells().all(|at| case.names(&table[at]) == right_side(at));
        assert_eq!(judged.solves_equations(), is_fixed);
        assert_eq!(judged.is_least == Some(true), table == case.live.table);
    });
}

#[test]
fn the_presets_are_judged_as_their_names_say() {
    let case = Case::new("y := 1; while x > 0 do x := x - y; z := 0", "");
    let judged = |case: &Case, preset: StartingTable| {
        let judged = Judgement::of_live(&case.live, &preset.table(&case.live));
        [judged.solves_constraints(), judged.solves_equations(), judged.is_least == Some(true)]
    };
    assert_eq!(judged(&case, StartingTable::Least), [true, true, true]);
    assert_eq!(judged(&case, StartingTable::Greatest), [true, true, false]);
    assert_eq!(judged(&case, StartingTable::Everything), [true, false, false]);
    assert_eq!(judged(&case, StartingTable::IsolatedExits), [true, true, true]);
    let trap = Case::new("while x > 0 do x := x - y", "");
    assert_eq!(judged(&trap, StartingTable::IsolatedExits), [false, false, false]);
}

#[test]
fn theorem_2_and_corollary_1_hold_of_the_plain_rules() {
    for_programs(600, |tree, case, random| {
        let (twins, first) = (case.twins(case.any_solution(random)), case.any_state(random));
        let second = twins.scrambled(&first, random);
        let [(ours, _), (theirs, _)] =
            [&first, &second].map(|s| rules::run(tree, case.store(s), 12));
        assert_eq!(ours.len(), theirs.len());
        let mut last = init(tree);
        for ((s1, store_1), (s2, store_2)) in ours.iter().zip(&theirs) {
            assert_eq!(s1, s2);
            last = s1.as_ref().map_or(last, init);
            assert!(s1.is_some() || finals(tree).contains(&last));
            let cell = case.cell(if s1.is_some() { Side::Entry } else { Side::Exit }, last);
            assert!(case.names(&twins.table[cell]).iter().all(|x| store_1[&**x] == store_2[&**x]));
        }
    });
}

/// The verdicts on the first step of a fixed program, after `corrupt` has changed it.
#[test]
fn overwriting_parts_the_runs_only_if_the_variable_is_live() {
    let case = Case::new("x := 1; y := x; while true do z := y", "");
    let parts = |second: &str, step, name| {
        let variable = case.program.variable_named(name).unwrap();
        let overwrites = vec![Overwrite { step, variable, value: 9.into() }];
        let (semantics, table) = (case.semantics.clone(), case.live.table.clone());
        let mut run =
            Rc::new(Twins { semantics, table, overwrites }).run(case.state(""), case.state(second));
        run.complete(1000);
        assert!(run.extent().ending.is_some(), "a pair of idle loops is seen to repeat");
        first_disagreement(&run)
    };
    assert_eq!(parts("", 0, "x"), None);
    assert_eq!(parts("", 1, "x"), Some((1, Disagreement::Overwritten)));
    assert_eq!(parts("z = 3", 2, "x"), None);
    assert_eq!(parts("", 50, "y"), Some((50, Disagreement::Overwritten)));

    let case = Case::new("x := y", "");
    let run = case.twins(case.live.table.clone()).run(case.state(""), case.state("y = 1"));
    assert_eq!(first_disagreement(&run), Some((0, Disagreement::Premise)));
}
