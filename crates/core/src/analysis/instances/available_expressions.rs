//! Available expressions: those computed on every path here, and not changed since.

use std::rc::Rc;

use crate::analysis::{AnalysisSpec, Description, Direction, KillGen, Subject};
use crate::diagnostic::Result;
use crate::expressions::Expressions;
use crate::lattice::{Dual, Powerset, Universe};
use crate::set::Set;
use crate::text;

/// The analysis.
pub fn spec() -> AnalysisSpec {
    let description = Description {
        key: "ae".into(),
        name: "Available expressions".into(),
        symbol: "AE".into(),
        direction: Direction::Forward,
        meaning: text!(
            "An expression is available if every path to here computes it, and then assigns none of its variables."
        ),
        lattice: text!("Subsets of $AExp*$, ordered by $⊇$, with $⊥ = AExp*$"),
        extremal_value: text!("$∅$"),
        transfer: vec![
            text!(
                "$[x := a]^{ℓ}$ kills those that contain $x$, and generates those of $AExp(a)$ without $x$"
            ),
            text!("$[b]^{ℓ}$ generates $AExp(b)$"),
        ],
        chosen: None,
    };
    AnalysisSpec::new(description, instantiate)
}

fn instantiate(Subject { program, .. }: &Subject) -> Result<KillGen<Dual>> {
    let expressions = Rc::new(Expressions::of(program)?);
    let analysis = KillGen::killing_by_assignment(
        program,
        Dual(Powerset::new(Universe::expressions(&expressions))),
        Set::empty(expressions.all.len()),
        |assigned| expressions.containing(assigned).clone(),
        |label| {
            let killed = program.block(label).assigns().map(|x| expressions.containing(x));
            let evaluated = expressions.within(label).iter().copied();
            evaluated.filter(move |&member| !killed.is_some_and(|killed| killed.contains(member)))
        },
    );
    Ok(analysis)
}
