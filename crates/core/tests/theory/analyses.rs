//! The flow and the tables, held against their literal definitions.

use std::collections::BTreeSet;

use whilelab_core::Analysis;
use whilelab_core::analysis::paths::{Liveness, liveness};
use whilelab_core::analysis::{KillGenColumn, Method, Side};
use whilelab_core::presentation::AnyTable;
use whilelab_core::syntax::{Block, Label};
use whilelab_testing::case::solve_again;
use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::oracle::analyses::{CLASSICAL, Facts, Variant, kill_and_gen, solve};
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

#[test]
fn an_edge_from_a_test_knows_the_outcome_that_takes_it() {
    for_programs(300, |_, case, random| {
        let mut run = case.run(case.any_state(random));
        run.complete(30);
        for ((_, before), (_, after)) in run.from(0).zip(run.from(1)).take(30) {
            let Some(edge) = case.semantics.label(&before).zip(case.semantics.label(&after)) else {
                break;
            };
            let outcomes: Vec<bool> = case.subject.flow.outcomes(edge).collect();
            match case.program.block(edge.0) {
                Block::Test(test) => {
                    assert_eq!(
                        outcomes,
                        [before.state.truth(test, &mut case.semantics.step_work()).unwrap()]
                    );
                }
                _ => assert!(outcomes.is_empty()),
            }
        }
    });
    let flow = Case::new("if [x > 0]^1 then [skip]^2 else [skip]^2", "").subject.flow;
    assert_eq!(Vec::from_iter(flow.outcomes((Label(0), Label(1)))), [false, true]);
}

#[test]
fn the_loop_heads_are_the_tests_of_loops_and_the_repeated_labels() {
    for_programs(300, |tree, case, _| {
        for label in case.program.labels() {
            let places = case.program.occurrences().iter().filter(|place| place.label == label);
            let is_loop = matches!(blocks(tree)[&case.number(label)], S::While(..));
            assert_eq!(case.subject.flow.is_loop_head(label), is_loop || places.count() > 1);
        }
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
                Liveness::Dead { assigned_at, paths, reaches_end } => {
                    let mut ends = paths.iter().map(|path| path[path.len() - 1]);
                    assert!(
                        !reaches_end
                            || finals(tree).contains(&case.number(ends.next_back().unwrap()))
                    );
                    assert!(ends.all(|end| assigned_at.contains(&end)));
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
        for analysis in CLASSICAL {
            let table = case.solve(analysis);
            let expected = solve(analysis, tree, &case.live_at_end(), Variant::default());
            assert_eq!(case.table(&table), expected, "{analysis:?}");
            for label in case.program.labels() {
                let block = blocks(tree)[&case.number(label)];
                assert_eq!(
                    table.analysis().kill_gen().map(|sets| KillGenColumn::BOTH
                        .map(|column| case.facts(sets.write(column, label)))),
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
        let isolated = AnyTable::from(&case.live.with_isolated_exits(true));
        assert_eq!(case.table(&isolated), expected);
        let constraints = Method { constraints: true, ..Method::FASTEST };
        assert_eq!(solve_again(&isolated, constraints).1, []);
    });
}

#[test]
fn constants_are_tracked_beyond_the_first_few_variables() {
    let assignments: String = (0..100).map(|n| format!("v{n:02} := {n}; ")).collect();
    let source = format!("{assignments} if v00 = 0 then v70 := v35 * 2 else v99 := 0; skip");
    let case = Case::new(&source, "");
    let table = case.solve(Analysis::ConstantPropagation);
    let known = (0..99).map(|n| format!("v{n:02}↦{n}, ")).collect::<String>();
    assert_eq!(case.shown(&table, case.cell(Side::Entry, 104)), format!("[{known}v99↦⊤]"));
}
