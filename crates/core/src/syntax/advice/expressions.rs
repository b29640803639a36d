//! Errors within an expression: it stops too soon, or is of the wrong sort.

use super::operands::unfinished;
use super::{composition, dereference, keywords, other_languages, symbols};
use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::rest_of_line;
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::Rule;
use crate::syntax::words::{is_reserved, leading_word};

/// The word at `span` starts with a character that may only continue a name.
pub fn not_a_name(source: &str, span: Span) -> Problem {
    Problem::error(
        span,
        format!("`{}` is neither a name nor a number.", span.excerpt(source)),
        "A name starts with a letter or `_`, and a number uses the digits 0 to 9.",
    )
}

/// `whole` is like `a < b < c`, where `middle` is `b`.
pub fn chained_comparison(
    source: &str,
    whole: Span,
    middle: Span,
    second_relation: Span,
) -> Problem {
    let gap = Span::new(middle.end, second_relation.start);
    let help = "Join two comparisons with `and`, as in `a < b and b < c`.";
    Problem::error(whole, "Comparisons do not chain.", help)
        .fix("Join them with `and`", vec![Edit::new(gap, format!(" and {} ", middle.of(source)))])
}

/// The arithmetic at `found` is where a test should be.
pub fn number_for_test(cursor: &Cursor, found: Span) -> Problem {
    let cause = dereference::error(cursor)
        .or_else(|| composition::after_number(cursor, found))
        .or_else(|| cut_short(cursor));
    if let Some(problem) = cause {
        return problem;
    }
    if let Some(right_side) = cursor.right_side() {
        return test_for_number(cursor, right_side, false);
    }
    if let Some(problem) = bracket_left_open(cursor) {
        return problem;
    }
    let text = found.excerpt(cursor.source);
    let message = format!("`{text}` is a number, but a test is needed here.");
    let truth = match text.as_str() {
        "tt" => Some("true"),
        "ff" => Some("false"),
        word => keywords::nearest(word, &["true", "false"]),
    };
    match truth {
        Some(truth) => {
            Problem::error(found, message, "The truth values are written `true` and `false`.")
                .replace_with(truth)
        }
        None => {
            Problem::error(found, message, format!("Write a comparison, such as `{text} != 0`."))
                .insert(found.end, " != 0")
        }
    }
}

/// A bracket of the expression at `cursor` is never closed, so its parts are not grouped as meant.
fn bracket_left_open(cursor: &Cursor) -> Option<Problem> {
    let mut open = Vec::new();
    for token in cursor.in_expression().map(|at| at.peek()) {
        match token.rule {
            Rule::open => open.push(token.span),
            Rule::close => open.truncate(open.len().saturating_sub(1)),
            _ => {}
        }
    }
    Some(unclosed_bracket(&cursor.in_expression().last()?.moved(1), open.pop()?))
}

/// The test at `found` is where a number should be. It is `assigned` if it is a whole right side.
pub fn test_for_number(cursor: &Cursor, found: Span, assigned: bool) -> Problem {
    if let Some(problem) = dereference::error(cursor) {
        return problem;
    }
    if assigned && let Some(problem) = second_assignment(cursor) {
        return problem;
    }
    Problem::error(
        found,
        format!("`{}` is a test, but a number is needed here.", found.excerpt(cursor.source)),
        "Variables hold integers only. To store a test, write `if … then x := 1 else x := 0`.",
    )
}

/// The right side just read is a test only because it took in the `=` of another assignment.
fn second_assignment(cursor: &Cursor) -> Option<Problem> {
    let right_side =
        (1..).map(|back| -back).take_while(|&at| cursor.look(at).rule != Rule::becomes);
    let follows_name = |&at: &isize| {
        cursor.text(cursor.look(at).span) == "=" && cursor.look(at - 1).rule == Rule::variable
    };
    let equals = right_side.filter(follows_name).last()?;
    let (before, name) = (cursor.look(equals - 2), cursor.look(equals - 1));
    if cursor.line_break_between(before, name) {
        return Some(unfinished(cursor.source, before.span));
    }
    if before.rule != Rule::becomes || cursor.text(before.span) != "=" {
        return None;
    }
    Some(Problem::error(
        cursor.look(equals).span,
        "An assignment sets one variable, and a test is not a number.",
        "Write one for each, as in `y := 0; x := y`.",
    ))
}

