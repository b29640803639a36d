//! Available expressions: those computed on every path here, and not changed since.

use crate::analysis::expressions::Expressions;
use crate::analysis::framework::{Definition, Direction, Join, KillGen, Set};
use crate::syntax::Program;

pub static DEFINITION: Definition = Definition {
    key: "ae",
    name: "Available expressions",
    symbol: "AE",
    direction: Direction::Forward,
    join: Join::Intersection,
    meaning: "An expression is available if every path to here computes it, and then assigns none of its variables.",
    lattice: "Subsets of $AExp*$, ordered by $⊇$, with $⊥ = AExp*$",
    extremal_value: "$∅$",
    transfer: &[
        "$[x := a]^{ℓ}$ kills those that contain $x$, and generates those of $AExp(a)$ without $x$",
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
        &|label| {
            let spoilt = |member| {
                program
                    .block(label)
                    .assigns()
                    .is_some_and(|x| expressions.containing(x).contains(member))
            };
            expressions.within(label).iter().copied().filter(|&member| !spoilt(member)).collect()
        },
    )
}
