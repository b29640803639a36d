//! Reading input: programs in every form, fields, files, limits and links.

mod checks;
mod textbook;
mod writer;

mod assertions;
mod edits;
mod encodings;
mod errors;
mod fields;
mod fixes;
mod format;
mod forms;
mod guesses;
mod invisible;
mod labels;
mod limits;
mod reference;
mod scaffolding;
mod sketches;
