//! What a view remembers stays while its subject does, and goes with it.

use whilelab_core::syntax::Label;
use whilelab_lab::link::Mode;
use whilelab_lab::panes::proof::Change;
use whilelab_lab::practise::Question;

use crate::state::testing::open;
use crate::state::*;

const CODE: &str = "t := x; while x > 1 do x := x - 1";

/// Whether `action` is still remembered after each of these is typed at the end of the text.
fn kept_after(keys: &str, action: Action, is_kept: fn(&AppState) -> bool) -> [bool; 3] {
    [" ", " // why", "; y := 1"].map(|more| {
        let mut store = open(&format!("code={CODE}&state=x=3&{keys}"));
        store.apply(action.clone());
        store.apply(ProgramAction::Type(store.state().session.code.clone() + more));
        is_kept(store.state())
    })
}

#[test]
fn the_layout_of_a_text_is_no_part_of_a_subject() {
    let pick = ProofAction::Read(0, Change::Pick(1, 0, true)).into();
    let has_pick = |state: &AppState| state.ui.reading.quiz.latest().is_some();
    assert_eq!(kept_after("mode=proof&quiz=1", pick, has_pick), [true, true, false]);
    let expand = PlayerAction::Expand(Some(1)).into();
    assert_eq!(kept_after("", expand, |it| it.ui.expanded_step.is_some()), [true, true, false]);
    // Undoing a removal would lose a comment that was typed since.
    let remove = ProgramAction::RemoveDeadAssignment(Label(0)).into();
    assert_eq!(kept_after("", remove, |it| it.ui.removal.is_some()), [true, false, false]);
}

#[test]
fn hints_are_there_on_coming_back_to_their_step() {
    for (last, hints) in [(Move::Back, 1), (Move::Step, 0)] {
        let mut store = open(&format!("code={CODE}&mode=practise&task=step"));
        store.apply(PractiseAction::Hint(Question::Rule));
        store.apply(Action::SetMode(Mode::Explore));
        store.apply(PlayerAction::Move(Move::Step));
        store.apply(PlayerAction::Move(last));
        store.apply(Action::SetMode(Mode::Practise));
        assert_eq!(store.state().ui.practice.hints, hints);
    }
}

#[test]
fn a_search_for_a_breakpoint_ends_with_its_run() {
    let mut store = open(&format!("code={CODE}; skip&state=x=5000000&breakpoints=4"));
    store.apply(PlayerAction::RunToBreakpoint);
    assert!(store.state().ui.breakpoint_search.is_some());
    store.apply(Action::SetStartState("x = 4000000".to_owned()));
    assert!(store.state().ui.breakpoint_search.is_none());
}

#[test]
fn a_key_keeps_the_round_of_a_link_whose_table_is_missing() {
    let mut store = open(&format!("code={CODE}&mode=solve&iteration=5&definition=oops"));
    store.apply(PlayerAction::Move(Move::Step));
    assert_eq!(store.state().session.iteration, 5);
}
