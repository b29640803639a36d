//! How tightly operators bind, which tells a printer where brackets are needed.

use super::tree::Connective;
use crate::integer::Operator;

/// How tightly operators bind, from loosest to tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    /// Looser than every operator, as round a whole expression.
    Any,
    /// `or`
    Or,
    /// `and`
    And,
    /// `not`
    Not,
    /// `=`, `<` and the other relations
    Comparison,
    /// `+` and `-`
    Sum,
    /// `*`, `/` and `%`
    Product,
    /// Unary `-`
    Negation,
}

impl Precedence {
    /// How tightly an arithmetic operator binds.
    pub fn of_operator(operator: Operator) -> Self {
        match operator {
            Operator::Add | Operator::Subtract => Self::Sum,
            Operator::Multiply | Operator::Divide | Operator::Remainder => Self::Product,
        }
    }

    /// How tightly `and` or `or` binds.
    pub fn of_connective(connective: Connective) -> Self {
        match connective {
            Connective::And => Self::And,
            Connective::Or => Self::Or,
        }
    }
}
