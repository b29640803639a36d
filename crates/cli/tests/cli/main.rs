//! The `whilelab` command, run as a script would run it.

mod answers;
mod claims;
mod command;
mod definitions;
mod link_entries;
mod manual;
mod marking;
mod proofs;
mod refusals;
mod release_2;
mod tables;
