//! Each analysis against what runs actually do.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use whilelab_core::Analysis::{self, *};
use whilelab_core::analysis::{Method, Start};
use whilelab_core::presentation::AnyTable;
use whilelab_core::semantics::Halt;
use whilelab_testing::case::for_programs;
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

/// The table with ⊥ everywhere, which claims all that can be claimed.
fn bottom(table: &AnyTable) -> AnyTable {
    table.solver(Method { start: Start::Bottom, ..Method::FASTEST }).solution().clone()
}

/// `property` gets each step with those before it, those from it on, and whether the run terminates.
/// It must hold of the least solution. It must also fail of ⊥, or it would be no test of the table.
fn for_steps(analysis: Analysis, property: impl Fn(&S, &[Step], &[Step], bool)) {
    let has_refuted_bottom = Cell::new(false);
    for_programs(500, |tree, case, random| {
        let (solved, blocks) = (case.solve(analysis), blocks(tree));
        let (trace, halt) = rules::run(tree, case.store(&case.any_state(random)), 20);
        let check = |table: &AnyTable| {
            let table = case.table(table);
            let step = |(s, store): (Option<S>, Store)| {
                let label = init(&s?);
                Some(Step { block: blocks[&label], store, facts: table[&label][0].clone() })
            };
            let steps: Vec<Step> = trace.iter().cloned().filter_map(step).collect();
            for now in 0..steps.len() {
                property(tree, &steps[..now], &steps[now..], halt == Some(Halt::Terminated));
            }
        };
        check(&solved);
        if !has_refuted_bottom.get() {
            has_refuted_bottom
                .set(catch_unwind(AssertUnwindSafe(|| check(&bottom(&solved)))).is_err());
        }
    });
    assert!(has_refuted_bottom.get());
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
