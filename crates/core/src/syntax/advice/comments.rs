//! Errors about comments: those that do not end, and those of other languages.

use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::{rest_of_line, start_of_line};
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::{Rule, Tokens};
use crate::syntax::words::as_comment;

const HOW_TO_COMMENT: &str = "Start a comment with `//` or `#`, or put it between `/*` and `*/`.";

/// The comment that starts at `opening` lacks its `closing` mark.
pub fn unclosed(source: &str, opening: Span, closing: &str) -> Problem {
    let line_end = opening.start + rest_of_line(source, opening.start).len();
    Problem::error(opening, "This comment is never closed.", format!("End it with `{closing}`."))
        .insert(line_end, &format!(" {closing}"))
}

/// The mark at `span` starts a comment in another language.
pub fn not_a_comment(source: &str, span: Span) -> Problem {
    let message = format!("`{}` does not start a comment.", span.of(source));
    Problem::error(span, message, HOW_TO_COMMENT).replace_with("//")
}

/// Reading has stopped at `cursor` in what was meant to be a comment.
pub fn error(cursor: &Cursor, tokens: &Tokens) -> Option<Problem> {
    nested(cursor, tokens).or_else(|| hides_brace(cursor, tokens)).or_else(|| after_percent(cursor))
}

/// A comment on the line of `cursor` takes in the `}` of braces that open on that line.
fn hides_brace(cursor: &Cursor, tokens: &Tokens) -> Option<Problem> {
    let (source, offset) = (cursor.source, cursor.peek().span.start);
    let line_end = offset + rest_of_line(source, offset).len();
    let comment = tokens.comments.iter().find(|comment| comment.end == line_end)?;
    let mark = ["#", "//"].into_iter().find(|mark| comment.of(source).starts_with(mark))?;
    let (_, inside) = start_of_line(source, comment.start).rsplit_once('{')?;
    if inside.trim().is_empty() || inside.contains('}') || !comment.of(source).contains('}') {
        return None;
    }
    let message = format!("`{mark}` starts a comment, so the `}}` on this line is not read.");
    let help = "Write `!=` for “not equal” and `/` to divide, or move the comment after the `}`.";
    Some(Problem::error(Span::sized(comment.start, mark.len()), message, help))
}

/// The last comment before `cursor` holds the start of another, and so has ended too soon.
fn nested(cursor: &Cursor, tokens: &Tokens) -> Option<Problem> {
    let (source, offset) = (cursor.source, cursor.peek().span.start);
    let comment = *tokens.comments.iter().rfind(|comment| comment.start < offset)?;
    let (opening, closing) = [("/*", "*/"), ("(*", "*)")]
        .into_iter()
        .find(|(opening, _)| comment.of(source).starts_with(opening))?;
    let inner = comment.start + 2 + comment.of(source)[2..].find(opening)?;
    let after = &source[comment.end..];
    if after[..after.find(closing)?].contains(opening) {
        return None;
    }
    let help =
        format!("A comment ends at the first `{closing}`. Take the marks off the inner one.");
    Some(Problem::error(Span::sized(inner, 2), "Comments do not nest.", help))
}

/// A `%` on this line is set off like a comment, and was read as a remainder in an assignment.
fn after_percent(cursor: &Cursor) -> Option<Problem> {
    let is_set_off = |at: &Cursor| {
        let before = &cursor.source[..at.peek().span.start];
        at.peek().rule == Rule::remainder && (before.ends_with("  ") || before.ends_with('\t'))
    };
    cursor.right_side()?;
    let percent = cursor.in_expression().find(is_set_off)?.peek();
    let is_before = percent.span.start < cursor.peek().span.start;
    let is_on_line = !cursor.line_break_between(percent, cursor.previous());
    // A right side such as `1  % x = 1` is found to be a test only at the token after it.
    let is_test = cursor.in_expression().any(|at| at.peek().is_logical());
    let is_inside = !cursor.at_new_line() || is_test;
    (is_before && is_on_line && is_inside).then(|| not_a_comment(cursor.source, percent.span))
}

/// What is at `span` is no statement, and is within braces that hold words, as Pascal's comments do.
pub fn in_braces(source: &str, span: Span) -> Option<Problem> {
    let open = source[..span.start].rfind('{')?;
    let braces = words_in_braces(source, open).filter(|braces| span.start < braces.end)?;
    let message = format!("The braces of `{}` hold no statement.", braces.excerpt(source));
    let help = format!("Braces group statements. {HOW_TO_COMMENT}");
    let comment = Edit::new(braces, as_comment(braces.of(source)));
    Some(Problem::error(braces, message, help).fix("Make it a comment", vec![comment]))
}

/// The braces round the `{` at `open`, if their text starts on that line and has no `;` or `=`.
fn words_in_braces(source: &str, open: usize) -> Option<Span> {
    let inside = &source[open + 1..];
    let length = inside.find(['{', '}', ';', '=', '≔', '←'])?;
    let depth = source[..=open].bytes().rev().take_while(|&byte| byte == b'{').count();
    let is_closed = inside[length..].starts_with(&"}".repeat(depth));
    let braces = Span::new(open + 1 - depth, open + 1 + length + depth);
    (is_closed && !rest_of_line(inside, 0).trim().is_empty()).then_some(braces)
}

/// A `%` or `--` earlier in this expression has two words after it, and so was meant to start a comment.
pub fn in_expression(cursor: &Cursor) -> Option<Problem> {
    /// Two words are looked for in this many characters, since a line may be a megabyte long.
    const LOOKAHEAD: usize = 80;
    if cursor.peek().rule == Rule::target {
        return None;
    }
    cursor.line_so_far().take_while(|token| !token.precedes_expression()).find_map(|token| {
        let rest = &cursor.source[token.span.start..];
        let mark = ["-- ", "% "].into_iter().find(|mark| rest.starts_with(mark))?.trim_end();
        let ahead: String = rest[mark.len()..].chars().take(LOOKAHEAD).collect();
        let words = rest_of_line(&ahead, 0).split_whitespace().take(2);
        let is_prose = words.filter(|word| word.starts_with(char::is_alphabetic)).count() == 2;
        let span = Span::sized(token.span.start, mark.len());
        is_prose.then(|| not_a_comment(cursor.source, span))
    })
}
