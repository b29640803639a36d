//! Why the results can be trusted: every correctness result, made executable.

pub mod live;

// The playground still imports these paths.
pub use live::{dead, judge, lemmas, twins};
/// The search for a counterexample, under the name that the playground imports.
pub mod search {
    pub use super::live::search::{Counterexample, CounterexampleSearch as Search};
}
