//! A position in the tokens, shared by the readers of clauses and of expressions.

use super::lines::is_line_break;
use super::tokens::{Rule, Token};
use crate::diagnostic::{Span, excerpt};

pub(super) struct Cursor<'a> {
    pub source: &'a str,
    pub variable_names: &'a [String],
    tokens: &'a [Token],
    index: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a str, tokens: &'a [Token], variable_names: &'a [String]) -> Self {
        Self { source, variable_names, tokens, index: 0 }
    }

    /// The token `distance` ahead, or behind if negative. Past either end it is the empty `EOI`.
    pub fn look(&self, distance: isize) -> Token {
        let token =
            self.index.checked_add_signed(distance).and_then(|index| self.tokens.get(index));
        let edge = if distance < 0 { 0 } else { self.source.len() };
        token.copied().unwrap_or(Token { rule: Rule::EOI, span: Span::at(edge) })
    }

    pub fn peek(&self) -> Token {
        self.look(0)
    }

    pub fn previous(&self) -> Token {
        self.look(-1)
    }

    pub fn advance(&mut self) -> Token {
        self.index += 1;
        self.previous()
    }

    pub fn take(&mut self, rule: Rule) -> Option<Span> {
        (self.peek().rule == rule).then(|| self.advance().span)
    }

    pub fn text(&self, span: Span) -> &'a str {
        span.of(self.source)
    }

    pub fn quote(&self, span: Span) -> String {
        excerpt(self.text(span))
    }

    /// Whether the next token is the first on its line.
    pub fn at_new_line(&self) -> bool {
        self.index == 0 || self.line_break_between(self.previous(), self.peek())
    }

    /// Whether the next token is a separator or a closer.
    pub fn at_statement_end(&self) -> bool {
        use Rule::*;
        matches!(
            self.peek().rule,
            semicolon | group_close | else_word | end | while_closer | if_closer | dollar | EOI
        )
    }

    pub fn line_break_between(&self, left: Token, right: Token) -> bool {
        self.text(Span::new(left.span.end, right.span.start)).contains(is_line_break)
    }

    /// The tokens read so far on the line of the last one, latest first.
    pub fn line_so_far(&self) -> impl Iterator<Item = Token> {
        let on_line = |&back: &isize| {
            back == 1 || !self.line_break_between(self.look(-back), self.look(1 - back))
        };
        (1..=self.index as isize).take_while(on_line).map(|back| self.look(-back))
    }
}
