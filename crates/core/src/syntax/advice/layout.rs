//! Warnings for the layouts whose reading is a guess. Each offers a fix for every meaning, and the
//! first keeps the meaning that was read.

use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::{is_line_break, start_of_line};
use crate::syntax::read::clause::{Clause, ClauseKind};
use crate::syntax::read::guess::{
    DanglingElse, IndentedAfterBrackets, IndentedBody, NoElse, ShortElse, UnindentedBody,
};

/// The blanks before `clause`, if nothing else is before it on its line.
fn indentation<'a>(source: &'a str, clause: &Clause) -> Option<&'a str> {
    if !clause.starts_line {
        return None;
    }
    Some(start_of_line(source, clause.span.start)).filter(|before| before.trim().is_empty())
}

/// Opens a bracket before the body that follows `branch`.
fn open_body(source: &str, branch: &Clause) -> Edit {
    let rest = &source[branch.span.end..];
    let body = rest.trim_start_matches(|c: char| c.is_whitespace() && !is_line_break(c));
    let is_comment = ["//", "#", "/*", "(*"].iter().any(|mark| body.starts_with(mark));
    if body.starts_with(is_line_break) || is_comment || body.len() == rest.len() {
        return Edit::insert(branch.span.end, " (");
    }
    Edit::insert(source.len() - body.len(), "(")
}

/// Puts brackets round the body that follows `branch`, closing them at the offset `end`.
fn bracket_body(source: &str, branch: &Clause, end: usize) -> Vec<Edit> {
    vec![open_body(source, branch), Edit::insert(end, ")")]
}

/// An `if` is read with `else skip`.
pub fn no_else(source: &str, guess: &NoElse) -> Problem {
    let NoElse { header, body_end, .. } = *guess;
    let skip = if guess.statement_follows { "(skip)" } else { "skip" };
    // After Python's `:` and a line break, an `else` at the margin is safe from an `if` inside.
    let python_else_is_safe = header.has_colon && (guess.body_starts_line || !guess.holds_open_if);
    let edits = match indentation(source, &header) {
        Some(margin) if python_else_is_safe => {
            vec![Edit::insert(body_end, format!("\n{margin}else: skip"))]
        }
        _ if guess.holds_open_if => {
            vec![open_body(source, &header), Edit::insert(body_end, format!(") else {skip}"))]
        }
        _ => vec![Edit::insert(body_end, format!(" else {skip}"))],
    };
    let message = "This `if` has no `else`, so it is read with `else skip`.";
    let help = "That `skip` is a block, and takes a label.";
    Problem::warning(header.first_token, message, help).keep("Add `else skip`", edits)
}

/// An `else` is read with the nearest `if`, but lines up with another.
pub fn dangling_else(guess: &DanglingElse) -> Problem {
    let DanglingElse { nearest, aligned, .. } = guess;
    let on_one_line = nearest.place.line == aligned.place.line;
    let near = nearest.place.describe(on_one_line);
    let far = aligned.place.describe(on_one_line);
    let message = format!(
        "This `else` is read with the nearest `if`, on {near}, but lines up with the one on {far}."
    );
    let help = "Put brackets round the inner `if` to say which you mean.";
    let enclose = |end, text| vec![Edit::insert(nearest.span.start, "("), Edit::insert(end, text)];
    Problem::warning(guess.else_word, message, help)
        .related(nearest.first_token, "read with this")
        .keep(format!("It belongs to {near}"), enclose(guess.if_end, ")"))
        .regroup(
            format!("It belongs to {far}"),
            Span::new(guess.then_end, guess.if_end),
            enclose(guess.then_end, " else skip)"),
        )
}

/// Indentation alone puts several statements into a body.
pub fn indented_body(source: &str, guess: &IndentedBody) -> Problem {
    let IndentedBody { header, branch, later, .. } = guess;
    let part = if header.kind == ClauseKind::While { "loop" } else { "branch" };
    let count = later.len() + 1;
    let message =
        format!("By their indentation, {count} statements are read as the body of this {part}.");
    let help = "In the textbook's grammar the body is only the first. Brackets say which you mean.";
    let mut only_first = bracket_body(source, branch, guess.first_end);
    // Moving the first line of a compound statement alone could change how the rest of it is read.
    if later.iter().all(|clause| clause.kind == ClauseKind::Elementary)
        && let Some(margin) = indentation(source, header)
    {
        for clause in later {
            if let Some(blanks) = indentation(source, clause) {
                let start = clause.span.start;
                only_first.push(Edit::new(Span::new(start - blanks.len(), start), margin));
            }
        }
    }
    Problem::warning(branch.first_token, message, help)
        .keep(format!("Keep them all in the {part}"), bracket_body(source, branch, guess.body_end))
        .regroup("Keep only the first", Span::new(guess.first_end, guess.body_end), only_first)
}

/// The body of a loop seems to have lost its indentation.
pub fn unindented_body(source: &str, guess: &UnindentedBody) -> Problem {
    let header = &guess.header;
    let warning = Problem::warning(
        header.first_token,
        "Only the first statement is read as the body of this loop, and it never changes the test.",
        "If the body has more, indent them or put brackets round them.",
    )
    .keep("Keep only the first", bracket_body(source, header, guess.body_end));
    match guess.changes_test {
        Some(last) => warning.regroup(
            format!("End the loop on line {}", last.place.line + 1),
            Span::new(guess.body_end, last.span.end),
            bracket_body(source, header, last.span.end),
        ),
        None => warning,
    }
}

/// Lines that are indented like a body follow the brackets that end it.
pub fn indented_after_brackets(source: &str, guess: &IndentedAfterBrackets) -> Problem {
    let message = "This line is indented like the body above, but is read as coming after it.";
    Problem::warning(guess.next, message, "A body in brackets ends where they close.")
        .related(Span::new(guess.body_end - 1, guess.body_end), "the body ends here")
        .keep(
            "Keep the indented lines outside",
            bracket_body(source, &guess.branch, guess.body_end),
        )
        .regroup(
            "Move them into the body",
            Span::new(guess.body_end, guess.indented_end),
            bracket_body(source, &guess.branch, guess.indented_end),
        )
}

/// A bare `else` takes one statement, though its `then` has several.
pub fn short_else(source: &str, guess: &ShortElse) -> Problem {
    let ShortElse { ref else_clause, body_end, next, line_end } = *guess;
    let message = "This statement is read as coming after the `if`, not as part of its `else`.";
    let help = "All between `then` and `else` is one branch, but `else` takes only one statement. \
        Brackets say which you mean.";
    Problem::warning(next, message, help)
        .related(else_clause.first_token, "takes one statement")
        .keep("Keep it after the `if`", bracket_body(source, else_clause, body_end))
        .regroup(
            "Move it into the `else`",
            Span::new(body_end, line_end),
            bracket_body(source, else_clause, line_end),
        )
}
