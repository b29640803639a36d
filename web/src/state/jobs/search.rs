//! The search for two runs that refute the table under test.

use whilelab_core::correctness::search::Search;

use super::job::WORK_PER_TURN;

pub struct CounterexampleSearch {
    pub search: Search,
    pub is_over: bool,
}

impl CounterexampleSearch {
    pub fn new(search: Search) -> Self {
        Self { search, is_over: false }
    }

    /// Takes a turn, and says whether it had anything to do.
    pub fn work(&mut self) -> bool {
        if self.is_over {
            return false;
        }
        self.is_over = !self.search.advance(WORK_PER_TURN);
        true
    }
}
