//! Actions on the table under test and its twin runs.

use whilelab_core::fields::write_pair;
use whilelab_core::random::Random;
use whilelab_lab::link::Mode;

use crate::state::action::CorrectnessAction;
use crate::state::app_state::AppState;
use crate::state::pane::PaneId;

const NOTHING_DEAD: &str =
    "The table calls every variable live at the start, so there is nothing to scramble.";

pub fn reduce(state: &mut AppState, action: CorrectnessAction) {
    match action {
        CorrectnessAction::TestTable(preset) => {
            state.set_mode(Mode::Correctness);
            state.session.table = preset;
            state.session.cells.clear();
            state.ui.raise(PaneId::TableUnderTest);
        }
        CorrectnessAction::EditCell(cell, text) => {
            if let Some(results) = &state.results
                && results.has_label(cell.label)
            {
                state.session.set_cell(&results.program, cell, &text);
            }
        }
        CorrectnessAction::SetSecondState(text) => state.session.second = text,
        CorrectnessAction::EditOverwrite(step, text) => state.session.set_overwrite(step, &text),
        CorrectnessAction::LoadOverwrite(step, text) => {
            state.session.second.clear();
            state.session.overwrites.clear();
            state.session.set_overwrite(step, &text);
            show_twin_runs(state, step);
        }
        CorrectnessAction::ClearOverwrites => state.session.overwrites.clear(),
        CorrectnessAction::Scramble => scramble(state),
        CorrectnessAction::LoadCounterexample => load_counterexample(state),
    }
}

fn show_twin_runs(state: &mut AppState, step: u64) {
    state.session.step = step;
    state.ui.filled = None;
    state.ui.raise(PaneId::TwinRuns);
}

fn scramble(state: &mut AppState) {
    let Some(results) = &state.results else { return };
    let Some(correctness) = results.correctness() else { return };
    state.ui.scrambles += 1;
    let mut random = Random::new(state.ui.scrambles);
    let second = correctness.table.twins.scrambled(&results.start, &mut random);
    if second == results.start {
        state.ui.notice = Some(NOTHING_DEAD.to_owned());
    }
    let [_, second] = write_pair([&results.start, &second], &results.program);
    state.session.second = second;
}

fn load_counterexample(state: &mut AppState) {
    let Some(results) = &state.results else { return };
    let search = results.correctness().and_then(|correctness| correctness.search.as_ref());
    let Some(found) = search.and_then(|job| job.borrow().search.found().cloned()) else { return };
    let [first, second] = write_pair(found.states.each_ref(), &results.program);
    state.session.state = first;
    state.session.second = second;
    state.session.overwrites.clear();
    state.ui.removal = None;
    show_twin_runs(state, found.step);
}
