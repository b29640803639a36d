//! Slips within an expression: it stops too soon, or lacks an operand.

use super::unexpected_symbol;
use crate::diagnostic::{Problem, Span};
use crate::syntax::cursor::Cursor;
use crate::syntax::foreign;
use crate::syntax::lines::rest_of_line;
use crate::syntax::tokens::{Rule, Token};
use crate::syntax::words::{is_reserved, leading_word};

/// Why an expression stopped before its writer meant it to, if the text shows a cause.
pub(in crate::syntax) fn cut_short(cursor: &Cursor) -> Option<Box<Problem>> {
    let (last, next) = (cursor.previous(), cursor.peek());
    let line = rest_of_line(cursor.source, last.span.end);
    let after = line.trim_start();
    let start = last.span.end + line.len() - after.len();
    let mark = |length: usize| Span::new(start, start + length);
    let goes_on = |rest: &str| {
        let rest = rest.trim_start();
        let after_operand = rest[leading_word(rest).len()..].trim_start();
        let word = leading_word(after_operand);
        !rest.is_empty() && (word.is_empty() || is_reserved(word))
    };
    let ends_operand = matches!(last.rule, Rule::variable | Rule::number | Rule::close);
    if ends_operand && after.strip_prefix('#').is_some_and(goes_on) {
        let message = "`#` starts a comment, so it cannot mean “not equal”.";
        return Some(Problem::error(mark(1), message, "Write `!=`.").replace_with("!="));
    }
    if ends_operand && after.strip_prefix("//").is_some_and(goes_on) {
        let message = "`//` starts a comment, so the rest of this line is not read.";
        return Some(
            Problem::error(mark(2), message, "Whole-number division is written `/`.")
                .replace_with("/"),
        );
    }
    if after.starts_with(":=") && ends_operand {
        return Some(misplaced_assignment(cursor, mark(2)));
    }
    if after.starts_with("6=") && ends_operand {
        let message = "`6=` is how “not equal” comes out of a PDF.";
        return Some(Problem::error(mark(2), message, "Write `!=`.").replace_with("!="));
    }
    if after.starts_with("! =") && ends_operand {
        let message = "`! =` is not an operator.";
        return Some(Problem::error(mark(3), message, "Write `!=`.").replace_with("!="));
    }
    if after.starts_with('!') && ends_operand {
        return Some(Problem::error(
            mark(1),
            "WHILE has no factorial.",
            "Compute it with a loop. For “not equal”, write `!=`.",
        ));
    }
    let suffix = matches!(last.rule, Rule::variable | Rule::number)
        .then(|| foreign::suffix(cursor.source, last.span));
    let slip = suffix.flatten().or_else(|| {
        foreign::symbol(cursor.source, next.span.start).filter(|_| next.rule == Rule::stray)
    });
    slip.or_else(|| unknown_symbol(cursor, next))
}

/// `token` is a symbol from beyond ASCII that has no meaning.
fn unknown_symbol(cursor: &Cursor, token: Token) -> Option<Box<Problem>> {
    let text = cursor.text(token.span);
    let is_unknown = token.rule == Rule::stray && !text.is_ascii() && leading_word(text).is_empty();
    is_unknown.then(|| unexpected_symbol(cursor, token.span))
}

/// `:=` follows a name that was read as an operand.
fn misplaced_assignment(cursor: &Cursor, becomes: Span) -> Box<Problem> {
    let (before, name) = (cursor.look(-2), cursor.previous());
    if cursor.line_break_between(before, name) {
        return unfinished(cursor, before.span);
    }
    if cursor
        .line_so_far()
        .find(|token| matches!(token.rule, Rule::becomes | Rule::if_word | Rule::while_word))
        .is_some_and(|token| token.rule == Rule::becomes)
    {
        return Problem::error(
            becomes,
            "An assignment cannot be part of an expression.",
            "Write one after the other, with `;` between.",
        );
    }
    Problem::error(becomes, "`:=` assigns, but a test is needed here.", "Compare with `=`.")
        .replace_with("=")
}

/// The value just read is a test, perhaps because it took in the `=` of another assignment.
pub(in crate::syntax) fn second_equals(cursor: &Cursor) -> Option<Box<Problem>> {
    let value = (1..).map(|back| -back).take_while(|&back| cursor.look(back).rule != Rule::becomes);
    let is_assigned = |&at: &isize| {
        cursor.text(cursor.look(at).span) == "=" && cursor.look(at - 1).rule == Rule::variable
    };
    let at = value.filter(is_assigned).last()?;
    let (before, name) = (cursor.look(at - 2), cursor.look(at - 1));
    if cursor.line_break_between(before, name) {
        return Some(unfinished(cursor, before.span));
    }
    (before.rule == Rule::becomes && cursor.text(before.span) == "=").then(|| {
        let message = "An assignment sets one variable, and a test is not a number.";
        Problem::error(cursor.look(at).span, message, "Write one for each, as in `y := 0; x := y`.")
    })
}

