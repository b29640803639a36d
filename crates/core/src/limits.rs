//! The limits on input. Each is checked before the work that it guards.

/// Bytes of source text, or of a link once inflated.
pub const SOURCE_BYTES: usize = 1 << 20;
/// Labelled blocks in a program.
pub const LABELS: usize = 10_000;
/// Distinct variables in a program.
pub const VARIABLES: usize = 1_000;
/// Depth of statements, of brackets, or of prefix operators.
pub const NESTING: usize = 200;
/// Operators in one expression.
pub const OPERATORS: usize = 1_000;
/// Bits in the magnitude of one integer.
pub const INTEGER_BITS: usize = 65_536;
/// Steps that a run takes before it asks whether to go on.
pub const STEPS: u64 = 10_000_000;
/// The work that one step may take in a page, where a step cannot be interrupted. It allows about seven
/// products of numbers with 8,000 digits, and any sum. The command line and the APIs have no such limit.
pub const STEP_WORK: u64 = 600_000;
