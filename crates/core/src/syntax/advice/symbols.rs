//! Errors about a symbol that WHILE does not have, or does not have in that place.

use super::latex;
use super::other_languages::{DECIMALS, POWERS, increment};
use crate::diagnostic::{Problem, Span};
use crate::syntax::lines::rest_of_line;
use crate::syntax::read::lookalikes::looks_like;
use crate::syntax::words::{leading_word, superscript_digit};

/// The help for anything that is where a statement should be.
pub const STATEMENTS: &str =
    "A statement is `x := …`, `skip`, `if … then … else …` or `while … do …`.";
const COMMENTS: &str = "Start a comment with `//` or `#`, or put it between `/*` and `*/`.";

/// What the symbol at `offset` is likely to mean where it was copied from.
pub fn explain(source: &str, offset: usize) -> Option<Problem> {
    let (before, rest) = (&source[..offset], rest_of_line(source, offset));
    let symbol = rest.chars().next()?;
    let span = Span::sized(offset, symbol.len_utf8());
    let after = &rest[symbol.len_utf8()..];
    let follows_block = before.trim_end().ends_with(']');
    let error = |message: &str, help: &str| Problem::error(span, message, help);
    Some(match symbol {
        '\\' if after.starts_with('/') => {
            let message = "`\\/` is not an operator.";
            Problem::error(Span::sized(offset, 2), message, "Join tests with `or`.")
                .replace_with(" or ")
        }
        '\\' => latex::command(source, offset),
        '%' => not_a_comment(source, span),
        '-' | '+' if after.starts_with(symbol) => match leading_word(&after[1..]) {
            "" if symbol == '-' => not_a_comment(source, Span::sized(offset, 2)),
            "" => return None,
            name => increment(Span::sized(offset, 2 + name.len()), name, &rest[..2]),
        },
        '*' if before.ends_with('(') => {
            Problem::error(Span::sized(offset - 1, 2), "`(*` does not start a comment.", COMMENTS)
        }
        '*' if before.ends_with('*') => POWERS.at(Span::sized(offset - 1, 2)),
        '^' | 'ˆ' if follows_block => {
            let label = after.trim_start_matches([' ', '{']);
            if label.starts_with('\\') {
                latex::command(source, offset + rest.len() - label.len())
            } else {
                let help = "A label is a number or a name, as in `[skip]^1` or `[skip]^{ℓ'}`.";
                error("A label is missing after `^`.", help)
            }
        }
        '`' if follows_block => {
            let message = "This backtick is how the label ℓ comes out of a PDF.";
            error(message, "Write `ℓ`, or any other name or number.").replace_with("ℓ")
        }
        _ if "^ˆⁿⁱˣʸᵏ".contains(symbol) || superscript_digit(symbol).is_some() => error(
            POWERS.message,
            "Multiply instead, as in `b * b`. If this is a label, put brackets round its block: \
                `[x := 1]^2`.",
        ),
        '.' if after.starts_with(|c: char| c.is_ascii_digit()) => DECIMALS.at(span),
        '"' | '“' | '\'' | '‘' => error("WHILE has no strings.", "Every value is an integer."),
        '&' => error("`&` is not an operator.", "Join tests with `and`.").replace_with(" and "),
        '|' => error("`|` is not an operator.", "Join tests with `or`.").replace_with(" or "),
        '~' => error(
            "`~` is not an operator.",
            "Negate a test with `not`, and write `!=` for “not equal”.",
        ),
        '?' => error(
            "WHILE has no `?`.",
            "Choose with `if … then … else …`, and give inputs in the start state.",
        ),
        '$' => error(
            "This `$` does not enclose the whole program.",
            "LaTeX's `$…$` is read only round all of it.",
        )
        .replace_with(""),
        _ => return lookalike(span, symbol),
    })
}

/// `symbol` imitates one that can be typed.
fn lookalike(span: Span, symbol: char) -> Option<Problem> {
    let plain = looks_like(symbol)?;
    if symbol.is_alphabetic() || plain.is_empty() || plain == "`" {
        return None;
    }
    let message = format!("`{symbol}` ({}) only looks like `{plain}`.", code_point(symbol));
    Some(Problem::error(span, message, format!("Write `{plain}`.")).replace_with(&plain))
}

/// The symbol at `span` cannot stand where it does, and [`explain`] knows no more about it.
pub fn unexpected(source: &str, span: Span) -> Problem {
    let symbol = span.of(source).chars().next().unwrap_or(' ');
    let error = |message: &str, help: &str| Problem::error(span, message, help);
    match symbol {
        ']' => {
            let help = "Brackets go round one whole block, as in `[x := 1]^1`.";
            error("This `]` closes nothing.", help).replace_with("")
        }
        ',' => {
            error("Statements are not separated by `,`.", "Put `;` between them.").replace_with(";")
        }
        ':' | '=' | '≔' | '←' => {
            error("A variable is missing before this assignment.", "Write it as `x := …`.")
        }
        char::REPLACEMENT_CHARACTER => error(
            "A character was lost here when the text was saved or copied.",
            "Type it again, and save files as UTF-8.",
        ),
        _ if symbol == '…' || source[span.start..].starts_with("...") => {
            error("Dots do not stand for left-out statements.", "Write the statements, or `skip`.")
        }
        '+' | '-' | '*' | '/' | '<' | '>' | '!' => {
            error(&format!("`{symbol}` cannot stand here."), STATEMENTS)
        }
        _ => {
            let code = code_point(symbol);
            let can_be_quoted = !symbol.is_control() && symbol != '`';
            let name = if can_be_quoted { format!("`{symbol}` ({code})") } else { code };
            let message = format!("The character {name} has no meaning in WHILE.");
            error(&message, "Remove it, or move it into a comment.").replace_with("")
        }
    }
}

/// The mark at `span` starts a comment in another language.
pub fn not_a_comment(source: &str, span: Span) -> Problem {
    let message = format!("`{}` does not start a comment.", span.of(source));
    Problem::error(span, message, COMMENTS).replace_with("//")
}

fn code_point(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}
