//! Advice on Hoare assertions.

use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::{is_line_break, rest_of_line};
use crate::syntax::read::assertions;
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::guess::Assertion;
use crate::syntax::read::tokens::{Rule, Tokens};
use crate::syntax::words::as_comment;

/// The ways to say that one assertion implies the next.
const ARROWS: [&str; 8] = ["->>", "->", "=>", "==>", "⇒", "⟹", "→", "↠"];

/// `assertions` are skipped.
pub fn skipped(source: &str, assertions: &[Assertion]) -> Problem {
    let first = assertions[0].span;
    let quoted = first.excerpt(source);
    let message = match assertions.len() {
        1 => format!("`{quoted}` is read as a Hoare assertion, and skipped."),
        count => format!("`{quoted}` is the first of {count} Hoare assertions, which are skipped."),
    };
    let help =
        "An assertion is no block, and changes nothing. To assign within braces, write `:=`.";
    let comments = as_comments(source, assertions.iter().map(|found| found.span));
    let warning =
        Problem::warning(first, message, help).keep(comment_title(assertions.len()), comments);
    let Some(other) = assertions.iter().find(|found| !found.assignment_signs.is_empty()) else {
        return warning;
    };
    warning.fix(
        format!("Make `{}` assign, with `:=`", other.span.excerpt(source)),
        other.assignment_signs.iter().map(|&sign| Edit::new(sign, ":=")).collect(),
    )
}

/// `braces` look like assertions, but are read as statements.
pub fn read_as_statements(source: &str, braces: &[Assertion]) -> Problem {
    let first = braces[0].span;
    let message =
        format!("`{}` is read as an assignment, not as a Hoare assertion.", first.excerpt(source));
    let help = "Without it a statement would be missing. If it is an assertion, add `skip`.";
    let signs = braces.iter().flat_map(|found| &found.assignment_signs);
    let edits: Vec<Edit> = signs.map(|&sign| Edit::new(sign, ":=")).collect();
    let warning = Problem::warning(first, message, help);
    if edits.is_empty() { warning } else { warning.keep("Assign with `:=`", edits) }
}

/// Reading has stopped at `cursor` because of an assertion, or of what joins two.
pub fn error(cursor: &Cursor, tokens: &Tokens) -> Option<Problem> {
    implication(cursor, tokens)
        .or_else(|| in_other_brackets(cursor))
        .or_else(|| not_skipped(cursor, tokens))
}

/// An assertion at `cursor` is between `(|` and `|)`, as in Huth and Ryan's book.
fn in_other_brackets(cursor: &Cursor) -> Option<Problem> {
    let source = cursor.source;
    let near = [cursor.peek(), cursor.previous()];
    let open = near.into_iter().find(|token| token.rule == Rule::group_open)?.span.start;
    let length = rest_of_line(source, open).strip_prefix("(|")?.find("|)")?;
    let span = Span::sized(open, "(|".len() + length + "|)".len());
    let message = format!("`{}` looks like a Hoare assertion.", span.excerpt(source));
    let problem =
        Problem::error(span, message, "Assertions are skipped in braces, or in a comment.");
    let edits = vec![Edit::insert(span.start, "/* "), Edit::insert(span.end, " */")];
    Some(problem.fix("Make it a comment", edits))
}

/// An arrow between two assertions is at `cursor`, as in a decorated program.
fn implication(cursor: &Cursor, tokens: &Tokens) -> Option<Problem> {
    let source = cursor.source;
    let arrow_between = |pair: &[Span]| {
        let gap = Span::new(pair[0].end, pair[1].start).of(source);
        let arrow = Span::sized(pair[1].start - gap.trim_start().len(), gap.trim().len());
        let joins = pair.iter().all(|assertion| assertion.of(source).starts_with('{'));
        (joins && ARROWS.contains(&gap.trim())).then_some(arrow)
    };
    let arrows: Vec<Span> = tokens.comments.windows(2).filter_map(arrow_between).collect();
    let stop = cursor.peek().span.start;
    let arrow = *arrows.iter().find(|arrow| arrow.start <= stop && stop <= arrow.end)?;
    let written = arrow.of(source);
    let message = format!("`{written}` joins two Hoare assertions, and is no part of the program.");
    let removals = arrows.into_iter().map(Edit::remove).collect();
    let help = "Remove it. The assertions themselves are skipped.";
    Some(Problem::error(arrow, message, help).fix("Remove the arrows", removals))
}

/// Braces at `cursor` would be an assertion, if the program assigned with `:=`.
fn not_skipped(cursor: &Cursor, tokens: &Tokens) -> Option<Problem> {
    let source = cursor.source;
    if assertions::assigns_with_colon(source, &tokens.code) {
        return None;
    }
    // In such a program, braces with a `;`, several lines or a whole program are more likely statements.
    let is_claim = |braces: &Span| {
        let text = braces.of(source);
        !text.contains(';') && !text.contains(is_line_break) && text != source.trim()
    };
    let found = assertions::find(source, &tokens.code).into_iter().map(|found| found.span);
    let claims: Vec<Span> = found.filter(is_claim).collect();
    let stop = cursor.peek().span.start;
    let claim = *claims.iter().find(|claim| claim.start <= stop && stop < claim.end)?;
    let message = format!("`{}` looks like a Hoare assertion.", claim.excerpt(source));
    let help = "Assertions are skipped only in a program that assigns with `:=`. Write that, or \
        put each assertion between `/*` and `*/`.";
    let title = comment_title(claims.len());
    Some(Problem::error(claim, message, help).fix(title, as_comments(source, claims)))
}

fn as_comments(source: &str, assertions: impl IntoIterator<Item = Span>) -> Vec<Edit> {
    assertions.into_iter().map(|span| Edit::new(span, as_comment(span.of(source)))).collect()
}

fn comment_title(count: usize) -> &'static str {
    if count == 1 { "Make it a comment" } else { "Make the assertions comments" }
}
