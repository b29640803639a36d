//! Errors about brackets round statements, closers and `else`s that find no partner, or more than one.

use crate::diagnostic::{Problem, Span};
use crate::syntax::lines::Places;
use crate::syntax::read::clause::ClauseKind;

/// What closes the bracket or `begin` at `open`.
fn partner_of(source: &str, open: Span) -> &'static str {
    match open.of(source) {
        "(" => ")",
        "{" => "}",
        _ => "end",
    }
}

/// `close` is the wrong kind of bracket for `open`.
pub fn mismatched(source: &str, open: Span, close: Span) -> Problem {
    let partner = partner_of(source, open);
    let message = format!("`{}` cannot close `{}`.", close.of(source), open.of(source));
    Problem::error(close, message, format!("Close it with `{partner}`."))
        .related(open, "opened here")
        .replace_with(partner)
}

/// The bracket or `begin` at `open` has no partner.
pub fn never_closed(source: &str, open: Span) -> Problem {
    Problem::error(
        open,
        format!("This `{}` is never closed.", open.excerpt(source)),
        format!("Add `{}` after the last statement that belongs in it.", partner_of(source, open)),
    )
}

/// Nothing is open that `closer` could close.
pub fn closes_nothing(source: &str, closer: Span, kind: ClauseKind) -> Problem {
    let wanted = match kind {
        ClauseKind::Close => "bracket",
        ClauseKind::EndWhile => "`while`",
        ClauseKind::EndIf => "`if`",
        _ => "`begin`, `if` or `while`",
    };
    let message = format!("This `{}` has no open {wanted} to close.", closer.excerpt(source));
    Problem::error(closer, message, "Remove it, or add what it should close.").replace_with("")
}

/// The `else` at `span` has no `if` within reach.
pub fn else_without_if(span: Span) -> Problem {
    let help = "Each `if` takes one `else`, within the same brackets and before its closer. \
        A `while` takes none.";
    Problem::error(span, "This `else` has no `if`.", help)
}

/// `closer` could belong to the keyword at `inner` or to that at `outer`.
pub fn ambiguous_closer(source: &str, closer: Span, inner: Span, outer: Span) -> Problem {
    let place = |keyword: Span| Places::new(source).at(keyword.start);
    let on_one_line = place(inner).line == place(outer).line;
    let name = |keyword: Span| {
        format!("the `{}` on {}", keyword.excerpt(source), place(keyword).describe(on_one_line))
    };
    let closer_text = closer.excerpt(source);
    let message = format!("This `{closer_text}` could close {} or {}.", name(inner), name(outer));
    let help = "Give each its own closer, or start a line with this one, in the column of the \
        word that it closes.";
    Problem::error(closer, message, help).related(outer, "could also be closed")
}
