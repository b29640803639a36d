//! What a line of a proof can cite.

use super::theorem::Theorem;
use crate::analysis::Cell;
use crate::notation::{Printer, Text};
use crate::semantics::Rule;
use crate::text;

/// One reason for a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// An earlier line, by its number.
    Line(usize),
    /// What the result assumes.
    Given,
    /// The constraint with this cell on its left.
    Constraint(Cell),
    /// The induction hypothesis.
    Hypothesis,
    /// A rule of the semantics.
    Rule(Rule),
    /// An earlier result.
    Theorem(Theorem),
    /// One part of Lemma 1, by its numeral.
    Lemma1(Lemma1Part),
    /// A definition, or something too plain to be a lemma.
    Fact(Fact),
}

/// A definition, or something too plain to be a lemma.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    /// The definitions of init, final, flow and blocks.
    Flow,
    /// The definition of LV^⊆.
    Constraints,
    /// The definition of label consistency.
    Consistency,
    /// The value of an expression depends on its free variables alone.
    FreeVariables,
    /// States that agree on a set agree on its subsets.
    Subsets,
    /// F is monotone.
    Monotone,
    /// ⊥ is below every table.
    Bottom,
    /// There are finitely many tables, so every chain stops.
    Finite,
}

/// The parts of Lemma 1 that other proofs use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lemma1Part {
    /// (i) A statement that ends in one step has its initial label as its only final one.
    Ends,
    /// (ii) A step brings no new final label.
    Finals,
    /// (iii) It brings no new edge.
    Edges,
    /// (iv) It brings no new block.
    Blocks,
}

impl Reason {
    /// The result that it opens to, if any.
    pub fn theorem(self) -> Option<Theorem> {
        match self {
            Self::Theorem(theorem) => Some(theorem),
            Self::Lemma1(_) => Some(Theorem::Lemma1),
            _ => None,
        }
    }

    /// How it is cited beside the instance.
    pub fn name(self, printer: Printer) -> Text {
        match self {
            Self::Constraint(cell) => {
                text!("constraint at the § of §", cell.side.name(), printer.label(cell.label))
            }
            _ => self.general_name(),
        }
    }

    /// How it is cited beside the general case.
    pub fn general_name(self) -> Text {
        match self {
            Self::Line(number) => text!("§", number.to_string()),
            Self::Given => text!("given"),
            Self::Constraint(cell) => text!("constraint at the § of $ℓ$", cell.side.name()),
            Self::Hypothesis => text!("induction hypothesis"),
            Self::Rule(rule) => text!("rule §", rule_name(rule)),
            Self::Theorem(theorem) => text!("§", theorem.name()),
            Self::Lemma1(part) => text!("Lemma 1 (§)", ["i", "ii", "iii", "iv"][part as usize]),
            Self::Fact(Fact::Flow) => text!("shape of the statement"),
            Self::Fact(Fact::Constraints) => text!("definition of $LV^{⊆}$"),
            Self::Fact(Fact::Consistency) => text!("$S$ is label consistent"),
            Self::Fact(Fact::FreeVariables) => text!("only $FV$ affects a value"),
            Self::Fact(Fact::Subsets) => text!("agreement on a subset"),
            Self::Fact(Fact::Monotone) => text!("$F$ is monotone"),
            Self::Fact(Fact::Bottom) => text!("$⊥$ is least"),
            Self::Fact(Fact::Finite) => text!("the lattice is finite"),
        }
    }
}

/// The name of a rule, with its mark raised.
pub fn rule_name(rule: Rule) -> Text {
    match rule {
        Rule::Ass | Rule::Skip => text!("§", rule.name()),
        _ => {
            let (stem, mark) = rule.name().split_at(rule.name().len() - 1);
            text!("§^{§}", stem, mark)
        }
    }
}
