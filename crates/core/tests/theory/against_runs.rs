//! Each analysis against what runs actually do.

use std::collections::BTreeMap;

use whilelab_core::Analysis::{self, *};
use whilelab_core::analysis::{ANALYSES, Start};
use whilelab_core::correctness::watch::{Finding, Watcher};
use whilelab_core::semantics::Halt;
use whilelab_core::syntax::Label;

use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::oracle::analyses::Facts;
use whilelab_testing::oracle::rules::{self, Store};
use whilelab_testing::oracle::{assigns, blocks, contains, expressions, init, reads};
use whilelab_testing::support::{A, S};

/// A block about to run, with the state and with what the analysis says of its entry.
struct Step<'a> {
    block: &'a S,
    store: Store,
    facts: Facts,
}

impl Step<'_> {
    /// Whether `and` or `or` passes over `a` here. The analyses count it all the same.
    fn skips(&self, a: &A) -> bool {
        let mut skipped = Vec::new();
        if let S::If(_, test, ..) | S::While(_, test, _) = self.block {
            let _ = rules::truth(test, &self.store, &mut skipped);
        }
        skipped.contains(&a)
    }

    fn spoils(&self, a: &A) -> bool {
        assigns(self.block).is_some_and(|x| contains(a, x))
    }
}

/// `property` gets each step with those before it, those from it on, and whether the run terminates.
fn for_steps(analysis: Analysis, property: impl Fn(&S, &[Step], &[Step], bool)) {
    for_programs(500, |tree, case, random| {
        let (table, blocks) = (case.table(&*case.solve(analysis)), blocks(tree));
        let (trace, halt) = rules::run(tree, case.store(&case.any_state(random)), 20);
        let step = |(s, store): (Option<S>, Store)| {
            let label = init(&s?);
            Some(Step { block: blocks[&label], store, facts: table[&label][0].clone() })
        };
        let steps: Vec<Step> = trace.into_iter().filter_map(step).collect();
        for now in 0..steps.len() {
            property(tree, &steps[..now], &steps[now..], halt == Some(Halt::Terminated));
        }
    });
}

fn claimed<'a>(tree: &'a S, step: &Step) -> impl Iterator<Item = &'a A> {
    let all = blocks(tree).into_values().flat_map(expressions);
    all.filter(|a| step.facts.contains(&a.to_string()))
}

#[test]
fn a_variable_that_is_read_before_it_is_assigned_was_called_live() {
    for_steps(LiveVariables, |_, _, future, _| {
        for &x in future[0].store.keys() {
            let touches =
                |step: &&Step| reads(step.block).contains(x) || assigns(step.block) == Some(x);
            let is_read =
                future.iter().find(touches).is_some_and(|step| reads(step.block).contains(x));
            assert!(!is_read || future[0].facts.contains(x));
        }
    });
}

#[test]
fn the_definitions_that_reach_were_predicted() {
    for_steps(ReachingDefinitions, |_, past, future, _| {
        let last: BTreeMap<_, _> =
            past.iter().filter_map(|step| Some((assigns(step.block)?, init(step.block)))).collect();
        for x in future[0].store.keys() {
            let place = last.get(x).map_or("?".to_owned(), usize::to_string);
            assert!(future[0].facts.contains(&format!("({x},{place})")));
        }
    });
}

#[test]
fn an_available_expression_has_the_value_that_it_had_when_last_met() {
    for_steps(AvailableExpressions, |tree, past, future, _| {
        for a in claimed(tree, &future[0]) {
            let met = past.iter().rfind(|step| expressions(step.block).contains(a)).unwrap();
            assert_eq!(rules::value(a, &met.store), rules::value(a, &future[0].store));
            assert!(met.skips(a) || rules::value(a, &met.store).is_ok());
        }
    });
}

#[test]
fn a_very_busy_expression_is_met_with_its_present_value_before_the_run_ends() {
    for_steps(VeryBusyExpressions, |tree, _, future, terminates| {
        for a in claimed(tree, &future[0]) {
            let meets = |step: &Step| expressions(step.block).contains(a);
            let Some(next) = future.iter().find(|step| meets(step) || step.spoils(a)) else {
                assert!(!terminates);
                continue;
            };
            assert!(meets(next));
            assert_eq!(rules::value(a, &next.store), rules::value(a, &future[0].store));
            assert!(!terminates || next.skips(a) || rules::value(a, &next.store).is_ok());
        }
    });
}

#[test]
fn a_constant_has_its_value() {
    for_steps(ConstantPropagation, |_, _, future, _| {
        let Step { store, facts, .. } = &future[0];
        for (x, value) in store {
            assert!(facts.contains(&format!("{x}↦⊤")) || facts.contains(&format!("{x}↦{value}")));
        }
    });
}

/// What the watcher finds at each of the first steps, for the least solution or for a table of ⊥.
fn findings(case: &Case, analysis: Analysis, state: &str, corrupt: bool) -> Vec<Vec<Finding>> {
    let solved = case.solve(analysis);
    let table = if corrupt { solved.filled(Start::Bottom) } else { solved.duplicate() };
    let Some(mut run) = Watcher::run(analysis, case.semantics.clone(), case.state(state)) else {
        return Vec::new();
    };
    run.complete(25);
    let observe = |(_, history)| run.machine.observations(&history, &*table);
    let steps = run.from(0).take(26).map(observe);
    steps.map(|seen| seen.into_iter().map(|seen| seen.finding).collect()).collect()
}

#[test]
fn the_watcher_finds_no_fault_in_a_solution() {
    for_programs(400, |_, case, random| {
        let state = whilelab_testing::support::write_state(&case.any_state(random), &case.program);
        for &analysis in ANALYSES {
            assert!(!findings(case, analysis, &state, false).concat().contains(&Finding::Fails));
        }
    });
}

#[test]
fn the_watcher_faults_a_wrong_table_and_notices_a_skipped_expression() {
    use Finding::*;
    let case = Case::new("x := y + 1; y := 7", "");
    assert_eq!(findings(&case, AvailableExpressions, "", true), [[Fails], [Holds], [Fails]]);
    assert_eq!(findings(&case, ReachingDefinitions, "", true)[1], [Fails, Fails]);
    assert_eq!(findings(&case, ConstantPropagation, "", true)[0], [Fails]);
    assert_eq!(findings(&case, ConstantPropagation, "", false), [vec![], vec![], vec![Holds]]);

    let case = Case::new("if x = 0 or 1 / x > 0 then skip else skip", "");
    assert_eq!(findings(&case, AvailableExpressions, "", false)[1], [Skipped(Label(0))]);
    assert_eq!(findings(&case, AvailableExpressions, "x = 1", false)[1], [Holds]);
}
