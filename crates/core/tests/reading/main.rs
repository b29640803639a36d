//! Reading input: programs in every form, fields, files, limits and links.

mod checks;
mod writer;

mod encodings;
mod errors;
mod fields;
mod format;
mod forms;
mod guesses;
mod limits;
mod reference;
