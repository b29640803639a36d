//! The reducer, the cache and the background work, driven through the store as the app drives them.

use whilelab_core::analysis::{Order, Side, Strategy};
use whilelab_core::syntax::{Label, Variable};
use whilelab_lab::link::{Mode, address};
use whilelab_lab::panes::{Missing, Selection};
use whilelab_lab::practise::{Grade, Question};
use whilelab_lab::submissions::{Marker, Score};

use crate::state::testing::{finish_work, open, session};
use crate::state::*;

const COUNTDOWN: &str = "code=while n > 0 do n := n - 1; m := n";

fn results(store: &Store) -> &Results {
    store.state().results.as_ref().unwrap()
}

fn timeline(store: &Store) -> Timeline {
    Timeline::of(store.state())
}

fn type_text(store: &mut Store, text: &str) {
    store.apply(ProgramAction::Type(text.to_owned()));
}

mod reducer {
    use super::*;

    #[test]
    fn stepping_stays_within_the_run() {
        let mut store = open("code=x := 1; y := 2");
        let moves = [Move::Back, Move::Step, Move::Last, Move::Step, Move::Back, Move::First];
        let steps = moves.map(|movement| {
            store.apply(PlayerAction::Move(movement));
            timeline(&store).at
        });
        assert_eq!(steps, [0, 1, 2, 2, 1, 0]);
    }

    #[test]
    fn stepping_does_nothing_in_practise() {
        let mut store = open("code=x := 1&mode=practise");
        store.apply(PlayerAction::Move(Move::Step));
        assert_eq!(store.state().session.step, 0);
    }

    #[test]
    fn playing_starts_again_from_the_end_and_pauses_at_a_breakpoint() {
        let mut store = open("code=a := 1; b := 2; c := 3&step=3");
        store.apply(ProgramAction::ToggleBreakpoint(Label(2)));
        store.apply(PlayerAction::Play);
        let ticks = [(); 2].map(|()| {
            store.apply(PlayerAction::Tick);
            (timeline(&store).at, store.state().ui.is_playing)
        });
        assert_eq!(ticks, [(1, true), (2, false)]);
    }

    #[test]
    fn escape_leaves_a_filled_pane_before_it_clears_the_selection() {
        let mut store = open("code=x := 1&label=1");
        store.apply(Action::Fill(Some(PaneId::Graph)));
        store.apply(Action::Escape);
        assert_eq!(
            (store.state().ui.filled, store.state().selection().label),
            (None, Some(Label(0)))
        );
        store.apply(Action::Escape);
        assert_eq!(store.state().selection(), Selection::default());
    }

    #[test]
    fn an_action_on_a_label_that_the_program_lacks_is_ignored() {
        let mut store = open("code=x := 1&mode=practise");
        let (label, variable) = (Label(7), Some(Variable(7)));
        let cell = Side::Entry.of(label);
        store.apply(Action::Select(Selection { label: Some(label), side: None, variable }));
        store.apply(ProgramAction::ToggleBreakpoint(label));
        store.apply(CorrectnessAction::EditCell(cell, "x".to_owned()));
        store.apply(PractiseAction::Answer(Question::Value(cell), "x".to_owned()));
        assert_eq!(store.state().session, session("code=x := 1&mode=practise"));
    }

    #[test]
    fn typed_actions_are_stored_under_the_keys_of_a_link() {
        let mut store = open("code=[x := y]^a; [z := x]^b&mode=practise");
        let cell = Side::Exit.of(Label(1));
        store.apply(ProgramAction::ToggleBreakpoint(Label(1)));
        store.apply(CorrectnessAction::EditCell(cell, "x".to_owned()));
        store.apply(CorrectnessAction::EditOverwrite(2, "y = 9".to_owned()));
        store.apply(PractiseAction::Answer(Question::Value(cell), "z".to_owned()));
        assert_eq!(
            store.state().session.write(),
            "code=[x := y]^a; [z := x]^b&mode=practise&breakpoints=b&cell.exit.b=x&overwrite.2=y = 9&answer.lv.exit.b=z"
        );
    }

    #[test]
    fn an_edit_moves_what_names_a_label_and_another_program_drops_it() {
        let mut store = open("code=x := y; z := x&state=y=1&step=1&answer.lv.entry.2=x");
        type_text(&mut store, "y := 1; x := y; z := x");
        let moved = "code=y := 1; x := y; z := x&state=y=1&step=1&answer.lv.entry.3=x";
        assert_eq!(store.state().session, session(moved));
        type_text(&mut store, "a := b");
        assert_eq!(store.state().session, session("code=a := b"));
    }

