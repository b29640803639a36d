//! Claims on real runs, vetting, comparison, edited tables and the join over paths.

mod comparison;
mod edited;
mod observing;
mod paths;
mod replay;
mod slips;
mod support;
mod vetting;
