//! Why a block gives what it does, in an analysis that is written in clauses.

use crate::diagnostic::Span;
use crate::notation::Text;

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
