//! Errors about a statement that is missing, does not start, or does not end.

use super::other_languages::{self, ARRAYS, CHOICE};
use super::{comments, exercise_sheets, expressions, keywords, multiple_assignment, symbols};
use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::rest_of_line;
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::Rule;
use crate::syntax::words::{is_reserved, leading_word};

/// The text holds no statement.
pub fn empty_program() -> Problem {
    let message = "The program is empty: there is no statement to read.";
    Problem::error(Span::at(0), message, "Write one, such as `x := 1`.")
}

/// No statement follows the clause at `after`. Perhaps only a `semicolon` is in the way.
pub fn missing_body(source: &str, after: Span, semicolon: Option<Span>) -> Problem {
    let message = format!("A statement is missing after `{}`.", after.excerpt(source));
    let problem = match semicolon {
        Some(semicolon) => {
            Problem::error(semicolon, message, "Remove this `;`, or write `skip` before it.")
                .fix("Remove the `;`", vec![Edit::remove(semicolon)])
        }
        None => Problem::error(after, message, "Write `skip` if nothing should happen there."),
    };
    problem.insert(after.end, " skip")
}

/// The statement at `span` should be the body after Python's `:`.
pub fn not_indented(span: Span) -> Problem {
    let help = "After `:`, indent the lines of the body. Or write `do` or `then`, with brackets \
        round the body.";
    Problem::error(span, "This line follows a `:`, but is not indented.", help)
}

/// The next token starts no clause.
pub fn not_a_statement(cursor: &Cursor) -> Problem {
    let span = cursor.peek().span;
    let text = cursor.text(span);
    if let Some(problem) = exercise_sheets::marked_line(cursor.source, span) {
        problem
    } else if let Some(problem) = keywords::unknown_closer(cursor) {
        problem
    } else if !text.starts_with(char::is_alphabetic)
        && let Some(problem) = comments::in_braces(cursor.source, span)
    {
        problem
    } else if text.starts_with(|c: char| c.is_ascii_digit()) {
        let number = span.excerpt(cursor.source);
        let message = format!("A statement cannot start with the number `{number}`.");
        Problem::error(span, message, "A label follows its block, as in `[x := 1]^1`.")
    } else if text == "[" {
        no_statement_in_block(cursor)
    } else if leading_word(text).is_empty() {
        symbols::explain(cursor.source, span.start)
            .unwrap_or_else(|| symbols::unexpected(cursor.source, span))
    } else if is_reserved(text) {
        comments::in_braces(cursor.source, span).unwrap_or_else(|| misplaced_keyword(span, text))
    } else {
        unassigned_name(cursor)
    }
}

/// The next token is a `[` that neither an assignment nor a skip follows.
fn no_statement_in_block(cursor: &Cursor) -> Problem {
    let inside = cursor.look(1).span;
    if matches!(cursor.look(1).rule, Rule::if_word | Rule::while_word) {
        let help =
            "Only its test has a label, as in `while [x > 0]^1 do …`. Group statements with `( )`.";
        let message = "Square brackets do not go round an `if` or a `while`.";
        return Problem::error(cursor.peek().span, message, help);
    }
    if cursor.text(inside) == "]" {
        return CHOICE.at(cursor.peek().span.to(inside));
    }
    if cursor.text(cursor.look(2).span) == "," && !leading_word(cursor.text(inside)).is_empty() {
        return multiple_assignment::in_general(inside);
    }
    other_languages::statement(cursor.source, inside)
        .or_else(|| other_languages::after_operand(cursor.source, inside))
        .or_else(|| symbols::explain(cursor.source, inside.start))
        .unwrap_or_else(|| {
            Problem::error(
                cursor.peek().span,
                "These square brackets hold no statement.",
                "Here they hold one assignment or `skip`. A test needs `if` or `while` before it.",
            )
        })
}

/// `keyword` is where a statement should start, and starts none.
fn misplaced_keyword(span: Span, keyword: &str) -> Problem {
    match keyword.to_ascii_lowercase().as_str() {
        "then" => Problem::error(
            span,
            "This `then` follows no test.",
            "Write `if`, a test, and then `then`, with no `;` between.",
        ),
        "do" => Problem::error(
            span,
            "This `do` follows no test.",
            "A loop starts with its test: `while … do …`, with no `;` between. For \
                `do S while b`, write `S; while b do S`.",
        ),
        _ => Problem::error(span, format!("`{keyword}` cannot stand here."), symbols::WITHIN_TEST),
    }
}

/// The next token is a name where a statement should start, and no `:=` follows it.
fn unassigned_name(cursor: &Cursor) -> Problem {
    let source = cursor.source;
    let name = cursor.peek().span;
    let next = cursor.look(1).span;
    let after = rest_of_line(source, name.end).trim_start();
    if after.starts_with("==") {
        let message = "`==` compares, and a statement is needed here.";
        return Problem::error(Span::sized(next.start, 2), message, "Assign with `:=`.")
            .replace_with(other_languages::assignment_sign(source));
    }
    if after.starts_with(',') {
        return multiple_assignment::error(cursor);
    }
    // Braces that are no body and start with two words hold prose, whatever those words are.
    let starts_comment = cursor.previous().rule == Rule::group_open
        && !cursor.look(-2).may_end_header()
        && after.starts_with(char::is_alphabetic);
    if starts_comment && let Some(problem) = comments::in_braces(source, name) {
        return problem;
    }
    let odd_symbol_follows = after.starts_with(|c: char| !c.is_ascii());
    other_languages::statement(source, name)
        .or_else(|| keywords::joined_to_name(cursor))
        .or_else(|| keywords::misspelt(cursor, &["while", "else", "skip", "then", "begin"]))
        .or_else(|| other_languages::after_operand(source, name))
        // Many names are one letter away from these short keywords, so they are tried late.
        .or_else(|| keywords::misspelt(cursor, &["if", "end"]))
        .or_else(|| symbols::explain(source, next.start).filter(|_| odd_symbol_follows))
        .or_else(|| comments::in_braces(source, name))
        .or_else(|| exercise_sheets::prose(source, name))
        .unwrap_or_else(|| {
            let message = format!("`{}` does not start a statement.", name.excerpt(source));
            Problem::error(name, message, symbols::STATEMENTS)
        })
}

