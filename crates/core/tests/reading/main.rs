//! Reading input: programs in every form, fields, files, limits and links.

#[allow(dead_code, reason = "each test binary uses a part of it")]
#[path = "../support/mod.rs"]
mod support;

mod checks;
mod writer;

mod encodings;
mod errors;
mod fields;
mod format;
mod forms;
mod guesses;
mod limits;
mod links;
mod reference;
