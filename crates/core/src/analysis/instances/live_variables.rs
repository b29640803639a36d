//! Live variables: those that may be read before they are next assigned.

use crate::analysis::framework::{Definition, Direction, Fact, Join, KillGen, Set};
use crate::syntax::Program;

pub static DEFINITION: Definition = Definition {
    key: "lv",
    name: "Live variables",
    symbol: "LV",
    direction: Direction::Backward,
    join: Join::Union,
    meaning: "A variable is live if some path from here reads it before assigning it.",
    lattice: "Sets of variables, ordered by $⊆$, with $⊥ = ∅$",
    extremal_value: "the variables live at the end",
    transfer: &["$[x := a]^{ℓ}$ kills ${x}$ and generates $FV(a)$", "$[b]^{ℓ}$ generates $FV(b)$"],
};

/// A set's members are the numbers of the variables.
pub fn framework(program: &Program, live_at_end: Set) -> KillGen {
    KillGen::new(
        program,
        program.variables().map(Fact::Variable).collect(),
        DEFINITION.join,
        live_at_end,
        &|assigned| Set::of(program.variables().len(), [assigned.0]),
        &|label| program.block(label).reads().iter().map(|variable| variable.0).collect(),
    )
}
