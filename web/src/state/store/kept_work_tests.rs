//! No edit and no button loses what the student has typed.

use whilelab_core::analysis::Side;
use whilelab_core::correctness::live::StartingTable;
use whilelab_core::random::Random;
use whilelab_core::syntax::Label;
use whilelab_lab::link::Session;
use whilelab_lab::practise::Question;

use crate::state::testing::{finish_work, open, session};
use crate::state::*;

const LINES: [&str; 4] = ["a := b + 1;", "c := a;", "c := a;", "while c > 0 do c := c - 1"];
const WORK: &str = "state=b=1&second=b=1,c=2&live=c&breakpoints=2&overwrite.1=c=5&cell.exit.1=a,b\
    &answer.lv.entry.1=p&answer.lv.entry.2=q&answer.lv.entry.3=r&answer.lv.exit.5=s&answer.init=1";

fn start() -> (Store, Session) {
    let store = open(&format!("code={}&{WORK}", LINES.join("\n")));
    let session = store.state().session.clone();
    (store, session)
}

fn type_text(store: &mut Store, text: &str) -> ProgramChange {
    store.apply(ProgramAction::Type(text.to_owned()))
}

/// The typed fields, whatever the breakpoints.
fn work(session: &Session) -> Session {
    Session { breakpoints: String::new(), ..session.clone() }
}

#[test]
fn any_edits_that_are_undone_leave_the_work_as_it_was() {
    let mut random = Random::new(13);
    for _ in 0..300 {
        let (mut store, before) = start();
        let mut texts = vec![before.code.clone()];
        for _ in 0..=random.below(3) {
            let mut lines: Vec<_> = texts[texts.len() - 1].lines().map(str::to_owned).collect();
            let at = random.below(lines.len() + 1);
            match random.below(5) {
                0 => lines.clear(),
                1 => lines = vec!["other := program".to_owned()],
                2 => lines.insert(at, "d := 4;".to_owned()),
                3 if at < lines.len() => lines[at] = lines[at].replace('a', "aa"),
                _ if at < lines.len() => drop(lines.remove(at)),
                _ => lines.push("(".to_owned()),
            }
            texts.push(lines.join("\n"));
            type_text(&mut store, &lines.join("\n"));
        }
        for text in texts.iter().rev() {
            type_text(&mut store, text);
        }
        assert_eq!(work(&store.state().session), work(&before), "{texts:#?}");
    }
}

#[test]
fn a_deleted_line_gets_its_work_back_and_later_answers_stay() {
    let mut store =
        open("code=a := 1; b := 2; c := 3&mode=practise&breakpoints=2&answer.lv.entry.2=old");
    type_text(&mut store, "a := 1; c := 3");
    store.apply(PractiseAction::Answer(Question::Value(Side::Entry.of(Label(1))), "new".into()));
    type_text(&mut store, "a := 1; b := 2; c := 3");
    let expected = "code=a := 1; b := 2; c := 3&mode=practise&breakpoints=2&answer.lv.entry.2=old&answer.lv.entry.3=new";
    assert_eq!(store.state().session, session(expected));
}

#[test]
fn typing_through_an_earlier_program_keeps_the_later_answer() {
    let mut store = open("code=value := 1&mode=practise&answer.lv.entry.1=old");
    type_text(&mut store, "value := 12");
    store.apply(PractiseAction::Answer(Question::Value(Side::Entry.of(Label(0))), "new".into()));
    for text in ["value := 1", "value := 13"] {
        type_text(&mut store, text);
    }
    assert_eq!(
        store.state().session,
        session("code=value := 13&mode=practise&answer.lv.entry.1=new")
    );
}

#[test]
fn another_layout_of_the_same_program_replaces_nothing() {
    let mut store = open("code=x:=1;y:=x+2;z:=y&answer.lv.entry.2=x");
    let before = store.state().session.clone();
    store.apply(ProgramAction::Format);
    assert_eq!(type_text(&mut store, &before.code), ProgramChange::Kept);
    assert_eq!(store.state().session, before);
    assert_eq!(type_text(&mut store, "a := b"), ProgramChange::Replaced);
}

#[test]
fn every_button_that_replaces_an_input_can_be_undone() {
    let buttons: [Action; 7] = [
        CorrectnessAction::TestTable(StartingTable::Greatest).into(),
        CorrectnessAction::ClearOverwrites.into(),
        CorrectnessAction::Scramble.into(),
        CorrectnessAction::LoadRefutation.into(),
        PractiseAction::TestAnswers.into(),
        ProgramAction::Format.into(),
        Action::ReplaceChosenVariables(String::new()),
    ];
    for button in buttons {
        let mode = if matches!(button, Action::Practise(_)) { "practise" } else { "correctness" };
        let keys = format!("code={}&{WORK}&mode=correctness&cell.entry.1=", LINES.join(" "));
        let mut store = open(&format!("{keys}&mode={mode}"));
        assert_eq!(store.state().ui.undo.offer(), None);
        store.apply(button.clone());
        finish_work(&mut store);
        assert_ne!(store.state().session, session(&keys), "{button:?}");
        assert!(store.state().ui.undo.offer().is_some(), "{button:?}");
        store.apply(Action::Undo);
        assert_eq!(store.state().session, session(&keys), "{button:?}");
        assert_eq!(store.state().ui.undo.offer(), None);
    }
}

#[test]
fn a_button_that_loses_nothing_offers_no_undo() {
    let mut store = open("code=x := y&mode=correctness");
    store.apply(CorrectnessAction::TestTable(StartingTable::Greatest));
    store.apply(CorrectnessAction::Scramble);
    assert_eq!(store.state().ui.undo.offer(), None);
}

#[test]
fn undo_follows_the_labels_and_can_itself_be_undone_if_it_replaces_later_typing() {
    let mut store = open("code=first := second&mode=correctness&cell.entry.1=old");
    store.apply(CorrectnessAction::TestTable(StartingTable::Least));
    type_text(&mut store, "skip; first := second");
    store.apply(CorrectnessAction::EditCell(Side::Exit.of(Label(0)), "new".to_owned()));
    for cell in ["cell.entry.2=old", "cell.exit.1=new"] {
        store.apply(Action::Undo);
        assert_eq!(store.state().session.cells, session(cell).cells);
    }
}
