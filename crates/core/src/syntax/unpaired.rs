//! Errors about brackets, closers and `else`s that find no partner, or more than one.

use super::clauses::{Clause, Kind};
use crate::diagnostic::{Problem, Result, Span, excerpt};

fn word(source: &str, clause: &Clause) -> String {
    excerpt(clause.word.of(source))
}

fn partner_of(source: &str, open: &Clause) -> &'static str {
    match open.word.of(source) {
        "(" => ")",
        "{" => "}",
        _ => "end",
    }
}

pub(super) fn check_brackets_match(source: &str, open: &Clause, close: &Clause) -> Result<()> {
    let partner = partner_of(source, open);
    if close.word.of(source) == partner {
        return Ok(());
    }
    let message = format!("`{}` cannot close `{}`.", word(source, close), word(source, open));
    Err(Problem::error(close.span, &message, &format!("Close it with `{partner}`."))
        .related(open.span, "opened here")
        .replace_with(partner))
}

pub(super) fn never_closed(source: &str, open: &Clause) -> Box<Problem> {
    let partner = partner_of(source, open);
    Problem::error(
        open.span,
        &format!("This `{}` is never closed.", word(source, open)),
        &format!("Add `{partner}` after the last statement that belongs in it."),
    )
}

pub(super) fn closes_nothing(source: &str, closer: &Clause) -> Box<Problem> {
    let wanted = match closer.kind {
        Kind::Close => "bracket",
        Kind::EndWhile => "`while`",
        Kind::EndIf => "`if`",
        _ => "`begin`, `if` or `while`",
    };
    let message = format!("This `{}` has no open {wanted} to close.", word(source, closer));
    Problem::error(closer.span, &message, "Remove it, or add what it should close.")
        .replace_with("")
}

pub(super) fn no_if(otherwise: Span) -> Box<Problem> {
    let help = "Each `if` takes one `else`, within the same brackets and before its closer. A `while` takes none.";
    Problem::error(otherwise, "This `else` has no `if`.", help)
}

pub(super) fn ambiguous(
    source: &str,
    closer: &Clause,
    inner: &Clause,
    outer: &Clause,
) -> Box<Problem> {
    let name = |header: &Clause| {
        let column = if inner.place.line == outer.place.line {
            format!(", column {}", header.place.character + 1)
        } else {
            String::new()
        };
        format!("the `{}` on line {}{column}", word(source, header), header.place.line + 1)
    };
    let message =
        format!("This `{}` could close {} or {}.", word(source, closer), name(inner), name(outer));
    let help = "Give each its own closer, or start a line with this one, in the column of the word that it closes.";
    Problem::error(closer.span, &message, help).related(outer.word, "could also be closed")
}
