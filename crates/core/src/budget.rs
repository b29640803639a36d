//! Bounding work, and doing it a slice at a time.
//!
//! Work is counted in units of about one simple step of a run. What does the work charges for it: a
//! step, an equation, a formula or an operation on large numbers. A search is bounded by what it
//! tries, such as programs and runs, and its [`Budget`] stops it early only where those are costly.

/// The work that something may take, and how much it has taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    spent: u64,
    limit: u64,
}

impl Budget {
    /// A budget of `limit`, with nothing spent.
    pub const fn of(limit: u64) -> Self {
        Self { spent: 0, limit }
    }

    /// A budget that only counts.
    pub const fn unlimited() -> Self {
        Self::of(u64::MAX)
    }

    /// Counts `work`, even past the limit.
    #[inline(always)]
    pub fn spend(&mut self, work: u64) {
        self.spent += work;
    }

    /// The work so far.
    pub fn spent(self) -> u64 {
        self.spent
    }

    /// The work that was allowed.
    pub fn limit(self) -> u64 {
        self.limit
    }

    /// The work that is still allowed.
    pub fn left(self) -> u64 {
        self.limit.saturating_sub(self.spent)
    }

    /// Whether more has been spent than was allowed.
    #[inline(always)]
    pub fn is_exhausted(self) -> bool {
        self.spent > self.limit
    }

    /// Gives `task` a budget of `limit` of its own, and pays for what it spends.
    pub fn lend<T>(&mut self, limit: u64, task: impl FnOnce(&mut Self) -> T) -> T {
        let mut lent = Self::of(limit);
        let result = task(&mut lent);
        self.spend(lent.spent);
        result
    }

    /// Starts again with `limit`, and gives what had been spent.
    pub fn renew(&mut self, limit: u64) -> u64 {
        std::mem::replace(self, Self::of(limit)).spent
    }
}

/// Work that is done in small pieces, so that a page can draw between them.
///
/// A piece is never told how much the caller allows, so slicing cannot change what is found.
pub trait Pausable {
    /// Whether there is no more to do.
    fn is_over(&self) -> bool;

    /// Does the next piece. It is called only while there is more to do.
    fn do_piece(&mut self);

    /// The work of the pieces so far.
    fn spent(&self) -> u64;

    /// Does about `allowance` work, and says whether there is more to do.
    fn advance(&mut self, allowance: u64) -> bool {
        let pause_at = self.spent().saturating_add(allowance);
        while !self.is_over() && self.spent() < pause_at {
            self.do_piece();
        }
        !self.is_over()
    }

    /// Does all that is left.
    fn run_to_end(&mut self) {
        while !self.is_over() {
            self.do_piece();
        }
    }
}
