//! Holds the state, keeps its results up to date, and does the background work that an action leaves.

use by_address::ByAddress;
use whilelab_lab::link::Session;

use super::action::{Action, ProgramAction};
use super::app_state::AppState;
use super::cache::Cache;
use super::earlier_work::EarlierWork;
use super::jobs::{BackgroundRun, BackgroundSearch, BackgroundSolution, StrategyCosts, search_on};
use super::reducer;
use super::results::{ModeResults, Results};
use super::shared::shared;
use super::source::Source;
use super::ui::{Dialog, UiState};
use super::undo::UndoStack;

/// The turns of work that are taken at once after an action, so a short run is never seen half done.
const FIRST_TURNS: usize = 2;

/// What an action did to the program.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ProgramChange {
    /// It is as it was, or has been edited.
    Kept,
    /// Another text was pasted or typed over it.
    Replaced,
}

pub struct Store {
    state: AppState,
    cache: Cache,
    earlier_work: EarlierWork,
}

impl Store {
    pub fn open(mut session: Session) -> Self {
        let source = shared(Source::parse(&session.code));
        let mut earlier_work = EarlierWork::default();
        if let Some(program) = &source.parsed.program {
            earlier_work.move_to(program, &mut session);
        }
        let state =
            AppState { session, ui: UiState::default(), source, definition: None, results: None };
        let mut store = Self { state, cache: Cache::default(), earlier_work };
        store.refresh();
        store
    }

    pub fn state(&self) -> &AppState {
        &self.state
    }

    pub fn apply(&mut self, action: impl Into<Action>) -> ProgramChange {
        let action = action.into();
        let is_typed = matches!(action, Action::Program(ProgramAction::Type(_)));
        let before = action.replaces_input().then(|| self.state.session.clone());
        reducer::reduce(&mut self.state, action);
        if let Some(before) = before {
            self.state.ui.undo.record(before, &self.state.session);
        }
        if self.state.source.text == self.state.session.code {
            self.refresh();
            return ProgramChange::Kept;
        }
        self.read_new_text(is_typed)
    }

    /// Parses the session's text, and fits the student's work to the program in it.
    fn read_new_text(&mut self, is_typed: bool) -> ProgramChange {
        let AppState { session, ui, source, results, .. } = &mut self.state;
        let old_source = std::mem::replace(source, shared(source.edited(&session.code)));
        let program = source.parsed.program.as_ref();
        // The hints that were asked for were about the earlier program.
        ui.practice.hints = 0;
        // Undoing Format changes much of the text, and nothing of the program.
        let is_replaced = is_typed
            && reducer::is_rewritten(&old_source.text, &source.text)
            && !program.is_some_and(|program| self.earlier_work.is_about(program));
        if is_replaced {
            self.earlier_work.set_aside(session);
            ui.undo = UndoStack::default();
        } else if is_typed {
            ui.undo.forget_texts();
        }
        if let (Some(old), Some(new)) = (results, program) {
            ui.undo.follow_labels(&old.program, new);
        }
        let is_known = program.is_some_and(|program| self.earlier_work.move_to(program, session));
        self.refresh();
        if is_replaced && !is_known && reducer::clear_unfitting_fields(&mut self.state) {
            self.refresh();
        }
        if is_replaced { ProgramChange::Replaced } else { ProgramChange::Kept }
    }

    /// Brings the results into line with the session.
    fn refresh(&mut self) {
        let state = &mut self.state;
        state.definition = self.cache.definition.source(&state.session);
        let old = state.results.take().map(|results| results.program);
        let new = state.source.parsed.program.clone().map(ByAddress);
        state.results =
            new.or(old).map(|program| self.cache.results(program, &state.session, &state.ui));
        for _ in 0..FIRST_TURNS {
            self.work();
        }
    }

    /// Takes a turn at the background jobs that the screen needs, and says whether there were any.
    pub fn work(&mut self) -> bool {
        if let Some(job) = self.state.results.as_ref().and_then(|results| results.pending.clone()) {
            job.work(BackgroundSolution::work);
            if !job.borrow().is_under_way() {
                self.refresh();
            }
            return true;
        }
        let mut has_worked = reducer::search_for_breakpoint(&mut self.state);
        has_worked |= reducer::search_for_rule(&mut self.state);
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
        ModeResults::Explore(observer) => {
            results.run.work(BackgroundRun::work) | search_on(observer)
        }
        ModeResults::Solve(solve) => {
            if solve.iteration.work(|iteration| iteration.work(session.iteration)) {
                return true;
            }
            // The session may have asked for a step past the end.
            session.iteration = solve.iteration.borrow().progress().steps;
            search_on(&solve.paths) || solve.costs.work(StrategyCosts::work)
        }
        ModeResults::Correctness(correctness) => correctness.work(),
        ModeResults::Claims(edited) => {
            edited.as_ref().is_some_and(|edited| edited.check.work(BackgroundSearch::work))
        }
        ModeResults::Design(design) => design.work(),
        ModeResults::Practise => results.run.work(BackgroundRun::work),
    }
}

#[cfg(test)]
mod design_tests;
#[cfg(test)]
mod kept_work_tests;
#[cfg(test)]
mod proof_tests;
#[cfg(test)]
mod tests;
