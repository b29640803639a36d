//! The `whilelab` command, run as a script would run it.

mod answers;
mod command;
mod manual;
mod refusals;
