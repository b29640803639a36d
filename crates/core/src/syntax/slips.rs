//! Says in a student's words why the next token cannot stand where it does.

use super::cursor::Cursor;
use super::foreign;
use super::lines::rest_of_line;
use super::tokens::{Rule, Token};
use super::words::{is_reserved, leading_word, misspelt};
use crate::diagnostic::{Edit, Problem, Span};

const STATEMENTS: &str = "A statement is `x := …`, `skip`, `if … then … else …` or `while … do …`.";

/// The next token starts no clause.
pub(super) fn not_a_statement(cursor: &Cursor) -> Box<Problem> {
    let span = cursor.peek().span;
    let (text, quoted) = (cursor.text(span), cursor.quote(span));
    let after = rest_of_line(cursor.source, span.end).trim_start();
    let refuse = |message: &str, help: &str| Problem::error(span, message, help);
    if text.starts_with(|c: char| c.is_ascii_digit()) {
        let help = "Remove line numbers. A label follows its block, as in `[x := 1]^1`.";
        return refuse(&format!("A statement cannot start with the number `{quoted}`."), help);
    }
    if text == "[" {
        let inside = cursor.look(1);
        let slip = foreign::statement(cursor.source, inside.span)
            .or_else(|| foreign::suffix(cursor.source, inside.span));
        let help =
            "Here they hold one assignment or `skip`. A test needs `if` or `while` before it.";
        return slip
            .or_else(|| foreign::symbol(cursor.source, inside.span.start))
            .unwrap_or_else(|| refuse("These square brackets hold no statement.", help));
    }
    if leading_word(text).is_empty() {
        return foreign::symbol(cursor.source, span.start)
            .unwrap_or_else(|| unexpected_symbol(cursor));
    }
    if text.eq_ignore_ascii_case("then") {
        return refuse(
            "This `then` follows no test.",
            "Write `if`, a test, and then `then`, with no `;` between.",
        );
    }
    if text.eq_ignore_ascii_case("do") {
        return refuse(
            "This `do` follows no test.",
            "A loop starts with its test: `while … do …`, with no `;` between.",
        );
    }
    if after.starts_with("==") {
        let equal = Span::new(cursor.look(1).span.start, cursor.look(1).span.start + 2);
        return Problem::error(
            equal,
            "`==` compares, and a statement is needed here.",
            "Assign with `:=`.",
        )
        .replace_with(":=");
    }
    if after.starts_with(',') {
        return refuse(
            "An assignment sets one variable.",
            "Write one for each, as in `x := 1; y := 2`.",
        );
    }
    foreign::statement(cursor.source, span)
        .or_else(|| misspelt_keyword(cursor, &["while", "else", "skip", "then", "begin"]))
        .or_else(|| foreign::suffix(cursor.source, span))
        .or_else(|| misspelt_keyword(cursor, &["if", "end"]))
        .or_else(|| {
            foreign::symbol(cursor.source, cursor.look(1).span.start)
                .filter(|_| after.starts_with('\\'))
        })
        .unwrap_or_else(|| refuse(&format!("`{quoted}` does not start a statement."), STATEMENTS))
}

fn unexpected_symbol(cursor: &Cursor) -> Box<Problem> {
    let span = cursor.peek().span;
    let symbol = cursor.text(span).chars().next().unwrap_or(' ');
    let refuse = |message: &str, help: &str| Problem::error(span, message, help);
    match symbol {
        ']' => refuse(
            "This `]` closes nothing.",
            "Brackets go round one whole block, as in `[x := 1]^1`.",
        )
        .replace_with(""),
        ',' => refuse("Statements are not separated by `,`.", "Put `;` between them.")
            .replace_with(";"),
        ':' | '=' | '≔' | '←' => {
            refuse("A variable is missing before this assignment.", "Write it as `x := …`.")
        }
        '+' | '-' | '*' | '/' | '<' | '>' | '!' => {
            refuse(&format!("`{symbol}` cannot stand here."), STATEMENTS)
        }
        _ => {
            let code = format!("U+{:04X}", symbol as u32);
            let name = if symbol.is_control() || symbol == '`' {
                code
            } else {
                format!("`{symbol}` ({code})")
            };
            refuse(
                &format!("The character {name} has no meaning in WHILE."),
                "Remove it, or move it into a comment.",
            )
            .replace_with("")
        }
    }
}