    #[test]
    fn a_removal_can_be_undone() {
        let mut store = open("code=x := 1; y := 2&live=y");
        store.apply(ProgramAction::RemoveAllDeadAssignments);
        assert_eq!(store.state().session.code, "skip; y := 2");
        store.apply(ProgramAction::UndoRemoval);
        assert_eq!(store.state().session.code, "x := 1; y := 2");
    }

    #[test]
    fn checking_turns_to_the_first_real_mistake_and_typing_hides_its_mark() {
        let answers = "answer.lv.entry.1=b&answer.lv.exit.1=-&answer.lv.entry.2=-";
        let mut store = open(&format!("code=a := b; c := a&mode=practise&{answers}"));
        let mistake = Question::Value(Side::Entry.of(Label(1)));
        let grade = |store: &Store| Some(store.state().exercise_view()?.ok()?.mark(mistake)?.grade);
        store.apply(PractiseAction::Check);
        assert_eq!(store.state().ui.practice.question, Some(mistake));
        assert_eq!(grade(&store), Some(Grade::Unsafe));
        store.apply(PractiseAction::Answer(mistake, "a".to_owned()));
        assert_eq!(grade(&store), None);
        store.apply(PractiseAction::Check);
        assert_eq!(grade(&store), Some(Grade::Right));
    }
}

mod cache {
    use super::*;

    #[test]
    fn a_new_start_state_makes_a_new_run_and_keeps_the_analysis() {
        let mut store = open(COUNTDOWN);
        let Results { table, graph, run, .. } = results(&store);
        let (table, graph, run) = (table.clone(), graph.clone(), run.found());
        store.apply(Action::SetStartState("n = 2".to_owned()));
        let after = results(&store);
        assert!(after.table == table && after.graph == graph && after.run.found() != run);
    }

    #[test]
    fn another_analysis_makes_a_new_table_and_keeps_the_run() {
        let mut store = open(COUNTDOWN);
        let (table, run) = (results(&store).table.clone(), results(&store).run.found());
        store.apply(Action::SetAnalysis("rd".parse().ok()));
        assert!(results(&store).table != table && results(&store).run.found() == run);
    }

    #[test]
    fn text_with_an_error_keeps_the_last_results() {
        let mut store = open("code=x := 1 + 2");
        let table = results(&store).table.clone();
        type_text(&mut store, "x := 1 +");
        assert!(store.state().is_stale() && results(&store).table == table);
        assert!(open("code=x := 1 +").state().results.is_none());
    }

    #[test]
    fn a_start_state_with_an_error_keeps_the_last_run() {
        let mut store = open(&format!("{COUNTDOWN}&state=n=3"));
        let run = results(&store).run.found();
        store.apply(Action::SetStartState("n =".to_owned()));
        assert!(store.state().start_state_field().has_error());
        assert!(results(&store).run.found() == run);
    }
}

mod background_work {
    use super::*;

    fn long_run() -> Store {
        Store::open(session(&format!("{COUNTDOWN}&state=n=100000")))
    }

    #[test]
    fn a_long_run_is_explored_in_turns_that_snapshots_notice() {
        let mut store = long_run();
        let before = results(&store).run.found();
        assert!(timeline(&store).is_busy && store.work());
        assert!(results(&store).run.found() != before);
        finish_work(&mut store);
        assert_eq!(timeline(&store).position(), "step 0 of 200,002");
    }

    /// Each block multiplies numbers of 8,000 digits.
    fn costly_constants(blocks: usize, keys: &str) -> Store {
        let code = format!("x := {}; {}", "7".repeat(8_000), "y := x * x; ".repeat(blocks));
        Store::open(session(&format!("code={code}&analysis=cp{keys}")))
    }

    #[test]
    fn a_costly_analysis_is_solved_in_turns() {
        let mut store = costly_constants(100, "");
        assert!(results(&store).table == Err(Missing::Pending));
        finish_work(&mut store);
        assert_eq!(results(&store).table.as_ref().unwrap().description().key, "cp");
    }

    #[test]
    fn a_costly_step_of_an_iteration_is_taken_in_turns_and_can_be_gone_back_from() {
        let mut store = costly_constants(20, "&mode=solve&from=top");
        finish_work(&mut store);
        for (movement, step) in [(Move::To(9), 9), (Move::Back, 8), (Move::First, 0)] {
            store.apply(PlayerAction::Move(movement));
            assert_eq!(timeline(&store).is_busy, step > 0);
            finish_work(&mut store);
            assert_eq!((timeline(&store).at, timeline(&store).is_busy), (step, false));
        }
    }