/// The `(`, `[` or `$` at `open` is not closed where its content ends.
pub fn unclosed_bracket(cursor: &Cursor, open: Span) -> Problem {
    let cause = cut_short(cursor)
        .or_else(|| keywords::misspelt(cursor, &["and", "or"]).filter(|_| !cursor.at_new_line()));
    if let Some(problem) = cause {
        return problem;
    }
    let last = cursor.previous().span;
    let partner = match cursor.text(open) {
        "(" => ")",
        "[" => "]",
        dollars => dollars,
    };
    let help = match partner {
        "]" => "Square brackets hold one block. Add `]` where it ends.".to_owned(),
        _ => format!("Add `{partner}` after `{}`.", last.excerpt(cursor.source)),
    };
    let message = format!("This `{}` is not closed.", open.excerpt(cursor.source));
    let problem = Problem::error(open, message, help);
    // If the text has its partner further on, another one would be one too many.
    let count =
        |text: &str| cursor.everywhere().filter(|at| at.text(at.peek().span) == text).count();
    let has_partner = partner != cursor.text(open) && count(partner) >= count(cursor.text(open));
    if has_partner { problem } else { problem.insert(last.end, partner) }
}

/// Why an expression stopped before its writer meant it to, if the text shows a cause.
pub fn cut_short(cursor: &Cursor) -> Option<Problem> {
    let (last, next) = (cursor.previous(), cursor.peek());
    if last.ends_operand()
        && let Some(problem) = false_operator(cursor)
    {
        return Some(problem);
    }
    if matches!(last.rule, Rule::variable | Rule::number)
        && let Some(problem) = other_languages::after_operand(cursor.source, last.span)
    {
        return Some(problem);
    }
    if next.rule != Rule::stray {
        return None;
    }
    symbols::explain(cursor.source, next.span.start)
        .or_else(|| symbols::unknown(cursor.source, next))
}

/// What follows the operand just read was meant for an operator, but is none.
fn false_operator(cursor: &Cursor) -> Option<Problem> {
    let operand = cursor.previous().span;
    let line = rest_of_line(cursor.source, operand.end);
    let after = line.trim_start();
    let first = |length: usize| Span::sized(operand.end + line.len() - after.len(), length);
    let not_equal = |length: usize, message: &str| {
        Problem::error(first(length), message, "Write `!=`.").replace_with("!=")
    };
    Some(if after.strip_prefix('#').is_some_and(could_continue_expression) {
        not_equal(1, "`#` starts a comment, so it cannot mean “not equal”.")
    } else if after.strip_prefix("//").is_some_and(could_continue_expression) {
        let message = "`//` starts a comment, so the rest of this line is not read.";
        Problem::error(first(2), message, "Whole-number division is written `/`.").replace_with("/")
    } else if after.starts_with(":=") {
        misplaced_assignment(cursor, first(2))
    } else if after.starts_with("6=") {
        not_equal(2, "`6=` is how “not equal” comes out of a PDF.")
    } else if after.starts_with("! =") {
        not_equal(3, "`! =` is not an operator.")
    } else if after.starts_with('!') {
        let help = "Compute it with a loop. For “not equal”, write `!=`.";
        Problem::error(first(1), "WHILE has no factorial.", help)
    } else {
        return None;
    })
}

/// Whether the text of a comment starts like an operand, and not with two words of prose.
fn could_continue_expression(comment: &str) -> bool {
    let comment = comment.trim_start();
    let second_word = leading_word(comment[leading_word(comment).len()..].trim_start());
    !comment.is_empty() && (second_word.is_empty() || is_reserved(second_word))
}

/// The `:=` at `becomes` follows a name that was read as an operand.
fn misplaced_assignment(cursor: &Cursor, becomes: Span) -> Problem {
    let (before, name) = (cursor.look(-2), cursor.previous());
    if cursor.line_break_between(before, name) {
        return unfinished(cursor.source, before.span);
    }
    let start = cursor.line_so_far().find(|token| token.precedes_expression());
    if start.is_some_and(|token| token.rule == Rule::becomes) {
        let message = "An assignment cannot be part of an expression.";
        return Problem::error(becomes, message, "Write one after the other, with `;` between.");
    }
    Problem::error(becomes, "`:=` assigns, but a test is needed here.", "Compare with `=`.")
        .replace_with("=")
}
