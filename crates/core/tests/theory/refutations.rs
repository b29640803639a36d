//! The search for a refutation from any point of a run.

use std::cell::Cell;
use std::rc::Rc;

use whilelab_core::analysis::{Set, Side, Table};
use whilelab_core::budget::Pausable;
use whilelab_core::correctness::live::search::{
    CounterexampleSearch, EffectKind, Obstacle, Refutation, RefutationSearch,
};
use whilelab_core::correctness::live::twins::{Twins, first_disagreement};
use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::oracle::{init, rules};
use whilelab_testing::support::S;

fn begin(case: &Case, table: &Table<Set>) -> RefutationSearch {
    RefutationSearch::new(case.twins(table.clone()), case.missing(table), None)
}

fn search(case: &Case, table: &Table<Set>, slice: u64) -> RefutationSearch {
    let mut search = begin(case, table);
    while search.advance(slice) {}
    search
}

fn without(case: &Case, side: Side, label: usize, names: &str) -> Table<Set> {
    let (mut table, cell) = (case.live.table.clone(), case.cell(side, label));
    table[cell] = table[cell].without(&case.set(names));
    table
}

/// Holds a refutation against plain rewriting.
fn replay(tree: &S, case: &Case, table: &Table<Set>, found: &Refutation) {
    let (at, step) = (found.at as usize, found.step as usize);
    let lead = rules::run(tree, case.store(&found.start), at).0;
    let (statement, store) = (lead[at].0.as_ref().unwrap(), &lead[at].1);
    let block = if found.point.side == Side::Entry { at } else { at - 1 };
    assert_eq!(case.number(found.point.label), init(lead[block].0.as_ref().unwrap()));
    assert_eq!(*store, case.store(&found.states[0]));
    let second = case.store(&found.states[1]);
    assert!(case.names(&table[found.point]).iter().all(|x| store[&**x] == second[&**x]));

    let most = found.step_to_show() as usize - at;
    let [first, second] = [store.clone(), second].map(|store| rules::run(statement, store, most).0);
    let mut last = init(statement);
    let apart = |&index: &usize| match (first.get(index), second.get(index)) {
        (Some((s1, store_1)), Some((s2, store_2))) if s1 == s2 => {
            last = s1.as_ref().map_or(last, init);
            let cell = case.cell(if s1.is_some() { Side::Entry } else { Side::Exit }, last);
            case.names(&table[cell]).iter().any(|x| store_1[&**x] != store_2[&**x])
        }
        (one, other) => one != other,
    };
    assert_eq!((0..=most).find(apart), Some(step - at));

    let Some(effect) = &found.effect else { return };
    let index = effect.step as usize - at;
    assert_eq!(case.number(effect.label), init(first[index - 1].0.as_ref().unwrap()));
    match &effect.kind {
        EffectKind::Branch(_) => assert_ne!(first[index].0, second[index].0),
        EffectKind::Stuck(run) => {
            assert_eq!([&first, &second].map(|it| it.len() == index), [*run == 1, *run == 2])
        }
        EffectKind::Values(values) => {
            let name = case.name(case.program.block(effect.label).assigns().unwrap());
            let computed = [&first, &second].map(|run| run[index].1[name].to_string());
            assert_eq!(computed, values.each_ref().map(ToString::to_string));
            assert_ne!(computed[0], computed[1]);
        }
    }
}

/// Twin runs that are loaded with a refutation come apart where it says.
fn load(case: &Case, table: &Table<Set>, found: &Refutation) {
    let (semantics, overwrites) = (case.semantics.clone(), found.overwrites());
    let [first, second] = found.start_states().map(Clone::clone);
    let mut run = Rc::new(Twins { semantics, table: table.clone(), overwrites }).run(first, second);
    run.complete(found.step);
    assert_eq!(first_disagreement(&run), Some((found.step, found.disagreement)));
    assert!(found.disagreement.refutes());
}

