//! The twin runs and the proof, driven through the store.

use whilelab_core::analysis::Side;
use whilelab_core::correctness::live::proof::{Standing, Theorem};
use whilelab_core::semantics::Rule;
use whilelab_core::syntax::{Label, Variable};
use whilelab_lab::explain::proof::RULES;
use whilelab_lab::link::Mode;
use whilelab_lab::panes::proof::{Change, ProofInstance};

use crate::state::drafts::is_edited;
use crate::state::examples::{LESSONS, example_of_rule};
use crate::state::testing::{finish_work, open, session};
use crate::state::*;

fn instance(store: &Store) -> ProofInstance {
    store.state().proof_view().unwrap().instance
}

fn act(store: &mut Store, action: impl Into<Action>) {
    store.apply(action);
    finish_work(store);
}

/// The names of the variables in which the start states differ.
fn differing(store: &Store) -> Vec<String> {
    let instance = instance(store);
    let [first, second] = instance.twins.runs.at(0).runs;
    let name = |variable| instance.live.program().variable_name(variable).to_owned();
    first.state.differences(&second.state).map(name).collect()
}

#[test]
fn entered_afresh_the_runs_differ_in_their_dead_variables_and_follow_the_start_state() {
    let keys = "code=a := n; b := a&state=n=2";
    let mut store = open(keys);
    act(&mut store, Action::SetMode(Mode::Correctness));
    assert_eq!(differing(&store), ["a", "b"]);
    assert!(!is_edited(&store.state().session, &session(keys)));
    act(&mut store, Action::SetStartState("n = 5".to_owned()));
    act(&mut store, CorrectnessAction::EditCell(Side::Entry.of(Label(0)), "b".to_owned()));
    assert_eq!(differing(&store), ["a"]);
}

#[test]
fn a_link_with_no_second_state_has_equal_runs_also_after_a_change_of_mode() {
    let mut store = open("code=a := n; b := a&mode=correctness");
    for mode in [Mode::Correctness, Mode::Proof, Mode::Explore, Mode::Correctness] {
        act(&mut store, Action::SetMode(mode));
    }
    assert!(differing(&store).is_empty());
}

#[test]
fn a_second_state_with_an_error_keeps_the_last_runs() {
    let mut store = open("code=x := y&mode=proof&second=x=7");
    act(&mut store, CorrectnessAction::SetSecondState("x=7, y".to_owned()));
    assert_eq!(differing(&store), ["x"]);
}

#[test]
fn the_proof_stops_at_the_last_transition() {
    let mut store = open("code=a := 1; b := a&mode=proof&step=9");
    let timeline = Timeline::of(store.state());
    assert_eq!((&*timeline.position(), timeline.has_next), ("step 1 → 2 of 2", false));
    act(&mut store, PlayerAction::Move(Move::Back));
    assert_eq!(instance(&store).twins.current, 0);
}

#[test]
fn each_rule_is_found_in_the_run_or_else_in_its_example() {
    let uses = |store: &Store, rule| instance(store).with_step(|step| step.rules.contains(&rule));
    for rule in RULES {
        let mut store = open("code=while n > 0 do (n := n - 1; skip)&state=n=1&mode=proof");
        act(&mut store, ProofAction::GoToRule(rule));
        let is_missing = matches!(rule, Rule::IfT | Rule::IfF);
        assert_eq!(store.state().ui.rule_search.is_some(), is_missing, "{rule:?}");
        if is_missing {
            store = Store::open(example_of_rule(rule, &store.state().session));
        }
        assert_eq!(uses(&store, rule), Ok(true), "{rule:?}");
    }
}

#[test]
fn a_refutation_that_is_loaded_takes_the_runs_apart_and_breaks_the_proof() {
    let lesson = LESSONS[4].session();
    let least = instance(&Store::open(lesson.clone())).live;
    let mut refuted = 0;
    for cell in least.table.cells() {
        for left_out in least.table[cell].members() {
            let kept = least.table[cell].members().filter(|&member| member != left_out);
            let kept: Vec<_> = kept.map(|x| least.program().variable_name(Variable(x))).collect();
            let mut store = Store::open(lesson.clone());
            act(&mut store, CorrectnessAction::EditCell(cell, kept.join(", ")));
            act(&mut store, CorrectnessAction::LoadRefutation);
            let pair = instance(&store).twins.runs.at(store.state().session.step);
            if pair.disagreement.is_some_and(|disagreement| disagreement.refutes()) {
                refuted += 1;
                let step = instance(&store).first_break.unwrap();
                act(&mut store, ProofAction::ShowStep(step));
                let proof = instance(&store).proof(Theorem::Theorem2, 0).unwrap();
                assert!(proof.lines().any(|line| line.standing == Standing::GivesWay));
            }
        }
    }
    assert_eq!(refuted, 22);
}

#[test]
fn every_result_has_a_proof_or_a_reason_on_every_step_of_odd_runs() {
    for keys in [
        "code=x := 1 / y; skip",
        "code=while true do skip&step=18446744073709551615",
        "code=if a > 0 then skip else (skip; skip; skip)&second=a=1",
        "code=x := 1 / y; skip&state=y=1&second=y=0",
    ] {
        let mut store = open(&format!("{keys}&mode=proof"));
        for _ in 0..4 {
            for theorem in Theorem::ALL {
                match instance(&store).proof(theorem, 0) {
                    Ok(proof) => assert!(proof.lines().count() > 0),
                    Err(reason) => assert!(!reason.is_empty()),
                }
            }
            act(&mut store, ProofAction::GoToRule(Rule::WhF));
            act(&mut store, PlayerAction::Move(Move::Step));
        }
    }
}

#[test]
fn the_reading_of_a_proof_stays_with_its_step_and_goes_with_it() {
    let mut store = open("code=a := 1; b := a&mode=proof");
    let opened = |store: &Store| store.state().proof_view().unwrap().reading.opened_line();
    act(&mut store, ProofAction::Read(0, Change::Toggle(2)));
    act(&mut store, ProofAction::ShowGeneralCase(true));
    assert_eq!(opened(&store), Some(2));
    act(&mut store, PlayerAction::Move(Move::Step));
    assert_eq!(opened(&store), None);
}
