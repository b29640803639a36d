//! Holds the state, keeps its results up to date, and does the background work that an action leaves.

use by_address::ByAddress;
use whilelab_lab::link::{Mode, Session};
use whilelab_lab::panes::{Missing, shared};

use super::action::{Action, ProgramAction};
use super::app_state::AppState;
use super::cache::Cache;
use super::earlier_work::EarlierWork;
use super::examples::Example;
use super::jobs::Job;
use super::reducer;
use super::results::{ModeResults, Results};
use super::ui::{Dialog, UiState};
use super::undo::UndoStack;
use whilelab_lab::panes::program::Source;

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
        Example::migrate_lesson(&mut session);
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
        state.follow_subjects();
        for _ in 0..FIRST_TURNS {
            self.work();
        }
    }

    /// Takes a turn at the background jobs that the screen needs, and says whether there were any.
    pub fn work(&mut self) -> bool {
        if let Some(Results { solver: Some(solver), table: Err(Missing::Pending), .. }) =
            &self.state.results
        {
            if !solver.work() {
                self.refresh();
            }
            return true;
        }
        let mut has_worked = reducer::search_for_breakpoint(&mut self.state);
        has_worked |= reducer::search_for_rule(&mut self.state);
        // Either may have moved to another step.
        if has_worked {
            self.state.follow_subjects();
        }
        let AppState { session, ui, results: Some(results), .. } = &mut self.state else {
            return false;
        };
        // The trace can be exported from any mode, so an open Export dialog needs the run first.
        if ui.dialog == Some(Dialog::Export) && results.run.work() {
            return true;
        }
        has_worked |= work_for_mode(results, session, ui);
        if let Some(removal) = &*ui.removal {
            has_worked |= removal.run_before.work();
            has_worked |= results.run.work();
        }
        has_worked
    }
}

fn work_for_mode(results: &Results, session: &mut Session, ui: &UiState) -> bool {
    match &results.of_mode {
        ModeResults::Explore(Some(observing)) => {
            results.run.work()
                | observing.take_turn(|it| it.work(&results.run.borrow(), session.step))
        }
        ModeResults::Explore(None) | ModeResults::Practise(..) => results.run.work(),
        ModeResults::Solve(Ok(solve)) => {
            if solve.iteration.take_turn(|iteration| iteration.work(session.iteration)) {
                return true;
            }
            // The session may have asked for a step past the end.
            session.iteration = solve.iteration.borrow().steps();
            solve.constraints.as_ref().is_some_and(Job::work)
                || solve.paths.as_ref().is_some_and(Job::work)
                || solve.costs.work()
        }
        // Proof shows no verdict.
        ModeResults::Correctness(Ok(correctness)) => {
            correctness.twins.as_ref().is_some_and(|twins| twins.work())
                | (session.mode == Mode::Correctness && correctness.check.work())
        }
        ModeResults::Design(Some(design)) => !ui.is_typing && design.work(),
        ModeResults::Solve(Err(_))
        | ModeResults::Correctness(Err(_))
        | ModeResults::Design(None) => false,
    }
}

#[cfg(test)]
mod design_tests;
#[cfg(test)]
mod kept_work_tests;
#[cfg(test)]
mod memory_tests;
#[cfg(test)]
mod proof_tests;
#[cfg(test)]
mod tests;