fn no_increment(cursor: &Cursor, span: Span) -> Box<Problem> {
    let message = format!("WHILE has no `{}`.", cursor.text(span));
    Problem::error(
        span,
        &message,
        "Change the variable in an assignment of its own, as in `a := a + 1`.",
    )
}

fn unfinished(cursor: &Cursor, last: Span) -> Box<Problem> {
    if cursor.source[..last.end].ends_with("--") {
        return no_increment(cursor, Span::new(last.end - 2, last.end));
    }
    let message = format!("Something is missing after `{}`.", cursor.quote(last));
    Problem::error(last, &message, "Write a variable, a number or an expression in brackets here.")
}

/// The grammar found no operand where one must be.
pub(in crate::syntax) fn missing_operand(cursor: &Cursor) -> Box<Problem> {
    let (last, next) = (cursor.previous(), cursor.look(1));
    let (last_text, next_text) = (cursor.text(last.span), cursor.text(next.span));
    let pair = last.span.to(next.span);
    let ahead = &cursor.source[next.span.start..];
    let replace = |plain: &str| {
        let message = format!("`{}` is not an operator.", cursor.quote(pair));
        Problem::error(pair, &message, &format!("Write `{plain}`.")).replace_with(plain)
    };
    match (last_text, next_text) {
        ("=", "<") | ("<", "=") => return replace("<="),
        ("=", ">") | (">", "=") => return replace(">="),
        ("/", "=") | ("!=", "=") => return replace("!="),
        ("==", "=") => return replace("="),
        ("/", "\\") if !ahead[1..].starts_with(char::is_alphabetic) => {
            return Problem::error(pair, "`/\\` is not an operator.", "Join tests with `and`.")
                .replace_with(" and ");
        }
        ("<", "<") | (">", ">") => {
            let help = "Multiply or divide by 2 instead. For input and output, use variables.";
            return Problem::error(pair, &format!("WHILE has no `{}`.", cursor.quote(pair)), help);
        }
        ("+", "+") => return no_increment(cursor, pair),
        _ if ahead.starts_with("++") => {
            return no_increment(cursor, Span::new(next.span.start, next.span.start + 2));
        }
        (_, "+") => {
            let help = "A positive number has no sign. To add to a variable, write `x := x + 1`.";
            return Problem::error(next.span, "This `+` has nothing on its left.", help);
        }
        (_, "|") if !ahead.starts_with("||") => {
            let help = "Write `if x < 0 then x := -x else skip`.";
            return Problem::error(next.span, "WHILE has no absolute value.", help);
        }
        (_, "[") if last.rule == Rule::becomes && cursor.look(2).rule == Rule::target => {
            let name = cursor.look(-2).span.to(last.span);
            let message =
                format!("`{}` is followed by a statement, not a number.", cursor.quote(name));
            let help =
                "If it only names the program, leave it out. Otherwise finish the assignment.";
            return Problem::error(name, &message, help).replace_with("");
        }
        (_, "[") if last.rule == Rule::becomes && !cursor.line_break_between(last, next) => {
            return foreign::array(next.span);
        }
        (_, "[") if !cursor.line_break_between(last, next) => {
            return Problem::error(
                next.span,
                "Square brackets go round a whole test.",
                "Write `[not x > 0]^1`, and group with `( )`.",
            );
        }
        _ => {}
    }
    if is_reserved(next_text)
        && last.rule == Rule::becomes
        && !cursor.line_break_between(last, next)
    {
        let message = format!("`{next_text}` is a keyword, so it cannot stand for a number.");
        return Problem::error(
            next.span,
            &message,
            "Write a variable, a number or an expression in brackets here.",
        );
    }
    foreign::symbol(cursor.source, next.span.start)
        .or_else(|| other_comment(cursor))
        .or_else(|| unknown_symbol(cursor, next))
        .unwrap_or_else(|| {
            if matches!(last.rule, Rule::if_word | Rule::while_word) {
                Problem::error(
                    last.span,
                    &format!("A test is missing after `{last_text}`."),
                    "Write one such as `x > 0`.",
                )
            } else {
                unfinished(cursor, last.span)
            }
        })
}

/// A `%` or `--` earlier on this line that was probably meant to start a comment.
pub(super) fn other_comment(cursor: &Cursor) -> Option<Box<Problem>> {
    let in_expression =
        |token: &Token| !matches!(token.rule, Rule::becomes | Rule::if_word | Rule::while_word);
    cursor.line_so_far().take_while(in_expression).find_map(|Token { span, .. }| {
        let mark = ["-- ", "% "]
            .into_iter()
            .find(|mark| cursor.source[span.start..].starts_with(mark))?
            .trim_end();
        let ahead: String = cursor.source[span.start + mark.len()..].chars().take(80).collect();
        let mut words = rest_of_line(&ahead, 0).split_whitespace();
        let mut is_prose =
            || words.next().is_some_and(|word| word.starts_with(char::is_alphabetic));
        (is_prose() && is_prose() && cursor.peek().rule != Rule::target)
            .then(|| foreign::comment_mark(Span::new(span.start, span.start + mark.len()), mark))
    })
}
