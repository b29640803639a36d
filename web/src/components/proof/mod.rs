//! The Proof pane: each result, proved on the current step of the twin runs.

mod chains;
mod goal;
mod lines;
mod pane;
mod quiz;
mod signposts;

pub use pane::{ProofPane, ProofProps};
