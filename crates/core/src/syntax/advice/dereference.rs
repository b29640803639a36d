//! Advice on `!x` for the value of `x`, as ML and some courses write it.

use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::Rule;

/// The expression at `cursor` has such a `!`. The fix removes them all, since one that stayed
/// in `while !k > 0` would negate the test.
pub fn error(cursor: &Cursor) -> Option<Problem> {
    let is_bang = |at: &Cursor| at.text(at.peek().span) == "!" && at.peek().rule == Rule::not;
    let is_before_name = |at: &Cursor| is_bang(at) && at.look(1).rule == Rule::variable;
    // At the start of a test, `!x > 0` is a negation. Where only a number can stand, it is none.
    let is_assigned = cursor.right_side().is_some();
    let needs_number = |at: &Cursor| {
        let before = (1..).map(|back| at.look(-back)).find(|token| token.rule != Rule::open);
        let follows_operator = before.is_some_and(|token| {
            token.is_in_expression() && !matches!(token.rule, Rule::not | Rule::and | Rule::or)
        });
        is_assigned || follows_operator
    };
    let found = cursor.in_expression().filter(is_before_name).find(needs_number)?;
    let span = found.peek().span.to(found.look(1).span);
    let name = found.look(1).span.excerpt(cursor.source);
    let removal = |at: Cursor| Edit::remove(Span::new(at.peek().span.start, at.look(1).span.start));
    let edits: Vec<Edit> = cursor.everywhere().filter(is_before_name).map(removal).collect();
    let title =
        if edits.len() > 1 { "Remove the `!` before each variable" } else { "Remove the `!`" };
    let message = format!("WHILE does not dereference: `!{name}` would mean `not {name}`.");
    let elsewhere =
        if edits.len() > 1 { " Remove every other `!` before a variable too." } else { "" };
    let help =
        format!("A variable stands for its value, so write `{name}` without the `!`.{elsewhere}");
    Some(Problem::error(span, message, help).fix(title, edits))
}
