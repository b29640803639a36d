//! The analyses, the semantics and their correctness, held against the literal definitions.

mod against_runs;
mod analyses;
mod counterexamples;
mod dead;
mod integers;
mod lattices;
mod own_analyses;
mod proofs;
mod refutations;
mod reports;
mod results;
mod runs;
mod solver;
