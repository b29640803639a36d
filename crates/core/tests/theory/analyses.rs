//! The flow, the tables, and every way of solving for them.

use std::collections::BTreeSet;

use whilelab_core::Analysis;
use whilelab_core::analysis::paths::{Liveness, liveness};
use whilelab_core::analysis::{ANALYSES, FactTable, Iteration, Order, Side, Start, Strategy};
use whilelab_core::syntax::Label;

use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::oracle::analyses::{Facts, Variant, kill_and_gen, solve};
use whilelab_testing::oracle::{Name, assigns, blocks, finals, flow, init, reads};
use whilelab_testing::support::S;

#[test]
fn init_final_and_flow_follow_their_definitions() {
    for_programs(1000, |tree, case, _| {
        let ours = &case.live.system().flow;
        let labels = |set: &[Label]| set.iter().map(|&l| case.number(l)).collect::<BTreeSet<_>>();
        let edge = |&(from, to): &(Label, Label)| (case.number(from), case.number(to));
        assert_eq!(case.number(ours.init), init(tree));
        assert_eq!(labels(&ours.finals), finals(tree));
        assert_eq!(labels(&ours.labels), blocks(tree).into_keys().collect());
        assert_eq!(flow(tree), ours.edges.iter().map(edge).collect());
        assert_eq!(flow(tree), ours.reversed.iter().map(edge).map(|(a, b)| (b, a)).collect());
        assert_eq!((ours.edges.len(), ours.finals.len()), (flow(tree).len(), finals(tree).len()));
    });
}

/// The labels on a shortest path from one side of `label` to a use of `x` or a live end, with no
/// assignment to `x` before it.
fn distance(tree: &S, live_at_end: &Facts, side: Side, label: usize, x: Name) -> Option<usize> {
    let (blocks, flow, finals) = (blocks(tree), flow(tree), finals(tree));
    let mut reached = BTreeSet::from([label]);
    for length in 1..=blocks.len() + 1 {
        if length > 1 || side == Side::Entry {
            if reached.iter().any(|l| reads(blocks[l]).contains(x)) {
                return Some(length);
            }
            reached.retain(|l| assigns(blocks[l]) != Some(x));
        }
        if live_at_end.contains(x) && !reached.is_disjoint(&finals) {
            return Some(length);
        }
        reached = flow.iter().filter(|edge| reached.contains(&edge.0)).map(|edge| edge.1).collect();
    }
    None
}

#[test]
fn a_variable_is_live_exactly_when_a_path_uses_it_and_a_shortest_one_is_shown() {
    for_programs(300, |tree, case, _| {
        let (live, blocks, end) = (&case.live, blocks(tree), case.live_at_end());
        let variables = || case.program.variables();
        for (cell, variable) in live.table.cells().flat_map(|at| variables().map(move |x| (at, x)))
        {
            let (label, x) = (case.number(cell.label), case.name(variable));
            let shortest = distance(tree, &end, cell.side, label, x);
            assert_eq!(live.table[cell].contains(variable.0), shortest.is_some(), "{x} {cell:?}");
            let (path, is_read) = match liveness(live.system(), &live.live_at_end(), cell, variable)
            {
                Liveness::Read(path) => (path, true),
                Liveness::LiveAtEnd(path) => (path, false),
                Liveness::Dead { assigned_at, .. } => {
                    assert_eq!(shortest, None);
                    assert!(
                        assigned_at.iter().all(|&l| assigns(blocks[&case.number(l)]) == Some(x))
                    );
                    continue;
                }
            };
            let path: Vec<usize> = path.into_iter().map(|label| case.number(label)).collect();
            let last = path[path.len() - 1];
            assert_eq!((path[0], Some(path.len())), (label, shortest));
            assert!(path.windows(2).all(|pair| flow(tree).contains(&(pair[0], pair[1]))));
            let passed =
                &path[usize::from(cell.side == Side::Exit)..path.len() - usize::from(is_read)];
            assert!(passed.iter().all(|l| assigns(blocks[l]) != Some(x)));
            assert!(if is_read {
                reads(blocks[&last]).contains(x)
            } else {
                finals(tree).contains(&last)
            });
        }
    });
}

