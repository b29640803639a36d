//! Errors about a symbol that WHILE does not have, or does not have in that place.

use super::comments::not_a_comment;
use super::other_languages::{CHOICE, DECIMALS, PARALLEL, POWERS, increment};
use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::rest_of_line;
use crate::syntax::read::lookalikes::looks_like;
use crate::syntax::read::tokens::{Rule, Token};
use crate::syntax::words::{leading_word, superscript_digit};

/// The help for anything that is where a statement should be.
pub const STATEMENTS: &str =
    "A statement is `x := …`, `skip`, `if … then … else …` or `while … do …`.";
/// The help for a connective that is outside every test.
pub const WITHIN_TEST: &str = "It belongs within a test. Square brackets go round a whole test, as in \
    `[a > 0 and b > 0]^1`.";
/// The help for anything that is where an operator should be.
pub const OPERATORS: &str = "The operators on numbers are `+`, `-`, `*`, `/` and `%`.";
const BITS: &str = "WHILE has no operations on bits.";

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
        '%' => not_a_comment(source, span),
        '-' | '+' if after.starts_with(symbol) => match leading_word(&after[1..]) {
            "" if symbol == '-' => not_a_comment(source, Span::sized(offset, 2)),
            "" => return None,
            name => increment(source, Span::sized(offset, 2 + name.len()), name, &rest[..2]),
        },
        '*' if before.trim_end().ends_with('(') && after.trim_start().starts_with(')') => {
            CHOICE.at(span)
        }
        '*' if before.trim_end().ends_with('=') && leading_word(after.trim_start()).is_empty() => {
            CHOICE.at(span)
        }
        '□' | '▯' | '⊓' => CHOICE.at(span),
        '*' if before.ends_with('*') => POWERS.at(Span::sized(offset - 1, 2)),
        '^' | 'ˆ' if follows_block => {
            let help = "A label is a number or a name, as in `[skip]^1` or `[skip]^{ℓ'}`.";
            error("A label is missing after `^`.", help)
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
        '|' if after.starts_with('|') => PARALLEL.at(Span::sized(offset, 2)),
        '∥' | '‖' => PARALLEL.at(span),
        '&' if after.starts_with('&') => {
            Problem::error(Span::sized(offset, 2), "`&&` cannot stand here.", WITHIN_TEST)
        }
        '&' => error("`&` is not an operator.", &format!("Join tests with `and`. {BITS}"))
            .replace_with(" and "),
        '|' => error("`|` is not an operator.", &format!("Join tests with `or`. {BITS}"))
            .replace_with(" or "),
        '~' => error(
            "`~` is not an operator.",
            "Negate a test with `not`, and write `!=` for “not equal”.",
        ),
        '?' => error(
            "WHILE has no `?`.",
            "Choose with `if … then … else …`, and give inputs in the start state.",
        ),
        _ => return lookalike(span, symbol, after),
    })
}

/// `symbol` imitates one that can be typed. `after` is the rest of its line.
fn lookalike(span: Span, symbol: char, after: &str) -> Option<Problem> {
    let plain = looks_like(symbol)?;
    if symbol.is_alphabetic() || plain.is_empty() || plain == "`" {
        return None;
    }
    let code = code_point(symbol);
    let message = if ('\u{F020}'..='\u{F0FF}').contains(&symbol) {
        format!("This character ({code}) is `{plain}` only in the Symbol font of a slide.")
    } else {
        format!("`{symbol}` ({code}) only looks like `{plain}`.")
    };
    let problem = Problem::error(span, message, format!("Write `{plain}`."));
    // Half of `：＝` would be no operator.
    Some(match after.chars().next().filter(|&next| looks_like(next).as_deref() == Some("=")) {
        Some(next) => {
            let both = Span::new(span.start, span.end + next.len_utf8());
            problem.fix(format!("Write `{plain}=`"), vec![Edit::new(both, plain + "=")])
        }
        None => problem.replace_with(&plain),
    })
}

/// `token` is a symbol from beyond ASCII that has no meaning.
pub fn unknown(source: &str, token: Token) -> Option<Problem> {
    let text = token.span.of(source);
    let is_unknown = token.rule == Rule::stray && !text.is_ascii() && leading_word(text).is_empty();
    is_unknown.then(|| unexpected(source, token.span))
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
            let message = match symbol {
                '`' => "A backtick has no meaning in WHILE.".to_owned(),
                _ => format!(
                    "The character `{symbol}` ({}) has no meaning in WHILE.",
                    code_point(symbol)
                ),
            };
            let is_operand = |c: char| c.is_alphanumeric() || matches!(c, '(' | ')');
            let is_between_operands =
                source[..span.start].trim_end_matches(' ').ends_with(is_operand)
                    && source[span.end..].trim_start_matches(' ').starts_with(is_operand);
            if is_between_operands {
                return error(&message, OPERATORS);
            }
            error(&message, "Remove it, or move it into a comment.").replace_with("")
        }
    }
}

fn code_point(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}