    #[test]
    fn a_run_can_be_stopped_and_go_on() {
        let mut store = long_run();
        store.apply(PlayerAction::Stop);
        assert!(timeline(&store).is_paused && !store.work());
        store.apply(PlayerAction::GoOn);
        finish_work(&mut store);
        assert_eq!(timeline(&store).ending, "· terminates");
    }

    #[test]
    fn running_to_a_breakpoint_finds_one_far_along() {
        let mut store = long_run();
        store.apply(ProgramAction::ToggleBreakpoint(Label(2)));
        store.apply(PlayerAction::RunToBreakpoint);
        finish_work(&mut store);
        assert_eq!(timeline(&store).at, 200_001);
    }

    #[test]
    fn running_to_a_breakpoint_that_never_comes_ends_with_a_notice() {
        let mut store = open("code=while true do skip; x := 1&breakpoints=3");
        store.apply(PlayerAction::RunToBreakpoint);
        finish_work(&mut store);
        assert!(store.state().ui.notice.as_ref().unwrap().contains("for ever"));
    }

    #[test]
    fn an_iteration_asked_past_its_end_stops_there_and_a_new_method_starts_again() {
        let mut store = open(&format!("{COUNTDOWN}&mode=solve&iteration=999"));
        let Timeline { at, end, has_next, .. } = timeline(&store);
        assert_eq!((at, has_next, store.state().session.iteration), (end, false, end));
        store.apply(SolveAction::UseMethod(Strategy::Worklist, Order::Best));
        assert_eq!(timeline(&store).at, 0);
    }

    #[test]
    fn the_search_finds_a_counterexample_whose_runs_come_apart() {
        let mut store = open("code=x := y&live=x");
        store.apply(Action::SetMode(Mode::Correctness));
        store.apply(CorrectnessAction::EditCell(Side::Entry.of(Label(0)), String::new()));
        finish_work(&mut store);
        assert_eq!(timeline(&store).ending, "· terminates");
        store.apply(CorrectnessAction::LoadRefutation);
        assert_eq!((timeline(&store).at, timeline(&store).ending), (1, "· they come apart"));
    }
}

#[test]
fn a_link_that_is_handed_in_gets_the_marks_that_the_page_gave() {
    let answers = "answer.lv.entry.1=n,m&answer.lv.exit.1=-&answer.lv.entry.2=n&answer.lv.exit.2=q\
        &answer.rd.entry.1=(n,?)&answer.rd.gen.2=(n,2)&answer.init=1&answer.flow=(1,2)\
        &answer.rule.2=whT&answer.next.2=2&answer.signs.exit.3=m↦{pos}";
    let settings = [
        "live=m&isolated=1",
        "analysis=rd",
        "analysis=rd&task=kill-gen",
        "analysis=signs",
        "task=flow",
        "task=step&state=n=2&step=2",
    ];
    for setting in settings {
        let store = open(&format!("{COUNTDOWN}&mode=practise&checked=1&{answers}&{setting}"));
        let exercise = store.state().exercise_view().unwrap().unwrap();
        let marks: Vec<_> = exercise.questions().iter().flat_map(|&it| exercise.mark(it)).collect();
        let count = |grade| marks.iter().filter(|mark| mark.grade == grade).count();
        let on_page = Score {
            right: count(Grade::Right),
            total: marks.len(),
            unsafe_cells: count(Grade::Unsafe),
            imprecise: count(Grade::Imprecise),
            follow_on: marks.iter().filter(|mark| mark.follows).count(),
            blank: count(Grade::Blank),
            unreadable: count(Grade::Unreadable),
        };
        assert!(on_page.blank < on_page.total, "{setting}");
        let link = address("https://example.org/", &store.state().session).unwrap();
        assert_eq!(Marker::default().mark(&link, &|| false).unwrap().score, on_page, "{setting}");
    }
}

#[test]
fn the_state_beside_step_shows_the_variable_that_was_just_assigned() {
    let many = "code=a := b + c + d + e + f + g + h + i + j + k; z := 7&step=2";
    assert!(timeline(&open(many)).state.starts_with("[z↦7, a↦0"));
    assert_eq!(timeline(&open("code=z := 7; a := 1&step=1")).state, "[a↦0, z↦7]");
    let twins = open("code=z := 7; a := 1&step=1&mode=correctness&second=a=5");
    assert_eq!(timeline(&twins).state, "[a↦0, z↦7]\n[a↦5, z↦7]");
}