#[test]
fn each_analysis_gives_the_table_of_plain_iteration() {
    for_programs(400, |tree, case, _| {
        for &analysis in ANALYSES {
            let table = case.solve(analysis);
            let expected = solve(analysis, tree, &case.live_at_end(), Variant::default());
            assert_eq!(case.table(&*table), expected, "{analysis:?}");
            for label in case.program.labels() {
                let block = blocks(tree)[&case.number(label)];
                assert_eq!(
                    table.kill_and_gen(label).map(|sets| sets.map(|set| case.facts(set))),
                    (analysis != Analysis::ConstantPropagation)
                        .then(|| kill_and_gen(analysis, tree, block))
                );
            }
        }
    });
}

#[test]
fn assuming_isolated_exits_gives_final_labels_only_what_is_live_at_the_end() {
    for_programs(400, |tree, case, _| {
        let variant = Variant { isolated: true, ..Variant::default() };
        let expected = solve(Analysis::LiveVariables, tree, &case.live_at_end(), variant);
        let isolated = case.live.assuming_isolated_exits();
        assert_eq!(case.table(&isolated), expected);
        assert_eq!(isolated.least_of_constraints().1, []);
    });
}

/// Steps to the end, checking that each step reports just the cells that it changed.
fn finish(case: &Case, mut iteration: Iteration) -> Iteration {
    let cells = || case.live.table.cells();
    let values = |table: &dyn FactTable| -> Vec<Vec<_>> {
        cells().map(|cell| table.facts(cell).collect()).collect()
    };
    let mut before = values(&*iteration.table);
    while !iteration.progress.finished {
        iteration.step();
        let after = values(&*iteration.table);
        for cell in cells() {
            let changed = before[cell.index()] != after[cell.index()];
            assert_eq!(iteration.progress.changed.contains(&cell), changed);
        }
        before = after;
    }
    iteration
}

#[test]
fn every_strategy_and_order_reaches_the_least_from_bottom_and_the_greatest_from_top() {
    for_programs(60, |tree, case, _| {
        for (&analysis, start) in
            ANALYSES.iter().flat_map(|a| [(a, Start::Bottom), (a, Start::Top)])
        {
            let variant = Variant { from_top: start == Start::Top, isolated: false };
            let expected = solve(analysis, tree, &case.live_at_end(), variant);
            let table = case.solve(analysis);
            for strategy in [Strategy::Simultaneous, Strategy::RoundRobin, Strategy::Worklist] {
                for order in [Order::ByLabel, Order::Reverse, Order::Best] {
                    let ended = finish(case, Iteration::new(&*table, strategy, order, start));
                    let how = format!("{analysis:?} {strategy:?} {order:?} {start:?}");
                    assert_eq!(case.table(&*ended.table), expected, "{how}");
                }
            }
        }
    });
}

#[test]
fn a_simultaneous_step_applies_f_to_the_whole_table_before_it() {
    for_programs(100, |_, case, random| {
        let table = case.solve(*random.pick(ANALYSES));
        let start = *random.pick(&[Start::Bottom, Start::Top]);
        let mut iteration = Iteration::new(&*table, Strategy::Simultaneous, Order::ByLabel, start);
        while !iteration.progress.finished {
            let before = iteration.table.duplicate();
            iteration.step();
            for cell in case.live.table.cells() {
                let f = before.right_hand_side(cell, &|input| before.facts(input).collect());
                assert_eq!(iteration.table.facts(cell).collect::<Vec<_>>(), f);
            }
        }
    });
}

#[test]
fn the_best_order_solves_a_program_without_loops_in_one_pass() {
    let case = Case::new("x := 1; if a > 0 then (y := x; b := y) else y := b + 1; a := y", "a");
    for &analysis in ANALYSES {
        let table = case.solve(analysis);
        let start = Iteration::new(&*table, Strategy::RoundRobin, Order::Best, Start::Bottom);
        assert_eq!(finish(&case, start).progress.passes, 2, "one to solve, and one to see it");
    }
}

#[test]
fn constants_are_tracked_beyond_the_first_few_variables() {
    let assignments: String = (0..100).map(|n| format!("v{n:02} := {n}; ")).collect();
    let source = format!("{assignments} if v00 = 0 then v70 := v35 * 2 else v99 := 0; skip");
    let case = Case::new(&source, "");
    let table = case.solve(Analysis::ConstantPropagation);
    let known = table.facts(case.cell(Side::Entry, 104)).map(|fact| match fact {
        whilelab_core::analysis::Fact::Constant(_, value) => value.and_then(|n| n.to_small()),
        other => panic!("{other:?}"),
    });
    assert_eq!(known.collect::<Vec<_>>(), (0..99).map(Some).chain([None]).collect::<Vec<_>>());
}
