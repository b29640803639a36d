//! Why the results can be trusted: every correctness result, made executable.

pub mod live;
