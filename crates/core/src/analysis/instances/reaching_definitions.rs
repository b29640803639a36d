//! Reaching definitions: the assignments that may have given each variable its value.

use crate::analysis::framework::{Definition, Direction, Fact, Join, KillGen, Set};
use crate::syntax::{Label, Program, Variable};

pub static DEFINITION: Definition = Definition {
    key: "rd",
    name: "Reaching definitions",
    symbol: "RD",
    direction: Direction::Forward,
    join: Join::Union,
    meaning: "$(x,ℓ)$ reaches here if on some path $x$ was last assigned at $ℓ$. $(x,?)$ means not yet assigned.",
    lattice: "Sets of pairs $(x,ℓ)$ and $(x,?)$, ordered by $⊆$, with $⊥ = ∅$",
    extremal_value: "every $(x,?)$",
    transfer: &[
        "$[x := a]^{ℓ}$ kills $(x,?)$ and every $(x,ℓ′)$ that assigns $x$, and generates $(x,ℓ)$",
    ],
};

pub fn framework(program: &Program) -> KillGen {
    let definition_at = |label: Label| Some((program.block(label).assigns()?, Some(label)));
    let mut definitions: Vec<(Variable, Option<Label>)> =
        program.variables().map(|variable| (variable, None)).collect();
    definitions.extend(program.labels().filter_map(definition_at));
    definitions.sort();
    let first_of =
        |variable: usize| definitions.partition_point(|definition| definition.0.0 < variable);
    KillGen::new(
        program,
        definitions.iter().map(|&(variable, label)| Fact::Definition(variable, label)).collect(),
        DEFINITION.join,
        Set::of(definitions.len(), program.variables().map(|variable| first_of(variable.0))),
        &|assigned| Set::of(definitions.len(), first_of(assigned.0)..first_of(assigned.0 + 1)),
        &|label| {
            definition_at(label)
                .and_then(|own| definitions.binary_search(&own).ok())
                .into_iter()
                .collect()
        },
    )
}