/// The next token is a word that is nearly one of `keywords`.
pub(super) fn misspelt_keyword(cursor: &Cursor, keywords: &[&'static str]) -> Option<Box<Problem>> {
    let Token { rule: Rule::stray, span } = cursor.peek() else { return None };
    let keyword = misspelt(cursor.text(span), keywords)?;
    let message = format!("`{}` is not a keyword.", cursor.quote(span));
    Some(
        Problem::error(span, &message, &format!("Did you mean `{keyword}`?")).replace_with(keyword),
    )
}

/// Why an expression stopped before its writer meant it to, if the text shows a cause.
pub(super) fn cut_short(cursor: &Cursor) -> Option<Box<Problem>> {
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
    if after.starts_with('!') && ends_operand {
        return Some(Problem::error(
            mark(1),
            "WHILE has no factorial.",
            "Compute it with a loop. For “not equal”, write `!=`.",
        ));
    }
    let suffix = matches!(last.rule, Rule::variable | Rule::number)
        .then(|| foreign::suffix(cursor.source, last.span));
    suffix.flatten().or_else(|| {
        foreign::symbol(cursor.source, next.span.start).filter(|_| next.rule == Rule::stray)
    })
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

fn unfinished(cursor: &Cursor, last: Span) -> Box<Problem> {
    let message = format!("Something is missing after `{}`.", cursor.quote(last));
    Problem::error(last, &message, "Write a variable, a number or an expression in brackets here.")
}

/// The grammar found no operand where one must be.
pub(super) fn missing_operand(cursor: &Cursor) -> Box<Problem> {
    let (last, next) = (cursor.previous(), cursor.look(1));
    let (last_text, next_text) = (cursor.text(last.span), cursor.text(next.span));
    let pair = last.span.to(next.span);
    let doubled_minus = cursor.look(-2).span.to(last.span);
    let replace = |plain: &str| {
        let message = format!("`{}` is not an operator.", cursor.quote(pair));
        Problem::error(pair, &message, &format!("Write `{plain}`.")).replace_with(plain)
    };
    let no_increment = |span: Span| {
        let message = format!("WHILE has no `{}`.", cursor.text(span));
        Problem::error(
            span,
            &message,
            "Change the variable in an assignment of its own, as in `a := a + 1`.",
        )
    };
    match (last_text, next_text) {
        ("=", "<") | ("<", "=") => return replace("<="),
        ("=", ">") | (">", "=") => return replace(">="),
        ("/", "=") | ("!=", "=") => return replace("!="),
        ("==", "=") => return replace("="),
        ("+", "+") => return no_increment(pair),
        _ if cursor.text(doubled_minus) == "--" => return no_increment(doubled_minus),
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
fn other_comment(cursor: &Cursor) -> Option<Box<Problem>> {
    let in_expression =
        |token: &Token| !matches!(token.rule, Rule::becomes | Rule::if_word | Rule::while_word);
    cursor.line_so_far().take_while(in_expression).find_map(|Token { span, .. }| {
        let mark = ["-- ", "% "]
            .into_iter()
            .find(|mark| cursor.source[span.start..].starts_with(mark))?
            .trim_end();
        let mut words = rest_of_line(cursor.source, span.start + mark.len()).split_whitespace();
        let mut is_prose =
            || words.next().is_some_and(|word| word.starts_with(char::is_alphabetic));
        (is_prose() && is_prose() && cursor.peek().rule != Rule::target)
            .then(|| foreign::comment_mark(Span::new(span.start, span.start + mark.len()), mark))
    })
}

/// More follows an assignment or a skip on its line, with no `;` before it.
pub(super) fn runs_on(cursor: &Cursor) -> Box<Problem> {
    let (last, next) = (cursor.previous().span, cursor.peek());
    let slip = cut_short(cursor)
        .or_else(|| other_comment(cursor))
        .or_else(|| misspelt_keyword(cursor, &["else"]));
    slip.unwrap_or_else(|| {
        let text = cursor.text(next.span);
        if next.rule != Rule::stray {
            let help = "Put `;` or a line break between statements.";
            Problem::error(next.span, "A `;` is missing before this statement.", help)
                .insert(last.end, ";")
        } else if leading_word(text).is_empty()
            || is_reserved(text)
            || foreign::statement(cursor.source, next.span).is_some()
        {
            not_a_statement(cursor)
        } else {
            let message =
                format!("An operator or a `;` is missing before `{}`.", cursor.quote(next.span));
            Problem::error(
                next.span,
                &message,
                "The operators on numbers are `+`, `-`, `*`, `/` and `%`.",
            )
        }
    })
}

/// No `do` or `then` follows a test.
pub(super) fn missing_word(cursor: &Cursor, keyword: Span, word: &str) -> Box<Problem> {
    let last = cursor.previous().span;
    let only_a_comment_follows =
        cursor.at_new_line() && rest_of_line(cursor.source, last.end).trim_start().starts_with('#');
    cut_short(cursor).filter(|_| !only_a_comment_follows).unwrap_or_else(|| {
        if cursor.peek().rule == Rule::group_close && cursor.look(1).rule == Rule::stray {
            let message = format!("This `{}` closes nothing.", cursor.quote(cursor.peek().span));
            return Problem::error(
                cursor.peek().span,
                &message,
                "Remove it, or open it earlier in the test.",
            )
            .replace_with("");
        }
        let help = format!("Write `{} … {word} …`.", cursor.quote(keyword));
        Problem::error(keyword.to(last), &format!("`{word}` is missing after this test."), &help)
            .insert(last.end, &format!(" {word}"))
    })
}

/// The bracket at `open` is not closed where its content ends.
pub(super) fn unclosed(cursor: &Cursor, open: Span, closer: &str) -> Box<Problem> {
    cut_short(cursor).unwrap_or_else(|| {
        let message = format!("This `{}` is not closed.", cursor.quote(open));
        let last = cursor.previous().span;
        let help = match closer {
            "]" => "Square brackets hold one block. Add `]` where it ends.".to_owned(),
            _ => format!("Add `{closer}` after `{}`.", cursor.quote(last)),
        };
        Problem::error(open, &message, &help)
            .fix(&format!("Add `{closer}`"), vec![Edit::insert(last.end, closer)])
    })
}
