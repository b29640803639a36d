//! The readings that a writer may not have meant.
//!
//! Each holds the places that are needed to spell out its other meanings. A field named `…_end` is
//! the byte offset just after the last clause of something, not counting any `;`.

use super::clause::Clause;
use crate::diagnostic::Span;

/// A place where the text was read in one of several possible ways.
#[derive(Clone, Debug)]
pub enum Guess {
    NoElse(NoElse),
    DanglingElse(DanglingElse),
    IndentedBody(IndentedBody),
    UnindentedBody(UnindentedBody),
    IndentedAfterBrackets(IndentedAfterBrackets),
    ShortElse(ShortElse),
    /// These braces are skipped as Hoare assertions.
    Assertions(Vec<Assertion>),
    /// These braces look like assertions, but the text is a program only if they hold statements.
    BracesAsStatements(Vec<Assertion>),
    /// These soft hyphens are read as minus signs.
    SoftHyphensAsMinus(Vec<Span>),
    /// These soft hyphens are read as spaces, since the text is no program otherwise.
    SoftHyphensAsSpace(Vec<Span>),
    /// These characters are parts of names or labels, but cannot be seen.
    InvisibleInNames(Vec<Span>),
    /// This variable is a whole right side, is never assigned, and has a name such as `input`.
    InputAsVariable {
        name: Span,
    },
    /// This remainder is set off from its left side by these blanks, as a comment would be.
    PercentSetOff {
        blanks: Span,
    },
    /// This comment could be Python's division, as in `n = n // 2`.
    FloorDivision {
        comment: Span,
    },
    /// These two minus signs could start a comment, as in `a -- b`.
    DoubleMinus {
        dashes: Span,
    },
    /// This remainder starts a line and could start a comment. `operand` is its left side's last token.
    PercentLine {
        operand: Span,
        percent: Span,
    },
    /// A variable has the name of a closer, and follows an `operator` that ends the line above.
    CloserAsOperand {
        operator: Span,
        name: Span,
    },
    /// The name after a test in brackets starts with `keyword`, as in `while [x > 0] dox := 1`.
    JoinedKeyword {
        name: Span,
        keyword: &'static str,
    },
    Lookalike(Lookalike),
}

/// An `if` with no `else` is read with `else skip`.
#[derive(Clone, Debug)]
pub struct NoElse {
    pub header: Clause,
    pub body_end: usize,
    /// The body starts on a line of its own.
    pub body_starts_line: bool,
    /// An `if` within the body would take an `else` that was written at its end.
    pub holds_open_if: bool,
    /// The next statement would be read as more of an `else` branch that was written there.
    pub statement_follows: bool,
}

/// An `else` is read with the nearest `if`, but lines up with another.
#[derive(Clone, Debug)]
pub struct DanglingElse {
    pub else_word: Span,
    pub nearest: Clause,
    pub aligned: Clause,
    /// Where the `then` branch of the nearest `if` ends.
    pub then_end: usize,
    /// Where all of the nearest `if` ends.
    pub if_end: usize,
}

/// Indentation alone puts several statements into a body.
#[derive(Clone, Debug)]
pub struct IndentedBody {
    /// The `if` or `while`.
    pub header: Clause,
    /// The clause that the body follows: the header, or its `else`.
    pub branch: Clause,
    /// The first clause of each statement but the first.
    pub later: Vec<Clause>,
    pub first_end: usize,
    pub body_end: usize,
}

/// The body of a loop is not indented and never changes the test, but a block soon after it does.
#[derive(Clone, Debug)]
pub struct UnindentedBody {
    pub header: Clause,
    pub body_end: usize,
    /// The statement that changes the test, if only assignments and skips lead up to it.
    pub changes_test: Option<Clause>,
}

/// Lines that are indented like a body follow the brackets that end it.
#[derive(Clone, Debug)]
pub struct IndentedAfterBrackets {
    /// The clause that the body follows.
    pub branch: Clause,
    pub body_end: usize,
    /// The first token of the indented lines.
    pub next: Span,
    pub indented_end: usize,
}

/// A bare `else` takes one statement, though its `then` has a bare sequence and more statements follow.
#[derive(Clone, Debug)]
pub struct ShortElse {
    pub else_clause: Clause,
    pub body_end: usize,
    /// The first token of the statement after it.
    pub next: Span,
    /// Where the statements that start on the line of `next` end.
    pub line_end: usize,
}

/// Braces that hold a claim about the state.
#[derive(Clone, Debug)]
pub struct Assertion {
    /// Its text with its braces.
    pub span: Span,
    /// The `=` of each assignment, if it could be read as nothing but assignments.
    pub assignment_signs: Vec<Span>,
}

/// Two variables look the same, but are spelt with different characters.
#[derive(Clone, Debug)]
pub struct Lookalike {
    pub name: String,
    /// Every place where `name` is written.
    pub uses: Vec<Span>,
    pub original: String,
    /// The first place where `original` is written.
    pub original_use: Span,
}
