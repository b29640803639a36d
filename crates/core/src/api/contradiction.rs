//! The place at which a run contradicts a claim, as `vet` and `check` both report it.

use serde::Serialize;

use super::run::NamedState;
use crate::correctness::claims::Witness;
use crate::notation::{Printer, WHOLE};

#[derive(Serialize)]
pub(super) struct Contradiction<'a> {
    label: &'a str,
    side: &'static str,
    /// The fact alone, or `⊥` where the whole cell is that.
    fact: String,
    /// The state that the second run begins with, if the claim is about two.
    #[serde(skip_serializing_if = "Option::is_none")]
    second: Option<NamedState<'a>>,
}

impl<'a> Contradiction<'a> {
    pub fn of(witness: &'a Witness) -> Self {
        let (program, cell, evidence) =
            (witness.program(), witness.point().cell, &witness.evidence);
        let fact = evidence.fact.as_ref().map(|(_, fact)| fact.text(Printer::new(program, WHOLE)));
        Self {
            label: program.label_name(cell.label),
            side: cell.side.name(),
            fact: fact.map_or("⊥".to_owned(), |fact| fact.plain()),
            second: evidence.second_run().map(|run| NamedState(program, run.from.state.clone())),
        }
    }
}
