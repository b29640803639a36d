//! The sets kill(ℓ) and gen(ℓ) of every block.

use crate::lattice::{Comparison, Notation, Powerset, Written};
use crate::notation::{Printer, Text};
use crate::set::Set;
use crate::syntax::{Label, Program};
use crate::text;

/// kill or gen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KillGenColumn {
    /// The facts that a block removes.
    Kill,
    /// The facts that it then adds.
    Gen,
}

impl KillGenColumn {
    /// kill, and then gen.
    pub const BOTH: [Self; 2] = [Self::Kill, Self::Gen];

    /// `kill` or `gen`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Kill => "kill",
            Self::Gen => "gen",
        }
    }
}

/// kill(ℓ) and gen(ℓ) for every label.
pub struct KillGenSets {
    facts: Powerset,
    killed: Vec<Set>,
    /// These are lists, because a block generates few of what may be many thousand facts.
    generated: Vec<Vec<usize>>,
}

impl KillGenSets {
    pub(crate) fn new<G: IntoIterator<Item = usize>>(
        program: &Program,
        facts: Powerset,
        kill: impl Fn(Label) -> Set,
        generate: impl Fn(Label) -> G,
    ) -> Self {
        let sorted = |label| {
            let mut members = Vec::from_iter(generate(label));
            members.sort_unstable();
            members.dedup();
            members
        };
        let killed = program.labels().map(kill).collect();
        Self { facts, killed, generated: program.labels().map(sorted).collect() }
    }

    /// (`value` ∖ kill(ℓ)) ∪ gen(ℓ)
    pub fn apply(&self, label: Label, value: &Set) -> Set {
        let mut result = value.without(&self.killed[label.0]);
        for &member in &self.generated[label.0] {
            result.insert(member);
        }
        result
    }

    /// The work of [`apply`](Self::apply).
    pub(crate) fn cost(&self, label: Label) -> u64 {
        (self.facts.universe().size() / 64 + self.generated[label.0].len() / 2) as u64
    }

    /// kill(ℓ) or gen(ℓ), as it is shown.
    pub fn write(&self, column: KillGenColumn, label: Label) -> Written<'_> {
        let fact = |member: usize| &self.facts.universe().facts()[member];
        match column {
            KillGenColumn::Kill => Written::set(self.killed[label.0].members().map(fact)),
            KillGenColumn::Gen => Written::set(self.generated[label.0].iter().copied().map(fact)),
        }
    }

    /// (`operand` ∖ kill(ℓ)) ∪ gen(ℓ), as a formula.
    pub(crate) fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        let [killed, generated] =
            KillGenColumn::BOTH.map(|column| self.write(column, label).text(printer));
        text!("$(§ ∖ §) ∪ §$", operand, killed, generated)
    }

    /// Holds a typed `answer` against kill(ℓ) or gen(ℓ), with sets ordered by ⊆.
    pub fn compare(
        &self,
        column: KillGenColumn,
        label: Label,
        answer: &str,
        printer: Printer,
    ) -> Result<Comparison, String> {
        let expected = match column {
            KillGenColumn::Kill => self.killed[label.0].clone(),
            KillGenColumn::Gen => {
                Set::of(self.facts.universe().size(), self.generated[label.0].iter().copied())
            }
        };
        Ok(self.facts.compare(&self.facts.read(answer, printer.program)?, &expected, printer))
    }
}
