//! Holds the state, keeps its results up to date, and does the background work that an action leaves.

use std::rc::Rc;

use whilelab_lab::link::Session;

use super::exploration::TURN;
use super::results::Cache;
use super::{Action, Dialog, Passing, State};

/// Turns taken before the first drawing, so that a short run is never seen half done.
const FIRST_TURNS: usize = 2;

pub struct Store {
    pub state: Rc<State>,
    cache: Cache,
}

impl Store {
    pub fn open(session: Session) -> Self {
        let mut cache = Cache::default();
        let (reading, passing) =
            (cache.reading(&session.code), Passing { speed: 2, ..Passing::default() });
        let mut store =
            Self { state: Rc::new(State { session, reading, results: None, passing }), cache };
        store.refresh();
        store
    }

    pub fn apply(&mut self, action: Action) {
        let is_new_program = self.state.is_replaced_by(&action);
        let state = Rc::make_mut(&mut self.state);
        if is_new_program {
            state.leave_program();
        }
        state.apply(action);
        self.refresh();
        if is_new_program && Rc::make_mut(&mut self.state).clear_unfitting_fields() {
            self.refresh();
        }
    }

    fn refresh(&mut self) {
        let state = Rc::make_mut(&mut self.state);
        state.reading = self.cache.reading(&state.session.code);
        if let (Some(old), Some(new)) = (&state.results, &state.reading.parsed.program) {
            state.session.follow_labels(&old.program, new);
        }
        state.results = self.cache.results(&state.session);
        let _ = (0..FIRST_TURNS).all(|_| self.work());
    }

    /// Takes a turn at the most pressing background job, and says whether there was one.
    pub fn work(&mut self) -> bool {
        let state = Rc::make_mut(&mut self.state);
        let (is_seeking, step) = (state.seek_breakpoint(), state.session.step);
        let Some(results) = &state.results else { return false };
        if state.passing.dialog == Some(Dialog::Export) && results.run.borrow_mut().work() {
            return true;
        }
        if let Some((solver, tally)) = &results.solving {
            if solver.borrow_mut().work(state.session.iteration) {
                return true;
            }
            state.session.iteration = solver.borrow().iteration.progress().steps;
            return tally.borrow_mut().work();
        }
        let watched = results.watch.as_ref().is_some_and(|watch| {
            watch.borrow_mut().explore(results.run.borrow().clamp(step), TURN)
        });
        let tried = results.trial.as_ref().is_some_and(|trial| {
            trial.runs.borrow_mut().work()
                | trial.tested.hunt.as_ref().is_some_and(|hunt| hunt.borrow_mut().work())
        });
        let compared =
            state.passing.removal.as_ref().map(|removal| removal.run.borrow_mut().work());
        let explored =
            (results.trial.is_none() || compared.is_some()) && results.run.borrow_mut().work();
        is_seeking || watched || tried || explored || compared == Some(true)
    }
}
