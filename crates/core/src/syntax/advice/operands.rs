//! Errors about an operand that is missing, or that something else stands in place of.

use super::other_languages::ARRAYS;
use super::{comments, composition, symbols};
use crate::diagnostic::{Problem, Span};
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::Rule;
use crate::syntax::words::is_reserved;

const OPERANDS: &str = "Write a variable, a number or an expression in brackets here.";

/// The grammar found no operand where one must be, and left an empty token for it.
pub fn missing(cursor: &Cursor) -> Problem {
    let (last, next) = (cursor.previous(), cursor.look(1));
    let mut before = cursor.moved(-1);
    while before.peek().rule == Rule::open {
        before = before.moved(-1);
    }
    if before.peek().rule == Rule::or && next.starts_statement() && cursor.right_side().is_some() {
        return composition::joined_statements(&before);
    }
    let cause = unknown_operator(cursor.source, last.span, next.span)
        .or_else(|| false_operand(cursor))
        .or_else(|| symbols::explain(cursor.source, next.span.start))
        .or_else(|| comments::in_expression(cursor))
        .or_else(|| symbols::unknown(cursor.source, next));
    if let Some(problem) = cause {
        problem
    } else if matches!(last.rule, Rule::if_word | Rule::while_word) {
        let message = format!("A test is missing after `{}`.", cursor.text(last.span));
        Problem::error(last.span, message, "Write one such as `x > 0`.")
    } else {
        unfinished(cursor.source, last.span)
    }
}

/// The tokens at `first` and `second` make one operator of another language.
fn unknown_operator(source: &str, first: Span, second: Span) -> Option<Problem> {
    let pair = first.to(second);
    let quoted = pair.excerpt(source);
    let instead = |plain: &str| {
        Problem::error(pair, format!("`{quoted}` is not an operator."), format!("Write `{plain}`."))
            .replace_with(plain)
    };
    Some(match (first.of(source), second.of(source)) {
        ("=", "<") | ("<", "=") => instead("<="),
        ("=", ">") | (">", "=") => instead(">="),
        ("/", "=") | ("!=", "=") => instead("!="),
        ("==", "=") => instead("="),
        ("/", "\\") if !source[second.end..].starts_with(char::is_alphabetic) => {
            Problem::error(pair, "`/\\` is not an operator.", "Join tests with `and`.")
                .replace_with(" and ")
        }
        ("<", "<") | (">", ">") => {
            let help = "Multiply or divide by 2 instead. For input and output, use variables.";
            Problem::error(pair, format!("WHILE has no `{quoted}`."), help)
        }
        ("-", ">") => Problem::error(
            pair,
            "WHILE has no `->`.",
            "For a guarded command, write `if … then … else …` or `while … do …`. For an \
                implication, write `not … or …`.",
        ),
        ("+", "+") => increment_in_expression(source, pair),
        _ => return None,
    })
}

/// What stands in place of the missing operand was meant for one, but is none.
fn false_operand(cursor: &Cursor) -> Option<Problem> {
    let (last, next) = (cursor.previous(), cursor.look(1));
    let ahead = &cursor.source[next.span.start..];
    let on_same_line = !cursor.line_break_between(last, next);
    let is_right_side = last.rule == Rule::becomes;
    Some(match cursor.text(next.span) {
        "+" if ahead.starts_with("++") => {
            increment_in_expression(cursor.source, Span::sized(next.span.start, 2))
        }
        "+" => {
            let help = "A positive number has no sign. To add to a variable, write `x := x + 1`.";
            Problem::error(next.span, "This `+` has nothing on its left.", help)
        }
        "|" if !ahead.starts_with("||") => {
            let help = "Write `if x < 0 then x := -x else skip`.";
            Problem::error(next.span, "WHILE has no absolute value.", help)
        }
        "[" if is_right_side && cursor.look(2).rule == Rule::target => {
            let name = cursor.look(-2).span.to(last.span);
            let quoted = name.excerpt(cursor.source);
            let message = format!("`{quoted}` is followed by a statement, not a number.");
            let help =
                "If it only names the program, leave it out. Otherwise finish the assignment.";
            Problem::error(name, message, help).replace_with("")
        }
        "[" if is_right_side && on_same_line => ARRAYS.at(next.span),
        "[" if on_same_line => Problem::error(
            next.span,
            "Square brackets go round a whole test.",
            "Write `[not x > 0]^1`, and group with `( )`.",
        ),
        word if is_reserved(word) && is_right_side && on_same_line => {
            let message = format!("`{word}` is a keyword, so it cannot stand for a number.");
            Problem::error(next.span, message, OPERANDS)
        }
        _ => return None,
    })
}

/// The `++` or `--` at `span` is within an expression.
fn increment_in_expression(source: &str, span: Span) -> Problem {
    let help = "Change the variable in an assignment of its own, as in `a := a + 1`.";
    Problem::error(span, format!("WHILE has no `{}`.", span.of(source)), help)
}

/// An expression ends with the token at `last`, which needs an operand after it.
pub fn unfinished(source: &str, last: Span) -> Problem {
    if source[..last.end].ends_with("--") {
        return increment_in_expression(source, Span::new(last.end - 2, last.end));
    }
    let message = format!("Something is missing after `{}`.", last.excerpt(source));
    Problem::error(last, message, OPERANDS)
}
