//! The analyses, the semantics and their correctness, held against the literal definitions.

#[allow(dead_code, reason = "each test binary uses its own part of it")]
#[path = "../support/mod.rs"]
mod support;

mod case;
mod oracle;

mod against_runs;
mod analyses;
mod counterexamples;
mod dead;
mod exercises;
mod explanations;
mod exports;
mod graph;
mod integers;
mod marking;
mod reports;
mod results;
mod runs;
