//! The limits on a definition. Work is in the solver's units, of about one step of a run.

/// Bytes of text.
pub const BYTES: usize = 32 << 10;
/// Characters in `name`.
pub const NAME: usize = 200;
/// Characters in `short`.
pub const SHORT: usize = 40;
/// Warnings that are reported.
pub const WARNINGS: usize = 20;
/// Depth of a formula, in which each operator of a chain counts.
pub const NESTING: usize = 100;
/// The parts of one tuple, with those of the tuples in it.
pub const TUPLE_PARTS: usize = 32;
/// Classes of integers.
pub const CLASSES: usize = 64;
/// Members of any one set, and so also facts.
pub const MEMBERS: usize = 250_000;
/// Labels times facts, for sets. A table has two bits for each.
pub const SET_TABLE: u64 = 250_000_000;
/// Labels times facts, for maps.
pub const MAP_TABLE: u64 = 2_000_000;
/// The work of trying the classes on sample integers.
pub const CLASS_WORK: u64 = 3_000_000;
/// The work of finding the facts, ι, and all of kill and gen. Solving cannot pause within it.
pub const SETUP_WORK: u64 = 10_000_000;
/// The work of one transfer function on one value. Solving cannot pause within it.
pub const TRANSFER_WORK: u64 = 3_000_000;
/// The work of the claim of one fact, at one point of a run.
pub const CLAIM_WORK: u64 = 50_000;
/// The work of solving.
pub const SOLVER_WORK: u64 = 100_000_000;
