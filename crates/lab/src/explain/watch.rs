//! How a forward analysis stands against the run, in words.

use whilelab_core::analysis::Fact;
use whilelab_core::correctness::watch::{Finding, Observation};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::text;

pub fn observation(printer: Printer, Observation { fact, value, finding }: &Observation) -> Text {
    let (name, value) = (
        printer.fact(fact),
        value.as_ref().map_or("undefined".to_owned(), |value| printer.number(value)),
    );
    match (fact, finding) {
        (_, Finding::Skipped(label)) => text!(
            "§ counts as evaluated at §, but $and$ or $or$ skipped it there.",
            name,
            printer.label(*label)
        ),
        (Fact::Definition(..), Finding::Holds) => text!("§ has reached here, as predicted.", name),
        (Fact::Definition(..), _) => text!("§ has reached here, and was not predicted.", name),
        (Fact::Expression(_), Finding::Holds) => {
            text!("§ is still $§$, as when last evaluated.", name, value)
        }
        (Fact::Expression(_), _) => text!("§ is $§$, which is not its last value.", name, value),
        (Fact::Constant(..), _) => text!("§ is predicted, and the run has $§$.", name, value),
        (Fact::Variable(_) | Fact::Unreached, Finding::Holds) => {
            text!("The table and the run agree about §.", name)
        }
        (Fact::Variable(_) | Fact::Unreached, _) => {
            text!("The table and the run disagree about §.", name)
        }
    }
}
