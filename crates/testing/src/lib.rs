//! What the tests of the other crates share: random programs, and the literal definitions to hold results against.

pub mod case;
pub mod oracle;
pub mod support;