/// More follows an assignment or a skip on its line, with no `;` before it.
pub fn runs_on(cursor: &Cursor) -> Problem {
    let cause = expressions::cut_short(cursor)
        .or_else(|| comments::in_expression(cursor))
        .or_else(|| keywords::unknown_closer(cursor))
        .or_else(|| keywords::misspelt(cursor, &["else"]));
    if let Some(problem) = cause {
        return problem;
    }
    let (last, next) = (cursor.previous(), cursor.peek());
    let text = cursor.text(next.span);
    if text == "{"
        && cursor.look(1).rule == Rule::stray
        && let Some(problem) = comments::in_braces(cursor.source, cursor.look(1).span)
    {
        return problem;
    }
    let holds_no_statement = matches!(cursor.look(1).rule, Rule::stray | Rule::group_close);
    if text == "(" && holds_no_statement {
        let help = "Write `*` for a product. WHILE has no procedures or functions to call.";
        Problem::error(next.span, "An operator is missing before this `(`.", help)
    } else if text == "[" && next.rule == Rule::stray && last.rule == Rule::variable {
        ARRAYS.at(next.span)
    } else if next.rule != Rule::stray {
        let help = "Put `;` or a line break between statements.";
        Problem::error(next.span, "A `;` is missing before this statement.", help)
            .insert(last.span.end, ";")
    } else if leading_word(text).is_empty()
        || is_reserved(text)
        || other_languages::statement(cursor.source, next.span).is_some()
    {
        not_a_statement(cursor)
    } else {
        let word = next.span.excerpt(cursor.source);
        let message = format!("An operator or a `;` is missing before `{word}`.");
        Problem::error(next.span, message, symbols::OPERATORS)
    }
}

/// The test of the `if` or `while` at `header` is not followed by its `keyword`. If that is
/// `optional`, no body follows either.
pub fn missing_keyword(
    cursor: &Cursor,
    header: Span,
    keyword: &'static str,
    optional: bool,
) -> Problem {
    let (last, next) = (cursor.previous().span, cursor.peek());
    let (header_text, next_text) = (cursor.text(header), cursor.text(next.span));
    let is_loop_word = keyword == "do" && next_text.eq_ignore_ascii_case("loop");
    if matches!(next.rule, Rule::then_word | Rule::do_word) || is_loop_word {
        let message = format!("`{header_text}` goes with `{keyword}`, not `{next_text}`.");
        return Problem::error(next.span, message, format!("Write `{header_text} … {keyword}`."))
            .replace_with(keyword);
    }
    if let Some(problem) = keywords::misspelt(cursor, &[keyword]) {
        return problem;
    }
    if optional {
        return not_a_statement(cursor);
    }
    let only_a_comment_follows =
        cursor.at_new_line() && rest_of_line(cursor.source, last.end).trim_start().starts_with('#');
    let cause = expressions::cut_short(cursor)
        .filter(|_| !only_a_comment_follows)
        .or_else(|| keywords::misspelt(cursor, &["and", "or"]));
    if let Some(problem) = cause {
        problem
    } else if next.rule == Rule::group_close && cursor.look(1).rule == Rule::stray {
        let message = format!("This `{next_text}` closes nothing.");
        Problem::error(next.span, message, "Remove it, or open it earlier in the test.")
            .replace_with("")
    } else if next.rule == Rule::semicolon
        && cursor.text(cursor.look(1).span).eq_ignore_ascii_case(keyword)
    {
        let message = format!("No `;` goes between a test and its `{keyword}`.");
        Problem::error(next.span, message, "Remove it.").replace_with("")
    } else if comes_later(&cursor.moved(1), keyword) && !next.starts_statement() {
        let found = next.span.excerpt(cursor.source);
        let message = format!("`{found}` cannot stand between a test and its `{keyword}`.");
        let help = "Join tests with `and` or `or`. Anything else, such as an invariant, can go \
            between `/*` and `*/`.";
        Problem::error(next.span, message, help)
    } else {
        let message = format!("`{keyword}` is missing after this test.");
        Problem::error(header.to(last), message, format!("Write `{header_text} … {keyword} …`."))
            .insert(last.end, &format!(" {keyword}"))
    }
}

/// Whether `keyword` comes after `cursor`, before any statement that could have its own.
fn comes_later(cursor: &Cursor, keyword: &str) -> bool {
    let ahead = (0..).map(|distance| cursor.look(distance));
    ahead
        .take_while(|token| {
            !matches!(token.rule, Rule::if_word | Rule::while_word | Rule::semicolon | Rule::EOI)
        })
        .any(|token| cursor.text(token.span).eq_ignore_ascii_case(keyword))
}
