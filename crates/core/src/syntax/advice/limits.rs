//! Errors for a text that is past one of the limits.

use crate::diagnostic::{Problem, Span};
use crate::limits::NESTING;
use crate::syntax::read::fault::Limit;

const IN_PARTS: &str = "Analyse a part of it at a time.";

/// The error for a text that is too long to be read at all.
pub fn too_long() -> Problem {
    Problem::error(Span::at(0), "The program is past the limit of 1 MB of text.", IN_PARTS)
}

/// The text passes `limit` at `span`.
pub fn past_limit(limit: Limit, span: Span) -> Problem {
    let too_deep = |what: &str| format!("{what} are nested past the limit of {NESTING} levels.");
    let split = "Split this part into smaller ones that follow each other.";
    let (message, help) = match limit {
        Limit::Labels => ("The program is past the limit of 10,000 labels.", IN_PARTS),
        Limit::Variables => (
            "The program is past the limit of 1,000 variables.",
            "Use some of them again, or analyse a part at a time.",
        ),
        Limit::IntegerBits => {
            ("This number is past the limit of 65,536 bits.", "Use one of at most 19,728 digits.")
        }
        Limit::Operators => (
            "This expression is past the limit of 1,000 operators.",
            "Split it over several assignments.",
        ),
        Limit::NestedStatements => (&*too_deep("Statements"), split),
        Limit::NestedBrackets => (&*too_deep("Brackets"), split),
        Limit::NestedPrefixOperators => (&*too_deep("Prefix operators"), split),
    };
    Problem::error(span, message, help)
}
