//! How the functions of an analysis are written in its equations.

use super::marking::{Comparison, Marking};
use super::notation::{Notation, Written};
use crate::analysis::built_in::constant_propagation::ConstantPropagation;
use crate::analysis::{DataFlowAnalysis, KillGen, KillGenColumn, KillGenSets, Value};
use crate::diagnostic::{Problem, Span};
use crate::notation::{Printer, Text};
use crate::set::Set;
use crate::syntax::{Block, Label};
use crate::text;

/// An analysis whose equations can be shown. By default a function is written as f_ℓ.
pub trait Formulas: DataFlowAnalysis<Lattice: Marking> {
    /// f_ℓ applied to `operand`, as a formula for an equation.
    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        unexpanded(label, operand, printer)
    }

    /// What passes to one branch of a test when `operand` leaves it, as a formula for an equation.
    fn write_refinement(&self, _test: Label, _outcome: bool, operand: Text, _: Printer) -> Text {
        operand
    }

    /// The clauses that f_ℓ applies to `value`, if the analysis is written in clauses.
    fn firings(&self, _label: Label, _value: &Value<Self>, _: Printer) -> Option<Vec<Firing>> {
        None
    }

    /// An error that names the culprit, when f_ℓ has moved back from the first of two results to the second.
    fn blame(&self, _label: Label, _results: [&Value<Self>; 2]) -> Option<Box<Problem>> {
        None
    }

    /// Whether the branches of a test learn from it.
    fn refines(&self) -> bool {
        false
    }

    /// kill and gen, if the transfer functions are made of them. Tables then show them as columns.
    fn kill_gen(&self) -> Option<&KillGenSets> {
        None
    }
}

/// `f_3(operand)`
pub fn unexpanded(label: Label, operand: Text, printer: Printer) -> Text {
    text!("$f_{§}(§)$", printer.program.label_name(label), operand)
}

/// One clause of a definition, applied to one block.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Firing {
    /// Where the clause is in the text of the definition.
    pub span: Span,
    /// The clause, in the textbook's signs.
    pub clause: Text,
    /// Each letter that it reads, with the part of the block that the letter stands for.
    pub letters: Vec<(&'static str, Text)>,
    /// What it gives: a set, or the new values of the facts that it matches.
    pub result: Text,
}

impl KillGenSets {
    /// kill(ℓ) or gen(ℓ), as it is shown.
    pub fn write(&self, column: KillGenColumn, label: Label) -> Written<'_> {
        Written::set(self.members(column, label).map(|it| &self.facts.universe().facts()[it]))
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
        let expected = Set::of(self.facts.universe().size(), self.members(column, label));
        Ok(self.facts.compare(&self.facts.read(answer, printer.program)?, &expected, printer))
    }
}

impl<L: Marking<Value = Set>> Formulas for KillGen<L> {
    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        self.sets.write_transfer(label, operand, printer)
    }

    fn kill_gen(&self) -> Option<&KillGenSets> {
        Some(&self.sets)
    }
}

impl Formulas for ConstantPropagation {
    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        let Block::Assign(variable, value) = printer.program.block(label) else { return operand };
        text!("$§[§ ↦ ⟦§⟧]$", operand, printer.variable(*variable), printer.arithmetic(value))
    }
}
