//! Actions on the table under test and its twin runs.

use whilelab_core::correctness::live::twins::Overwrite;
use whilelab_core::correctness::table::Outcome;
use whilelab_core::fields::write_pair;
use whilelab_core::random::Random;
use whilelab_lab::link::Mode;

use crate::state::action::CorrectnessAction;
use crate::state::app_state::AppState;
use crate::state::correctness::CorrectnessResults;
use crate::state::pane::PaneId;
use crate::state::results::Results;

const NOTHING_DEAD: &str =
    "The table calls every variable live at the start, so there is nothing to scramble.";

pub fn reduce(state: &mut AppState, action: CorrectnessAction) {
    match action {
        CorrectnessAction::TestTable(preset) => {
            if !state.session.mode.has_twin_runs() {
                state.set_mode(Mode::Correctness);
            }
            state.session.claims = false;
            state.session.table = preset;
            state.session.cells.clear();
            state.ui.raise(PaneId::TableUnderTest);
        }
        CorrectnessAction::EditCell(cell, text) => {
            if let Some(results) =
                state.results.as_ref().filter(|results| results.has_label(cell.label))
                && let Ok(shown) = results.shown_table()
            {
                state.session.set_edit(&shown.table, cell, Some(&text));
            }
        }
        CorrectnessAction::ClearEdits => {
            if let Some(CorrectnessResults { tested, .. }) =
                state.results.as_ref().and_then(Results::correctness)
            {
                tested
                    .edits
                    .iter()
                    .for_each(|(cell, _)| state.session.set_edit(&tested.table, *cell, None));
            }
        }
        CorrectnessAction::SetSecondState(text) => state.session.second = text,
        CorrectnessAction::EditOverwrite(step, text) => state.session.set_overwrite(step, &text),
        CorrectnessAction::ClearOverwrites => state.session.overwrites.clear(),
        CorrectnessAction::Scramble => scramble(state),
        CorrectnessAction::LoadRefutation => load_refutation(state),
    }
}

fn scramble(state: &mut AppState) {
    let Some(results) = &state.results else { return };
    let Some(twins) = results.twins() else { return };
    state.ui.scrambles += 1;
    let mut random = Random::new(state.ui.scrambles);
    let second = twins.runs.borrow().run.machine.scrambled(&results.start, &mut random);
    if second == results.start {
        state.ui.notice = Some(NOTHING_DEAD.to_owned());
    }
    let [_, second] = write_pair([&results.start, &second], &results.program);
    state.session.second = second;
}

fn load_refutation(state: &mut AppState) {
    let Some(results) = &state.results else { return };
    let Some(verdict) = results.correctness().map(|it| it.check.found()) else { return };
    let Outcome::Parted(found) = &verdict.outcome else { return };
    let (session, program) = (&mut state.session, &results.program);
    let states = found.start_states();
    let [first, second] = write_pair(states, program);
    // A start state that is as the student typed it keeps its wording.
    if *states[0] != results.start {
        session.state = first;
    }
    session.second = if states[0] == states[1] { String::new() } else { second };
    session.scramble = false;
    session.overwrites.clear();
    let binding =
        |set: &Overwrite| format!("{} = {}", program.variable_name(set.variable), set.value);
    let bindings: Vec<_> = found.overwrites().iter().map(binding).collect();
    if !bindings.is_empty() {
        session.set_overwrite(found.at, &bindings.join(", "));
    }
    session.step = found.step_to_show();
    state.ui.filled = None;
    state.ui.raise(PaneId::TwinRuns);
}
