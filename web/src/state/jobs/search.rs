//! A search of the core that is carried on in turns.

use whilelab_core::correctness::claims::{
    Comparison, JoinOverPaths, Observer, TableCheck, Vetting,
};
use whilelab_core::correctness::live::proof::StepSearch;
use whilelab_core::correctness::live::search::RefutationSearch;

use super::job::{Job, WORK_PER_TURN};

pub trait Pausable {
    /// Searches on for about `allowance` work, and says whether there is more to do.
    fn advance(&mut self, allowance: u64) -> bool;
}

macro_rules! pausable {
    ($($search:ty),*) => {$(
        impl Pausable for $search {
            fn advance(&mut self, allowance: u64) -> bool {
                Self::advance(self, allowance)
            }
        }
    )*};
}

pausable!(Comparison, JoinOverPaths, Observer, RefutationSearch, StepSearch, TableCheck, Vetting);

pub struct BackgroundSearch<S> {
    pub search: S,
    pub is_over: bool,
}

impl<S: Pausable> BackgroundSearch<S> {
    pub fn new(search: S) -> Self {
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

/// Takes a turn at a search, if there is one, and says whether it had anything to do.
pub fn search_on<S: Pausable>(job: &Option<Job<BackgroundSearch<S>>>) -> bool {
    job.as_ref().is_some_and(|job| job.work(BackgroundSearch::work))
}
