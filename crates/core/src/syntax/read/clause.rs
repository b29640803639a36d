//! Clauses: the flat pieces that statements are made of.
//!
//! A *header* is `if b then` or `while b do`. A *branch* is a clause that a body follows: a header or
//! an `else`. A *closer* is a word such as `od` or `end`, and a *group* is statements within `( )`,
//! `{ }` or `begin end`.

use crate::diagnostic::Span;
use crate::syntax::lines::Place;

/// What a clause is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClauseKind {
    /// An assignment or a skip.
    Elementary,
    /// `if b then`
    If,
    /// `while b do`
    While,
    Else,
    /// `(` or `{`
    Open,
    /// `)` or `}`
    Close,
    Begin,
    End,
    /// `od` and its kin.
    EndWhile,
    /// `fi` and its kin.
    EndIf,
    /// One `;` or a row of them.
    Semicolon,
}

impl ClauseKind {
    /// Whether a statement can start with this clause.
    pub fn starts_statement(self) -> bool {
        matches!(self, Self::Elementary | Self::If | Self::While | Self::Open | Self::Begin)
    }

    /// Whether this is `(`, `{` or `begin`.
    pub fn opens_group(self) -> bool {
        matches!(self, Self::Open | Self::Begin)
    }

    /// Whether a body follows this clause.
    pub fn is_branch(self) -> bool {
        matches!(self, Self::If | Self::While | Self::Else)
    }
}

/// A clause, and where it stands in the layout of the text.
#[derive(Clone, Copy, Debug)]
pub struct Clause {
    pub kind: ClauseKind,
    pub span: Span,
    pub first_token: Span,
    /// Where it starts.
    pub place: Place,
    /// No token comes before it on its line.
    pub starts_line: bool,
    /// It ends with Python's `:`.
    pub has_colon: bool,
    /// The indentation that a body on the following lines is measured against.
    pub line_margin: usize,
}
