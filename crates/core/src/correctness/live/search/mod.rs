//! Seeded, bounded searches for runs that refute a table. Each can pause.

mod counterexample;
mod refutation;
mod refutation_search;

pub use counterexample::{Counterexample, CounterexampleSearch};
pub use refutation::{Effect, EffectKind, Refutation};
pub use refutation_search::{Obstacle, RefutationSearch};
