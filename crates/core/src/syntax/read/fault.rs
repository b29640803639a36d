//! The reasons for which a text is no program.

use super::clause::ClauseKind;
use crate::diagnostic::Span;
use crate::syntax::builder::{BuildError, LabelClash};

/// What each stage of reading gives.
pub type Result<T> = std::result::Result<T, Fault>;

/// Why reading stopped.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// The text passes a limit at this span.
    PastLimit(Limit, Span),
    /// A comment lacks its `closing` mark.
    UnclosedComment { opening: Span, closing: &'static str },
    /// The text holds no statement.
    NoStatement,

    /// The token with the index `position` cannot stand where it does.
    Unexpected { position: usize, expected: Expected },
    /// A reserved word is assigned to.
    KeywordAsName(Span),
    /// A word starts with a character that may only continue a name.
    NotAName(Span),
    /// `a < b < c`, where `middle` is `b` and `second_relation` follows it.
    ChainedComparison { whole: Span, middle: Span, second_relation: Span },

    /// A bracket or a closer finds nothing open to close.
    ClosesNothing { closer: Span, kind: ClauseKind },
    /// `(` is closed by `}`, or `{` by `)`.
    MismatchedBrackets { open: Span, close: Span },
    /// A bracket round statements, or a `begin`, has no partner.
    NeverClosed { open: Span },
    /// Neither layout nor counting decides which of two keywords a closer belongs to.
    AmbiguousCloser { closer: Span, inner: Span, outer: Span },
    /// An `else` has no `if` within reach.
    ElseWithoutIf(Span),

    /// No statement follows the clause `after`. `semicolon` stands between it and one that could.
    MissingBody { after: Span, semicolon: Option<Span> },
    /// The statement at this span starts the line after Python's `:`, but is not indented.
    NotIndented(Span),
    /// One label marks two different blocks.
    LabelClash(Box<LabelClash>),
}

/// One of the limits in [`crate::limits`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limit {
    Labels,
    Variables,
    IntegerBits,
    Operators,
    NestedStatements,
    NestedBrackets,
    NestedPrefixOperators,
}

/// What the reader needed in place of the token that it found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Expected {
    /// The start of a clause.
    Statement,
    /// A separator, a closer or a new line, after an assignment or a skip.
    StatementEnd,
    /// A variable, a number or an opening bracket.
    Operand,
    /// The partner of the `(`, `[` or `$` at `open`.
    ClosingBracket { open: Span },
    /// The `keyword` that ends the test of the `if` or `while` at `header`: `then` or `do`.
    /// It is `optional` after a test in brackets.
    BodyKeyword { header: Span, keyword: &'static str, optional: bool },
    /// More of the arithmetic at `found`, to make it a test.
    Test { found: Span },
    /// Arithmetic in place of the test at `found`, which is `assigned` if it is a whole right side.
    Number { found: Span, assigned: bool },
}

impl From<BuildError> for Fault {
    fn from(error: BuildError) -> Self {
        match error {
            BuildError::TooManyLabels(span) => Self::PastLimit(Limit::Labels, span),
            BuildError::LabelClash(clash) => Self::LabelClash(clash),
        }
    }
}
