//! Work that goes on in the background, and snapshots of what it has found.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use derive_where::derive_where;
use whilelab_core::budget::Pausable;
use whilelab_lab::panes::{Shared, shared};

/// The work of one turn, in the core's units of about one simple step. It takes well under a millisecond.
pub const WORK_PER_TURN: u64 = 10_000;

/// Work that can say at any time what it has found so far.
pub trait Findings {
    /// A plain value, which later work does not change.
    type Found;

    fn found(&self) -> Self::Found;
}

/// A handle on a solver, a search or a run. Clones share it, and only they are equal.
#[derive_where(Clone)]
pub struct Job<T: Findings>(Rc<Parts<T>>);

struct Parts<T: Findings> {
    worker: RefCell<T>,
    /// The last snapshot, unless there has been work since.
    found: RefCell<Option<Shared<T::Found>>>,
}

impl<T: Findings> Job<T> {
    pub fn new(worker: T) -> Self {
        Self(Rc::new(Parts { worker: RefCell::new(worker), found: RefCell::new(None) }))
    }

    /// A snapshot, which is all that a view gets. Two are equal if no work came between them.
    pub fn found(&self) -> Shared<T::Found> {
        self.0.found.borrow_mut().get_or_insert_with(|| shared(self.borrow().found())).clone()
    }

    pub(in crate::state) fn borrow(&self) -> Ref<'_, T> {
        self.0.worker.borrow()
    }

    /// Takes a `turn`, which says whether it had anything to do. So does this.
    pub(in crate::state) fn take_turn(&self, turn: impl FnOnce(&mut T) -> bool) -> bool {
        let has_worked = turn(&mut self.0.worker.borrow_mut());
        self.0.found.borrow_mut().take_if(|_| has_worked);
        has_worked
    }

    pub(in crate::state) fn update(&self, change: impl FnOnce(&mut T)) {
        change(&mut self.0.worker.borrow_mut());
        self.0.found.take();
    }
}

impl<T: Findings + Pausable> Job<T> {
    /// Takes a turn, and says whether it had anything to do.
    pub(in crate::state) fn work(&self) -> bool {
        self.take_turn(|worker| {
            let has_work = !worker.is_over();
            worker.advance(WORK_PER_TURN);
            has_work
        })
    }
}

impl<T: Findings> PartialEq for Job<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Findings for u8 {
        type Found = u8;

        fn found(&self) -> u8 {
            *self
        }
    }

    #[test]
    fn a_snapshot_keeps_its_value_and_is_the_latest_until_there_is_work() {
        let job = Job::new(1);
        let before = job.found();
        job.take_turn(|_| false);
        assert!(job.found() == before);
        job.update(|value| *value = 2);
        assert_eq!((**before, **job.found()), (1, 2));
    }
}
