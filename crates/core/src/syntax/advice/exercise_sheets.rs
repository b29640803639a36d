//! What an exercise sheet prints round a program: line numbers, bullets and headings.

use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::{is_line_break, rest_of_line, start_of_line};

const BULLETS: [char; 6] = ['•', '◦', '▪', '‣', '►', '▶'];

/// What a sheet may print at the start of a line.
#[derive(Clone, Copy, PartialEq)]
enum Marker {
    /// `12`, `12.`, `12:` or `(12)`
    Number,
    /// `a)` or `(a)`
    Letter,
    Bullet,
}

/// The marker that `line` starts with, and the bytes up to the end of the space after it.
fn marker(line: &str) -> Option<(Marker, usize)> {
    let text = line.trim_start();
    let inner = text.strip_prefix('(').unwrap_or(text);
    let after_digits = inner.trim_start_matches(|c: char| c.is_ascii_digit());
    let (kind, rest) = if let Some(rest) = text.strip_prefix(BULLETS) {
        (Marker::Bullet, rest)
    } else if after_digits.len() == inner.len() {
        (Marker::Letter, inner.strip_prefix(|c: char| c.is_ascii_lowercase())?.strip_prefix(')')?)
    } else if inner.len() < text.len() {
        (Marker::Number, after_digits.strip_prefix(')')?)
    } else {
        (Marker::Number, after_digits.strip_prefix(['.', ':', ')']).unwrap_or(after_digits))
    };
    // A line that goes on with an expression, such as `2 * y;`, has no marker.
    let starts_a_line = |c: char| c.is_alphabetic() || "_[({)}$#".contains(c);
    let is_marker = rest.trim_start().chars().next().is_none_or(starts_a_line);
    is_marker.then(|| (kind, line.len() - rest.strip_prefix([' ', '\t']).unwrap_or(rest).len()))
}

/// `span` is part of a marker. The fix takes that kind of marker off every line.
pub fn marked_line(source: &str, span: Span) -> Option<Problem> {
    let before = start_of_line(source, span.start).len();
    let line = rest_of_line(source, span.start - before);
    let (kind, length) = marker(line).filter(|&(_, length)| before < length)?;
    if kind != Marker::Number && is_prose(line[length..].trim_start()) {
        return Some(as_comment(source, span, span.start - before));
    }
    let (what, title) = match kind {
        Marker::Number => ("a line number", "Remove the line numbers"),
        Marker::Letter => ("the letter of an exercise", "Remove it"),
        Marker::Bullet => ("a bullet", "Remove the bullets"),
    };
    let mut edits = Vec::new();
    let mut start = 0;
    for line in source.split_inclusive(is_line_break) {
        if let Some((found, length)) = marker(rest_of_line(source, start))
            && found == kind
        {
            edits.push(Edit::remove(Span::sized(start, length)));
        }
        start += line.len();
    }
    let message = format!("`{}` is {what}, and no part of the program.", span.excerpt(source));
    let help = "Leave it out. A label follows its block, as in `[x := 1]^1`.";
    Some(Problem::error(span, message, help).fix(title, edits))
}

/// `word` starts a line of prose, such as `Exercise 2.3. Consider this program`.
pub fn prose(source: &str, word: Span) -> Option<Problem> {
    let starts_line = start_of_line(source, word.start).trim().is_empty();
    let line = rest_of_line(source, word.start);
    (starts_line && is_prose(line)).then(|| as_comment(source, word, word.start))
}

fn is_prose(line: &str) -> bool {
    line.starts_with(|c: char| c.is_ascii_uppercase())
        && line.trim_end().contains(' ')
        && !line.contains(":=")
}

/// The line that `word` is in is prose from the offset `start` on.
fn as_comment(source: &str, word: Span, start: usize) -> Problem {
    let message = format!("`{}` does not start a statement.", word.excerpt(source));
    Problem::error(word, message, "Keep the words of an exercise in a comment, after `//`.")
        .fix("Make this line a comment", vec![Edit::insert(start, "// ")])
}
