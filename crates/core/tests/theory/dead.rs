//! Dead assignments and their removal.

use whilelab_core::analysis::Side;
use whilelab_core::correctness::live::dead::{
    all_removable, could_divide_by_zero, dead_assignments, removal,
};
use whilelab_core::diagnostic::apply;
use whilelab_core::syntax::Label;
use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::oracle::{init, rules};

fn without(source: &str, case: &Case, labels: &[Label]) -> (String, Case) {
    let edited = apply(source, &removal(source, &case.program, labels));
    let live_at_end = Vec::from_iter(case.live_at_end()).join(",");
    let case = Case::new(&edited, &live_at_end);
    (edited, case)
}

fn removable(case: &Case) -> Vec<Label> {
    let dead = dead_assignments(&case.live).into_iter();
    dead.filter(|&label| !could_divide_by_zero(&case.program, label)).collect()
}

#[test]
fn removing_them_keeps_the_path_of_a_run_and_every_live_value() {
    for_programs(600, |tree, case, random| {
        let mut labels = all_removable(&case.live);
        if random.one_in(2) {
            labels = removable(case).into_iter().filter(|_| random.one_in(2)).collect();
        }
        let (_, edited) = without(&tree.to_string(), case, &labels);
        let start = edited.semantics.start(edited.state(""));
        let edited_tree = edited.configuration(&start).0.unwrap();
        let store = case.store(&case.any_state(random));
        let [(before, halt), (after, edited_halt)] =
            [tree, &edited_tree].map(|tree| rules::run(tree, store.clone(), 12));
        assert_eq!((before.len(), halt), (after.len(), edited_halt));
        for ((s1, store_1), (s2, store_2)) in before.iter().zip(&after) {
            assert_eq!(s1.as_ref().map(init), s2.as_ref().map(init));
            let live = s2.as_ref().map_or(case.live_at_end(), |s| {
                edited.names(&edited.live.table[edited.cell(Side::Entry, init(s))])
            });
            assert!(live.iter().all(|x| store_1[&**x] == store_2[&**x]));
        }
    });
}

#[test]
fn removing_all_at_once_is_removing_them_until_none_is_left() {
    for_programs(600, |tree, case, _| {
        let source = tree.to_string();
        let mut round = without(&source, case, &[]);
        while !removable(&round.1).is_empty() {
            round = without(&round.0, &round.1, &removable(&round.1));
        }
        assert_eq!(without(&source, case, &all_removable(&case.live)).0, round.0);
    });
}

#[test]
fn a_chain_through_thousands_of_loops_goes_but_a_cycle_stays() {
    let link = |n: usize| format!("while a > 0 do v{} := v{};", (n + 1) % 900, n % 900);
    let case = Case::new(
        &format!("{} while a > 0 do b := b + 1", String::from_iter((0..3000).map(link))),
        "",
    );
    assert_eq!(all_removable(&case.live), Vec::from_iter((0..3000).map(|n| Label(2 * n + 1))));
}

#[test]
fn one_that_could_divide_by_zero_stays() {
    let source = "a := x / 2; b := x / y; c := x % (1 - 1); d := x / (1 - 3)";
    let case = Case::new(source, "");
    assert_eq!(dead_assignments(&case.live).len(), 4);
    let (edited, _) = without(source, &case, &all_removable(&case.live));
    assert_eq!(edited, "skip; b := x / y; c := x % (1 - 1); skip");
}

#[test]
fn a_removal_that_moves_a_margin_keeps_the_shape_of_the_program() {
    let source =
        "total := 100; while x > 0 do y := x\n                x := x - 1\n          z := x";
    let case = Case::new(source, "z");
    let (_, edited) = without(source, &case, &all_removable(&case.live));
    let wanted = Case::new("skip; while x > 0 do (skip; x := x - 1); z := x", "");
    assert_eq!(edited.program, wanted.program);
    assert_eq!(dead_assignments(&edited.live), []);
}
