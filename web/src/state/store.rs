//! Holds the state, keeps its results up to date, and does the background work that an action leaves.

use by_address::ByAddress;
use whilelab_lab::link::Session;

use super::action::Action;
use super::app_state::AppState;
use super::cache::Cache;
use super::jobs::{BackgroundRun, CounterexampleSearch, StrategyCosts, WORK_PER_TURN};
use super::reducer;
use super::results::{ModeResults, Results};
use super::shared::shared;
use super::source::Source;
use super::ui::{Dialog, UiState};

/// The turns of work that are taken at once after an action, so a short run is never seen half done.
const FIRST_TURNS: usize = 2;

pub struct Store {
    state: AppState,
    cache: Cache,
}

impl Store {
    pub fn open(session: Session) -> Self {
        let source = shared(Source::parse(&session.code));
        let state = AppState { session, ui: UiState::default(), source, results: None };
        let mut store = Self { state, cache: Cache::default() };
        store.refresh();
        store
    }

    pub fn state(&self) -> &AppState {
        &self.state
    }

    pub fn apply(&mut self, action: impl Into<Action>) {
        let action = action.into();
        let is_new_program = reducer::replaces_program(&self.state.session, &action);
        if is_new_program {
            reducer::forget_old_program(&mut self.state.session);
        }
        reducer::reduce(&mut self.state, action);
        self.refresh();
        if is_new_program && reducer::clear_unfitting_fields(&mut self.state) {
            self.refresh();
        }
    }

    /// Brings the parsed source and the results into line with the session.
    fn refresh(&mut self) {
        let state = &mut self.state;
        if state.source.text != state.session.code {
            state.source = shared(Source::parse(&state.session.code));
        }
        let old = state.results.take().map(|results| results.program);
        let new = state.source.parsed.program.clone().map(ByAddress);
        if let (Some(old), Some(new)) = (&old, &new) {
            state.session.follow_labels(old, new);
        }
        state.results = new.or(old).map(|program| self.cache.results(program, &state.session));
        for _ in 0..FIRST_TURNS {
            self.work();
        }
    }

    /// Takes a turn at the background jobs that the screen needs, and says whether there were any.
    pub fn work(&mut self) -> bool {
        let mut has_worked = reducer::search_for_breakpoint(&mut self.state);
        let AppState { session, ui, results: Some(results), .. } = &mut self.state else {
            return false;
        };
        // The trace can be exported from any mode, so an open Export dialog needs the run first.
        if ui.dialog == Some(Dialog::Export) && results.run.work(BackgroundRun::work) {
            return true;
        }
        has_worked |= work_for_mode(results, session);
        if let Some(removal) = &ui.removal {
            has_worked |= removal.run_before.work(BackgroundRun::work);
            has_worked |= results.run.work(BackgroundRun::work);
        }
        has_worked
    }
}

fn work_for_mode(results: &Results, session: &mut Session) -> bool {
    match &results.of_mode {
        ModeResults::Explore(recording) => {
            let has_run = results.run.work(BackgroundRun::work);
            let step = results.run.borrow().clamp(session.step);
            let has_recorded = recording.as_ref().is_some_and(|job| {
                job.work(|run| {
                    let before = run.extent();
                    run.explore(step, WORK_PER_TURN);
                    run.extent() != before
                })
            });
            has_run || has_recorded
        }
        ModeResults::Solve(solve) => {
            if solve.iteration.work(|iteration| iteration.work(session.iteration)) {
                return true;
            }
            // The session may have asked for a step past the end.
            session.iteration = solve.iteration.borrow().progress().steps;
            solve.costs.work(StrategyCosts::work)
        }
        ModeResults::Correctness(correctness) => {
            let has_run = correctness.runs.work(BackgroundRun::work);
            let search = correctness.search.as_ref();
            let has_searched = search.is_some_and(|job| job.work(CounterexampleSearch::work));
            has_run || has_searched
        }
        ModeResults::Practise => results.run.work(BackgroundRun::work),
    }
}

#[cfg(test)]
mod tests;
