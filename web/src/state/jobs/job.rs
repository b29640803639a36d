//! A value that background work changes in place, and a way for props to notice.

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;

/// The work of one turn, in the core's units of about one simple step. It takes well under a millisecond.
pub const WORK_PER_TURN: u64 = 10_000;

/// A handle on a value that is too large to copy at each turn. Clones share the value.
pub struct Job<T>(Rc<Revised<T>>);

struct Revised<T> {
    value: RefCell<T>,
    /// Counts the changes to the value.
    revision: Cell<u64>,
}

impl<T> Job<T> {
    pub fn new(value: T) -> Self {
        Self(Rc::new(Revised { value: RefCell::new(value), revision: Cell::new(0) }))
    }

    pub fn borrow(&self) -> Ref<'_, T> {
        self.0.value.borrow()
    }

    /// Takes a turn. `turn` says whether it changed anything, and so does this.
    pub fn work(&self, turn: impl FnOnce(&mut T) -> bool) -> bool {
        let has_changed = turn(&mut self.0.value.borrow_mut());
        if has_changed {
            self.0.revision.set(self.0.revision.get() + 1);
        }
        has_changed
    }

    pub fn update(&self, change: impl FnOnce(&mut T)) {
        self.work(|value| {
            change(value);
            true
        });
    }

    pub fn snapshot(&self) -> Snapshot<T> {
        Snapshot { job: self.clone(), revision: self.0.revision.get() }
    }
}

impl<T> Clone for Job<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// Read-only access to a job, for props. Two are equal if the job did not change between them.
pub struct Snapshot<T> {
    job: Job<T>,
    revision: u64,
}

impl<T> Snapshot<T> {
    /// The job's latest value, which may be ahead of the revision.
    pub fn borrow(&self) -> Ref<'_, T> {
        self.job.borrow()
    }
}

impl<T> Clone for Snapshot<T> {
    fn clone(&self) -> Self {
        Self { job: self.job.clone(), revision: self.revision }
    }
}

impl<T> PartialEq for Snapshot<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.job.0, &other.job.0) && self.revision == other.revision
    }
}

#[cfg(test)]
mod tests {
    use super::Job;

    #[test]
    fn snapshots_are_equal_until_the_job_changes() {
        let job = Job::new(1);
        let before = job.snapshot();
        job.work(|_| false);
        assert!(job.snapshot() == before);
        job.update(|value| *value = 2);
        assert!(job.snapshot() != before);
        assert!(Job::new(1).snapshot() != before);
    }
}
