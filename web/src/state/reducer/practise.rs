//! Actions on an exercise.

use whilelab_core::correctness::live::StartingTable;
use whilelab_lab::link::Mode;
use whilelab_lab::panes::exercise::Practice;
use whilelab_lab::practise::{Grade, Mark, Question};

use crate::state::action::PractiseAction;
use crate::state::app_state::AppState;
use crate::state::pane::PaneId;

pub fn reduce(state: &mut AppState, action: PractiseAction) {
    match action {
        PractiseAction::SetTask(task) => {
            state.session.task = task;
            start_afresh(state);
        }
        PractiseAction::SetLevel(level) => state.session.level = level,
        PractiseAction::GoToStep(step) => {
            state.session.step = step;
            start_afresh(state);
        }
        PractiseAction::Focus(question) => focus(&mut state.ui.practice, question),
        PractiseAction::Answer(question, text) => answer(state, question, &text),
        PractiseAction::Check => check(state),
        PractiseAction::Hint(question) => {
            focus(&mut state.ui.practice, question);
            state.ui.practice.hints += 1;
        }
        PractiseAction::TestAnswers => test_answers(state),
    }
}

/// The questions have changed, so the marks and the place in the iteration go.
pub fn start_afresh(state: &mut AppState) {
    state.session.iteration = 0;
    state.session.checked = false;
}

fn focus(practice: &mut Practice, question: Question) {
    if practice.question != Some(question) {
        practice.question = Some(question);
        practice.hints = 0;
    }
}

fn answer(state: &mut AppState, question: Question, text: &str) {
    let Some(exercise) = state.exercise_view().and_then(Result::ok) else { return };
    if !exercise.questions().contains(&question) {
        return;
    }
    state.session.set_answer(&exercise.sheet(), question, text);
    if !state.ui.practice.unchecked.contains(&question) {
        state.ui.practice.unchecked.push(question);
    }
}

/// Marks the answers, and turns to the mistake that most needs mending.
fn check(state: &mut AppState) {
    state.session.checked = true;
    state.ui.practice.unchecked.clear();
    let Some(exercise) = state.exercise_view().and_then(Result::ok) else { return };
    let sheet = exercise.sheet();
    // Among equals, the question that the student is at comes first.
    let order = |&question: &Question| {
        (rank(&sheet.mark(question)), Some(question) != exercise.practice.question)
    };
    if let Some(worst) = exercise.questions().into_iter().min_by_key(order) {
        focus(&mut state.ui.practice, worst);
    }
}

/// The lower its rank, the sooner an answer should be looked at.
fn rank(mark: &Mark) -> u8 {
    match mark.grade {
        Grade::Right => 3,
        Grade::Blank => 2,
        _ if mark.follows => 1,
        _ => 0,
    }
}

fn test_answers(state: &mut AppState) {
    let Some(exercise) = state.exercise_view().and_then(Result::ok) else { return };
    state.set_mode(Mode::Correctness);
    state.session.claims = false;
    state.session.table = StartingTable::default();
    state.session.cells = exercise.sheet().table_cells();
    state.session.step = 0;
    state.ui.practice.is_in_correctness = true;
    state.ui.raise(PaneId::TableUnderTest);
}
