//! Says in a student's words why the next token cannot stand where it does.

mod operands;

use operands::other_comment;
pub(super) use operands::{cut_short, missing_operand, second_equals};

use super::cursor::Cursor;
use super::lines::rest_of_line;
use super::tokens::{Rule, Token};
use super::words::{is_reserved, leading_word, misspelt};
use super::{foreign, margins};
use crate::diagnostic::{Edit, Problem, Span};

const STATEMENTS: &str = "A statement is `x := …`, `skip`, `if … then … else …` or `while … do …`.";

/// The next token starts no clause.
pub(super) fn not_a_statement(cursor: &Cursor) -> Box<Problem> {
    let span = cursor.peek().span;
    let (text, quoted) = (cursor.text(span), cursor.quote(span));
    let after = rest_of_line(cursor.source, span.end).trim_start();
    let refuse = |message: &str, help: &str| Problem::error(span, message, help);
    if let Some(problem) = margins::marked_line(cursor.source, span) {
        return problem;
    }
    if text.starts_with(|c: char| c.is_ascii_digit()) {
        let help = "A label follows its block, as in `[x := 1]^1`.";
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
            .unwrap_or_else(|| unexpected_symbol(cursor, span));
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
            "A loop starts with its test: `while … do …`, with no `;` between. For `do S while b`, write `S; while b do S`.",
        );
    }
    if is_reserved(text) {
        let help = "It belongs within a test. Square brackets go round a whole test, as in `[a > 0 and b > 0]^1`.";
        return refuse(&format!("`{quoted}` cannot stand here."), help);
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
        .or_else(|| joined_keyword(cursor))
        .or_else(|| misspelt_keyword(cursor, &["while", "else", "skip", "then", "begin"]))
        .or_else(|| foreign::suffix(cursor.source, span))
        .or_else(|| misspelt_keyword(cursor, &["if", "end"]))
        .or_else(|| {
            foreign::symbol(cursor.source, cursor.look(1).span.start)
                .filter(|_| after.starts_with(|c: char| c == '\\' || !c.is_ascii()))
        })
        .or_else(|| margins::prose(cursor.source, span))
        .unwrap_or_else(|| refuse(&format!("`{quoted}` does not start a statement."), STATEMENTS))
}

/// `whilex > 0`: a PDF may drop the space after a keyword.
fn joined_keyword(cursor: &Cursor) -> Option<Box<Problem>> {
    let span = cursor.peek().span;
    let text = cursor.text(span);
    let keyword = ["if", "while"].into_iter().find(|keyword| text.starts_with(keyword))?;
    let after = rest_of_line(cursor.source, span.end).trim_start();
    after.starts_with(['<', '>', '≤', '≥', '≠', '!']).then(|| {
        let message = format!("A space is missing after `{keyword}`.");
        Problem::error(span, &message, "Without one, the keyword is part of a name.")
            .fix("Add the space", vec![Edit::insert(span.start + keyword.len(), " ")])
    })
}

fn unexpected_symbol(cursor: &Cursor, span: Span) -> Box<Problem> {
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
        char::REPLACEMENT_CHARACTER => refuse(
            "A character was lost here when the text was saved or copied.",
            "Type it again, and save files as UTF-8.",
        ),
        '.' | '…'
            if ["...", "…"].iter().any(|dots| cursor.source[span.start..].starts_with(dots)) =>
        {
            refuse("Dots do not stand for left-out statements.", "Write the statements, or `skip`.")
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
    let Token { rule, span } = cursor.peek();
    let is_swapped_do = rule == Rule::while_closer && keywords == ["do"] && !cursor.at_new_line();
    if !(rule == Rule::stray || is_swapped_do) || is_reserved(cursor.text(span)) {
        return None;
    }
    let Some(keyword) = misspelt(cursor.text(span), keywords) else {
        return foreign::styled_keyword(cursor.source, span);
    };
    let fault = if rule == Rule::stray {
        "is not a keyword"
    } else {
        "ends a loop, and this one has not begun"
    };
    let message = format!("`{}` {fault}.", cursor.quote(span));
    Some(
        Problem::error(span, &message, &format!("Did you mean `{keyword}`?")).replace_with(keyword),
    )
}

/// More follows an assignment or a skip on its line, with no `;` before it.
pub(super) fn runs_on(cursor: &Cursor) -> Box<Problem> {
    let (last, next) = (cursor.previous().span, cursor.peek());
    let slip = cut_short(cursor)
        .or_else(|| other_comment(cursor))
        .or_else(|| misspelt_keyword(cursor, &["else"]));
    slip.unwrap_or_else(|| {
        let text = cursor.text(next.span);
        let holds_no_statement =
            cursor.look(1).rule == Rule::stray || cursor.look(1).rule == Rule::group_close;
        if text == "(" && holds_no_statement {
            let help = "Write `*` for a product. WHILE has no procedures or functions to call.";
            Problem::error(next.span, "An operator is missing before this `(`.", help)
        } else if text == "["
            && next.rule == Rule::stray
            && cursor.previous().rule == Rule::variable
        {
            foreign::array(next.span)
        } else if next.rule != Rule::stray {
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
    let slip = cut_short(cursor).filter(|_| !only_a_comment_follows);
    slip.or_else(|| misspelt_keyword(cursor, &["and", "or"])).unwrap_or_else(|| {
        if cursor.peek().rule == Rule::group_close && cursor.look(1).rule == Rule::stray {
            let message = format!("This `{}` closes nothing.", cursor.quote(cursor.peek().span));
            return Problem::error(
                cursor.peek().span,
                &message,
                "Remove it, or open it earlier in the test.",
            )
            .replace_with("");
        }
        if cursor.peek().rule == Rule::semicolon
            && cursor.text(cursor.look(1).span).eq_ignore_ascii_case(word)
        {
            let message = format!("No `;` goes between a test and its `{word}`.");
            return Problem::error(cursor.peek().span, &message, "Remove it.").replace_with("");
        }
        let help = format!("Write `{} … {word} …`.", cursor.quote(keyword));
        Problem::error(keyword.to(last), &format!("`{word}` is missing after this test."), &help)
            .insert(last.end, &format!(" {word}"))
    })
}

/// The bracket at `open` is not closed where its content ends.
pub(super) fn unclosed(cursor: &Cursor, open: Span, closer: &str) -> Box<Problem> {
    let in_test = || misspelt_keyword(cursor, &["and", "or"]).filter(|_| !cursor.at_new_line());
    cut_short(cursor).or_else(in_test).unwrap_or_else(|| {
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
