//! Holding any analysis to what it claims about real runs.
//!
//! ```
//! use whilelab_core::budget::Pausable;
//! use whilelab_core::correctness::claims::{Vetting, VettingOptions};
//! use whilelab_core::definition::Definition;
//!
//! let copies = whilelab_core::shipped_definition("copies").unwrap();
//! let slip = Definition::new(&copies.replace(" or q = x", "")).unwrap();
//! let mut vetting = Vetting::new(&slip, VettingOptions::default());
//! while vetting.advance(10_000) {}
//! assert_eq!(vetting.verdict().unsound().unwrap().program().labels().len(), 2);
//! ```
//!
//! | Question | Answered by |
//! | --- | --- |
//! | Does this run bear the table out, at this step? | [`Observer`] |
//! | Is this definition monotone, distributive and true to its claim? | [`Vetting`] |
//! | Is it more precise than that one, or less? | [`Comparison`] |
//! | Does a run of this program contradict this table? | [`RunSearch`] |
//! | Is the least solution the join over paths? | [`JoinOverPaths`] |
//!
//! Each is bounded and [`Pausable`](crate::budget::Pausable). The same input and seed give the same result.

mod comparison;
mod culprit;
mod evidence;
mod generator;
mod join_over_paths;
mod laws;
mod moment;
mod observer;
mod program_search;
mod recording;
mod run_search;
mod second_run;
mod shrinking;
mod soundness;
mod verdict;
mod vetting;
mod witness;

pub use comparison::{Compared, Comparison, Difference, comparable};
pub use culprit::{Culprit, Role};
pub use evidence::{Doubt, Evidence, Finding, Happening};
pub use join_over_paths::{JoinOverPaths, MOST_PATHS, NotOffered, PathTable};
pub use laws::LawWitness;
pub use observer::{MOST_RECORDED_STEPS, Observations, Observer};
pub use program_search::{Failure, Tried};
pub use recording::Point;
pub use run_search::RunSearch;
pub use second_run::{Effect, SecondRun};
pub use verdict::{ClaimVerdict, LawVerdict, RuleVerdict, Vetted};
pub use vetting::{MOST_OWN_BLOCKS, Vetting, VettingOptions};
pub use witness::{Row, Witness};
