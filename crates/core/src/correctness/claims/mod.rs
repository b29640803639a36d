//! Holding any analysis to what it claims about real runs.
//!
//! ```
//! use whilelab_core::analysis::Named;
//! use whilelab_core::definition::Definition;
//! use whilelab_core::correctness::claims::{Vetting, VettingOptions};
//!
//! let copies = "copies".parse::<Named>().unwrap().definition().unwrap();
//! let slip = Definition::new(&copies.replace(" or q = x", "")).unwrap();
//! let mut vetting = Vetting::new(&slip, VettingOptions::default());
//! while vetting.advance(10_000) {}
//! assert_eq!(vetting.unsound().unwrap().program().labels().len(), 2);
//! ```
//!
//! | Question | Answered by |
//! | --- | --- |
//! | Does this run bear the table out, at this step? | [`Observer`] |
//! | Is this definition monotone, distributive and true to its claim? | [`Vetting`] |
//! | Is it more precise than that one, or less? | [`Comparison`] |
//! | Does this edited table solve the constraints, and does a run refute it? | [`TableCheck`] |
//! | Is the least solution the join over paths? | [`JoinOverPaths`] |
//!
//! Each is bounded, and each has `advance`, which does about the work that it is allowed and says
//! whether there is more. The same input and seed give the same result, however the work is sliced.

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
mod second_run;
mod sketch;
mod soundness;
mod table_check;
mod vetting;
mod witness;

pub use comparison::{Comparison, Difference, comparable};
pub use culprit::{Culprit, Role};
pub use evidence::{Doubt, Evidence, Finding, Happening};
pub use join_over_paths::{JoinOverPaths, MOST_PATHS, NotOffered, PathTable};
pub use laws::LawWitness;
pub use observer::{MOST_RECORDED_STEPS, Observations, Observer};
pub use program_search::{Failure, Tried};
pub use recording::Point;
pub use second_run::{Effect, SecondRun};
pub use sketch::plain_source;
pub use table_check::{TableCheck, Violation, field_text};
pub use vetting::{MOST_OWN_BLOCKS, Vetting, VettingOptions};
pub use witness::{Row, Witness};