#[test]
fn every_refutation_replays_and_loads() {
    let (refuted, later) = (Cell::new(0), Cell::new(0));
    for_programs(400, |tree, case, random| {
        let Some(table) = case.broken_table(random) else { return };
        let mut search = begin(case, &table);
        search.advance(60_000);
        let mut from_the_start = CounterexampleSearch::new(case.twins(table.clone()));
        from_the_start.advance(5_000);
        let converted = from_the_start.refutation();
        for found in search.found().into_iter().chain(&converted) {
            replay(tree, case, &table, found);
            load(case, &table, found);
        }
        refuted.set(refuted.get() + usize::from(search.found().is_some()));
        later.set(later.get() + usize::from(search.found().is_some_and(|found| found.at > 0)));
    });
    assert!(refuted.get() > 150 && later.get() > 50, "{refuted:?} {later:?}");
}

#[test]
fn every_deletion_from_a_lesson_s_table_is_refuted_except_the_one_at_the_end() {
    let source = "a := 0; while n > 0 do (t := n * n; a := a + t; n := n - 1); r := a";
    let (case, mut seen, mut unseen, mut unrefuted) = (Case::new(source, "r"), 0, 0, Vec::new());
    for cell in case.live.table.cells() {
        for name in case.names(&case.live.table[cell]) {
            let table = without(&case, cell.side, case.number(cell.label), &name);
            let search = search(&case, &table, u64::MAX);
            match search.found().inspect(|found| load(&case, &table, found)) {
                Some(found) if found.effect.is_some() => seen += 1,
                Some(_) => unseen += 1,
                None => unrefuted.push((cell, search.obstacle(cell, &case.subject.flow))),
            }
        }
    }
    assert_eq!((seen, unseen), (22, 0));
    assert_eq!(unrefuted, [(case.cell(Side::Exit, 6), Some(Obstacle::AtTheEnd))]);
}

#[test]
fn each_harmless_fault_has_its_reason() {
    let obstacle = |source, side, label, name| {
        let case = Case::new(source, "z");
        let search = search(&case, &without(&case, side, label, name), u64::MAX);
        assert_eq!(search.found(), None, "{source}");
        search.obstacle(case.cell(side, label), &case.subject.flow).unwrap()
    };
    let (entry, never) = (Side::Entry, "if false then (skip; z := y) else z := 0");
    assert_eq!(obstacle("z := y - y", entry, 1, "y"), Obstacle::ReadToNoEffect);
    assert!(matches!(obstacle("x := y; z := 0", entry, 1, "y"), Obstacle::FlowsIntoDead(_)));
    assert_eq!(obstacle(never, entry, 3, "y"), Obstacle::NotReached);
    assert_eq!(obstacle(never, Side::Exit, 2, "y"), Obstacle::NotReached);
    assert_eq!(obstacle(never, entry, 1, "y"), Obstacle::DeadAfterwards);
}

#[test]
fn narrow_and_late_faults_are_found_whatever_the_slices() {
    for (source, label, at) in [
        ("y := 0; if 3 * y + 5 = 3005 then z := 1 else skip", 2, 1),
        ("y := 0; if x = 1000 then z := y else skip", 3, 2),
        ("y := 0; while i < 2000 or i < x do i := i + 1; z := y + i", 4, 2),
    ] {
        let case = Case::new(source, "z");
        let table = without(&case, Side::Entry, label, "y");
        let [sliced, whole] =
            [10, u64::MAX].map(|slice| search(&case, &table, slice).found().cloned());
        assert_eq!(sliced, whole);
        assert!(whole.is_some_and(|found| found.at >= at && found.effect.is_some()), "{source}");
    }
}

#[test]
fn the_preferred_start_state_is_kept_if_its_run_will_do() {
    let case = Case::new("a := 1; b := a + c", "b");
    let table = without(&case, Side::Entry, 2, "a");
    let mut search = RefutationSearch::new(
        case.twins(table.clone()),
        case.missing(&table),
        Some(case.state("c = 41")),
    );
    assert!(!search.advance(u64::MAX));
    assert_eq!(search.found().unwrap().start, case.state("c = 41"));
}
