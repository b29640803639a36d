//! Errors within an expression: it stops too soon, lacks an operand, or is of the wrong sort.

use super::other_languages::{self, ARRAYS};
use super::{keywords, symbols};
use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::rest_of_line;
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::{Rule, Token};
use crate::syntax::words::{is_reserved, leading_word};

const OPERANDS: &str = "Write a variable, a number or an expression in brackets here.";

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
    if let Some(problem) = cut_short(cursor) {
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

/// The test at `found` is where a number should be. It is `assigned` if it is a whole right side.
pub fn test_for_number(cursor: &Cursor, found: Span, assigned: bool) -> Problem {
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
    Problem::error(open, format!("This `{}` is not closed.", open.excerpt(cursor.source)), help)
        .insert(last.end, partner)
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
    symbols::explain(cursor.source, next.span.start).or_else(|| unknown_symbol(cursor, next))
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

/// `token` is a symbol from beyond ASCII that has no meaning.
fn unknown_symbol(cursor: &Cursor, token: Token) -> Option<Problem> {
    let text = cursor.text(token.span);
    let is_unknown = token.rule == Rule::stray && !text.is_ascii() && leading_word(text).is_empty();
    is_unknown.then(|| symbols::unexpected(cursor.source, token.span))
}

/// Whether an expression follows `token`.
fn precedes_expression(token: &Token) -> bool {
    matches!(token.rule, Rule::becomes | Rule::if_word | Rule::while_word)
}

/// The `:=` at `becomes` follows a name that was read as an operand.
fn misplaced_assignment(cursor: &Cursor, becomes: Span) -> Problem {
    let (before, name) = (cursor.look(-2), cursor.previous());
    if cursor.line_break_between(before, name) {
        return unfinished(cursor.source, before.span);
    }
    let start = cursor.line_so_far().find(precedes_expression);
    if start.is_some_and(|token| token.rule == Rule::becomes) {
        let message = "An assignment cannot be part of an expression.";
        return Problem::error(becomes, message, "Write one after the other, with `;` between.");
    }
    Problem::error(becomes, "`:=` assigns, but a test is needed here.", "Compare with `=`.")
        .replace_with("=")
}

/// The `++` or `--` at `span` is within an expression.
fn increment_in_expression(source: &str, span: Span) -> Problem {
    let help = "Change the variable in an assignment of its own, as in `a := a + 1`.";
    Problem::error(span, format!("WHILE has no `{}`.", span.of(source)), help)
}

/// An expression ends with the token at `last`, which needs an operand after it.
fn unfinished(source: &str, last: Span) -> Problem {
    if source[..last.end].ends_with("--") {
        return increment_in_expression(source, Span::new(last.end - 2, last.end));
    }
    Problem::error(
        last,
        format!("Something is missing after `{}`.", last.excerpt(source)),
        OPERANDS,
    )
}

/// The grammar found no operand where one must be, and left an empty token for it.
pub fn missing_operand(cursor: &Cursor) -> Problem {
    let (last, next) = (cursor.previous(), cursor.look(1));
    let cause = unknown_operator(cursor.source, last.span, next.span)
        .or_else(|| false_operand(cursor))
        .or_else(|| symbols::explain(cursor.source, next.span.start))
        .or_else(|| unknown_comment(cursor))
        .or_else(|| unknown_symbol(cursor, next));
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

/// A `%` or `--` earlier in this expression has two words after it, and so was meant to start a comment.
pub fn unknown_comment(cursor: &Cursor) -> Option<Problem> {
    /// Two words are looked for in this many characters, since a line may be a megabyte long.
    const LOOKAHEAD: usize = 80;
    if cursor.peek().rule == Rule::target {
        return None;
    }
    cursor.line_so_far().take_while(|token| !precedes_expression(token)).find_map(|token| {
        let rest = &cursor.source[token.span.start..];
        let mark = ["-- ", "% "].into_iter().find(|mark| rest.starts_with(mark))?.trim_end();
        let ahead: String = rest[mark.len()..].chars().take(LOOKAHEAD).collect();
        let words = rest_of_line(&ahead, 0).split_whitespace().take(2);
        let is_prose = words.filter(|word| word.starts_with(char::is_alphabetic)).count() == 2;
        let span = Span::sized(token.span.start, mark.len());
        is_prose.then(|| symbols::not_a_comment(cursor.source, span))
    })
}
