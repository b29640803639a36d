//! The tests of the core. They are one program, so that what they share is compiled once.

mod claims;
mod definitions;
mod reading;
mod theory;
