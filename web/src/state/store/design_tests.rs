//! Defined analyses, driven through the store.

use whilelab_core::catalogue::Named;
use whilelab_lab::link::{Choice, Mode, Widening};
use whilelab_lab::panes::Missing;

use crate::state::drafts::is_edited;
use crate::state::examples::{example_of_analysis, exercise};
use crate::state::testing::{finish_work, open, session};
use crate::state::*;

const ASSIGNED: &str =
    "short: ASG\ndirection: forward\nfacts: Var\njoin: union\nextremal: {}\ngen [x := a] = {x}";

fn results(store: &Store) -> &Results {
    store.state().results.as_ref().unwrap()
}

fn symbol(store: &Store) -> &str {
    &results(store).table.as_ref().unwrap().description().symbol
}

#[test]
fn a_built_in_analysis_opens_as_its_definition_and_only_typing_is_an_edit() {
    let keys = "code=x := y&analysis=rd";
    let mut store = open(keys);
    store.apply(Action::SetMode(Mode::Design));
    assert!(store.state().definition.as_ref().unwrap().text.contains("Reaching definitions"));
    assert!(!is_edited(&store.state().session, &session(keys)));
    store.apply(DesignAction::Type(ASSIGNED.to_owned()));
    store.apply(Action::SetMode(Mode::Explore));
    assert_eq!(symbol(&store), "ASG");
}

#[test]
fn an_own_definition_outlives_another_analysis_another_program_and_a_new_exercise() {
    let mut store = open(&format!("code=x := y&definition={ASSIGNED}"));
    store.apply(Action::SetAnalysis("signs".parse().ok()));
    store.apply(ProgramAction::Type("other := program".to_owned()));
    assert_eq!(symbol(&store), "SIGN");
    let mut store = Store::open(exercise(3, &store.state().session));
    store.apply(Action::SetMode(Mode::Design));
    assert_eq!(symbol(&store), "ASG");
}

#[test]
fn starting_from_another_definition_can_be_undone() {
    let mut store = open(&format!("code=x := y&mode=design&definition={ASSIGNED}"));
    store.apply(DesignAction::StartFrom("signs".parse().unwrap()));
    assert_eq!(symbol(&store), "SIGN");
    store.apply(Action::Undo);
    assert_eq!(symbol(&store), "ASG");
}

#[test]
fn an_error_keeps_the_last_table_in_design_and_gives_none_elsewhere() {
    let mut store = open(&format!("code=x := y&mode=design&definition={ASSIGNED}"));
    store.apply(DesignAction::Type(format!("{ASSIGNED} +")));
    assert!(store.state().is_definition_stale() && results(&store).table.is_ok());
    assert_eq!(symbol(&store), "ASG");
    store.apply(Action::SetMode(Mode::Explore));
    assert!(results(&store).table == Err(Missing::Unreadable));
}

#[test]
fn every_shipped_analysis_solves_its_example_in_every_mode() {
    for named in Named::all() {
        for (mode, ..) in Mode::options() {
            let settings = session(&format!("mode={}", mode.key()));
            let mut store = Store::open(example_of_analysis(named, &settings));
            store.apply(PlayerAction::Move(Move::Step));
            assert!(results(&store).table.is_ok(), "{}", named.key());
        }
    }
}

#[test]
fn without_widening_the_iteration_climbs_until_it_is_stopped_with_a_reason() {
    let mut store = open("code=x := 0; while true do x := x + 1&analysis=intervals&mode=solve");
    let mut last_step = |widening| {
        store.apply(SolveAction::UseWidening(widening));
        finish_work(&mut store);
        store.apply(PlayerAction::Move(Move::Last));
        finish_work(&mut store);
        let Timeline { at, has_next, .. } = Timeline::of(store.state());
        assert!(!has_next);
        (at, results(&store).solve().unwrap().iteration.found().failure.is_some())
    };
    assert!(matches!(last_step(Widening::On), (..50, false)));
    assert!(matches!(last_step(Widening::Off), (1_000.., true)));
}

#[test]
fn vetting_waits_for_a_pause_in_typing() {
    let mut store = open(&format!("code=x := y&mode=design&definition={ASSIGNED}"));
    let is_unsound =
        |store: &Store| store.state().vetting_view().unwrap().vetted.unsound().is_some();
    store.apply(DesignAction::Type(format!("{ASSIGNED}\nclaim v: now(v) > 0")));
    assert!(!store.work() && !is_unsound(&store));
    store.apply(DesignAction::PauseTyping);
    finish_work(&mut store);
    assert!(is_unsound(&store));
}

#[test]
fn an_edited_cell_of_another_analysis_follows_its_block() {
    let keys =
        "code=x := 1; y := x; z := y&mode=correctness&analysis=cp&claims=1&cell.cp.entry.2=x=2";
    let mut store = open(keys);
    store.apply(ProgramAction::Type("skip; x := 1; y := x; z := y".to_owned()));
    assert_eq!(store.state().session.cells.iter().collect::<Vec<_>>(), [("cp.entry.3", "x=2")]);
}
