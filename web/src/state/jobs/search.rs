//! The search for two runs that refute the table under test.

use whilelab_core::correctness::live::search::CounterexampleSearch;

use super::job::WORK_PER_TURN;

pub struct BackgroundSearch {
    pub search: CounterexampleSearch,
    pub is_over: bool,
}

impl BackgroundSearch {
    pub fn new(search: CounterexampleSearch) -> Self {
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
