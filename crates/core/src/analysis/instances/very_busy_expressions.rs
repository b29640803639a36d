//! Very busy expressions: those computed on every path from here before they change.

use crate::analysis::{AnalysisSpec, Description, Direction, KillGen, Subject};
use crate::diagnostic::Result;
use crate::expressions::Expressions;
use crate::lattice::{Dual, Powerset, Universe};
use crate::set::Set;
use crate::text;

/// The analysis.
pub fn spec() -> AnalysisSpec {
    let description = Description {
        key: "vb".into(),
        name: "Very busy expressions".into(),
        symbol: "VB".into(),
        direction: Direction::Backward,
        meaning: text!(
            "An expression is very busy if every path from here computes it before assigning any of its variables."
        ),
        lattice: text!("Subsets of $AExp*$, ordered by $⊇$, with $⊥ = AExp*$"),
        extremal_value: text!("$∅$"),
        transfer: vec![
            text!("$[x := a]^{ℓ}$ kills those that contain $x$, and generates $AExp(a)$"),
            text!("$[b]^{ℓ}$ generates $AExp(b)$"),
        ],
        chosen: None,
    };
    AnalysisSpec::new(description, instantiate)
}

fn instantiate(Subject { program, .. }: &Subject) -> Result<KillGen<Dual>> {
    let expressions = Expressions::of(program)?;
    Ok(KillGen::killing_by_assignment(
        program,
        Dual(Powerset::new(Universe::expressions(&expressions))),
        Set::empty(expressions.all.len()),
        |assigned| expressions.containing(assigned).clone(),
        |label| expressions.within(label).iter().copied(),
    ))
}
