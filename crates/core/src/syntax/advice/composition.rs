//! Advice on `||` and `or` between two statements.

use super::other_languages::{CHOICE, PARALLEL};
use crate::diagnostic::{Problem, Span};
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::Rule;

/// The number at `found` is the end of an assignment, and `||` or `or` joins a statement to that.
pub fn after_number(cursor: &Cursor, found: Span) -> Option<Problem> {
    cursor.right_side()?;
    let operator = cursor.in_expression().find(|at| at.peek().span.start >= found.end)?;
    let mut after = operator.moved(1);
    while after.take(Rule::open).is_some() {}
    let assigns = after.peek().rule == Rule::variable
        && after.source[after.look(1).span.start..].starts_with([':', '=', '≔', '←']);
    let joins_statement = assigns || after.peek().rule == Rule::missing;
    (operator.peek().rule == Rule::or && joins_statement).then(|| joined_statements(&operator))
}

/// The `||` or `or` after `cursor` stands between two statements.
pub fn joined_statements(cursor: &Cursor) -> Problem {
    let span = cursor.peek().span;
    if cursor.text(span) == "||" { PARALLEL.at(span) } else { CHOICE.at(span) }
}
