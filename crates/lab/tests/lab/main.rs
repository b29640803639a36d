//! Explanations, the graph layout, exports, exercises and links.

mod claims;
mod definitions;
mod exercises;
mod explanations;
mod exports;
mod graph;
mod links;
mod marking;
mod proofs;
mod submissions;
