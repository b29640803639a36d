//! Very busy expressions: those computed on every path from here before they change.

use crate::analysis::expressions::Expressions;
use crate::analysis::framework::{Definition, Direction, Join, KillGen, Set};
use crate::syntax::Program;

pub static DEFINITION: Definition = Definition {
    key: "vb",
    name: "Very busy expressions",
    symbol: "VB",
    direction: Direction::Backward,
    join: Join::Intersection,
    meaning: "An expression is very busy if every path from here computes it before assigning any of its variables.",
    lattice: "Subsets of $AExp*$, ordered by $⊇$, with $⊥ = AExp*$",
    extremal_value: "$∅$",
    transfer: &[
        "$[x := a]^{ℓ}$ kills those that contain $x$, and generates $AExp(a)$",
        "$[b]^{ℓ}$ generates $AExp(b)$",
    ],
};

pub fn framework(program: &Program, expressions: &Expressions) -> KillGen {
    KillGen::new(
        program,
        expressions.facts(),
        DEFINITION.join,
        Set::empty(expressions.all.len()),
        &|assigned| expressions.containing(assigned).clone(),
        &|label| expressions.within(label).to_vec(),
    )
}
