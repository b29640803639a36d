//! Tells Hoare assertions, such as `{x = 3}`, from statements in braces.
//!
//! Only a program that assigns with `:=` has any. There an assertion is braces that hold a
//! comparison, `true` or `false`, and no `:=`, `skip`, `if` or `while`. What it holds need not be
//! WHILE, so its tokens are mostly stray, and are judged by their text.

use super::guess::Assertion;
use super::tokens::{Rule, Token};
use crate::diagnostic::Span;
use crate::syntax::lines::{Places, is_line_break};

/// Whether `tokens` assign with `:=` anywhere. Only such a program has assertions.
pub fn assigns_with_colon(source: &str, tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.rule == Rule::becomes && is_colon_equals(source, *token))
}

/// The assertions among `tokens`, in source order.
pub fn find(source: &str, tokens: &[Token]) -> Vec<Assertion> {
    let candidates = candidates(source, tokens);
    let mut places = Places::new(source);
    let mut assertions = Vec::new();
    // Nothing stands between the braces of one row, so all of them follow the same token.
    for row in candidates.chunk_by(|left, right| left.close + 1 == right.open) {
        let (first, next) = (tokens[row[0].close], tokens[row[row.len() - 1].close + 1]);
        let needs_body = header_before(tokens, row[0].open)
            .is_some_and(|header| !body_follows(source, header, first, next, &mut places));
        let could_be_body = |braces: &Braces| could_be_statements(braces.inside(tokens));
        let body = row.iter().position(could_be_body).filter(|_| needs_body);
        for (index, braces) in row.iter().enumerate() {
            if Some(index) != body {
                assertions.push(braces.assertion(tokens));
            }
        }
    }
    assertions
}

/// A `{` and its `}`, by their indices among the tokens.
struct Braces {
    open: usize,
    close: usize,
}

impl Braces {
    fn inside<'a>(&self, tokens: &'a [Token]) -> &'a [Token] {
        &tokens[self.open + 1..self.close]
    }

    fn assertion(&self, tokens: &[Token]) -> Assertion {
        let inside = self.inside(tokens);
        let mut assignment_signs = Vec::new();
        if inside.iter().all(|token| token.rule != Rule::stray && !token.is_logical()) {
            let signs = inside.iter().filter(|token| token.rule == Rule::becomes);
            assignment_signs.extend(signs.map(|sign| sign.span));
        }
        Assertion { span: tokens[self.open].span.to(tokens[self.close].span), assignment_signs }
    }
}

/// The outermost braces that hold what an assertion does, in source order.
fn candidates(source: &str, tokens: &[Token]) -> Vec<Braces> {
    let mut found: Vec<Braces> = Vec::new();
    let mut open_braces = Vec::new();
    let mut last_claim = None;
    let mut last_statement = None;
    // An assertion is read as `/**/`, which a `/` before it would turn into `//`.
    let follows_slash = |index: usize| index > 0 && tokens[index - 1].span.of(source) == "/";
    for (index, &token) in tokens.iter().enumerate() {
        match (token.rule, token.span.of(source)) {
            (Rule::group_open, "{") => open_braces.push(index),
            (Rule::group_close, "}") => {
                if let Some(open) = open_braces.pop()
                    && last_claim > Some(open)
                    && last_statement < Some(open)
                    && !follows_slash(open)
                {
                    found.truncate(found.partition_point(|inner| inner.open < open));
                    found.push(Braces { open, close: index });
                }
            }
            _ if marks_statement(source, token, tokens.get(index + 1)) => {
                last_statement = Some(index)
            }
            _ if marks_claim(source, token) => last_claim = Some(index),
            _ => {}
        }
    }
    found
}

/// Whether the text at `token` is `:=` or another spelling of it that cannot be a comparison.
fn is_colon_equals(source: &str, token: Token) -> bool {
    let text = &source[token.span.start..];
    text.starts_with(['≔', '←'])
        || text.strip_prefix(':').is_some_and(|rest| rest.trim_start().starts_with('='))
}

/// Whether `token`, before `next`, is one that no assertion holds.
fn marks_statement(source: &str, token: Token, next: Option<&Token>) -> bool {
    match token.rule {
        Rule::if_word | Rule::while_word => true,
        // Before an operator, `pass` is a variable.
        Rule::skip => next.is_none_or(|next| next.rule != Rule::stray),
        Rule::becomes | Rule::stray => is_colon_equals(source, token),
        _ => false,
    }
}

/// Whether `token` is a relation, `true` or `false`.
fn marks_claim(source: &str, token: Token) -> bool {
    use Rule::*;
    let before = &source[..token.span.start];
    match (token.rule, token.span.of(source)) {
        (becomes | equal | unequal | less | at_most | greater | at_least | truth, _) => true,
        // `+=` and its kin assign.
        (stray, "=") => !before.ends_with(['+', '-', '*', '/', '%']),
        // `<<` and `>>` shift, or are input and output.
        (stray, sign @ ("<" | ">")) => {
            !before.ends_with(sign) && !source[token.span.end..].starts_with(sign)
        }
        (stray, "≠" | "≤" | "≥" | "⩽" | "⩾") => true,
        (stray, text) => text.eq_ignore_ascii_case("true") || text.eq_ignore_ascii_case("false"),
        _ => false,
    }
}

/// Whether what some braces hold is like `r = 1`, or has a `;`.
fn could_be_statements(inside: &[Token]) -> bool {
    let is_opening =
        |token: &&Token| matches!(token.rule, Rule::group_open | Rule::block_open | Rule::begin);
    let first = inside.iter().find(|token| !is_opening(token));
    let assigns_number = first.is_some_and(|first| matches!(first.rule, Rule::target | Rule::skip))
        && !inside.iter().any(|token| token.is_logical());
    assigns_number || inside.iter().any(|token| token.rule == Rule::semicolon)
}

/// The keywords of a header or an `else`, by their offsets.
#[derive(Clone, Copy)]
struct Header {
    /// The `if`, `while` or `else`.
    first: usize,
    /// The `then` or `do`, or else the first again.
    last: usize,
    is_else: bool,
}

/// The header or `else` that ends just before the token with this `index`.
fn header_before(tokens: &[Token], index: usize) -> Option<Header> {
    let mut last = None;
    for token in tokens[..index].iter().rev() {
        let offset = token.span.start;
        match token.rule {
            Rule::if_word | Rule::while_word | Rule::else_word => {
                let is_else = token.rule == Rule::else_word;
                return Some(Header { first: offset, last: last.unwrap_or(offset), is_else });
            }
            Rule::then_word | Rule::do_word => last = Some(offset),
            Rule::colon | Rule::block_open | Rule::block_close | Rule::label | Rule::test_close => {
            }
            _ if token.is_in_expression() => {}
            _ => return None,
        }
    }
    None
}

/// Whether `next`, which follows a row of braces after `header`, starts its body. The first of those
/// braces ends with `close`.
fn body_follows(
    source: &str,
    header: Header,
    close: Token,
    next: Token,
    places: &mut Places,
) -> bool {
    if !next.starts_statement() {
        // An invariant may stand between a test and its `do`.
        let word = next.span.of(source);
        return word.eq_ignore_ascii_case("do") || word.eq_ignore_ascii_case("then");
    }
    if !Span::new(close.span.end, next.span.start).of(source).contains(is_line_break) {
        return true;
    }
    // A line may start with more than its `if`, and then the next statement lines up with that word.
    let header_column = places.at(header.first).column;
    let margin = places.at(header.last).indent;
    let indent = places.at(next.span.start).indent;
    indent > margin && (indent != header_column || header.is_else)
}
