//! A position in the tokens of a text.

use super::fault::{Expected, Fault};
use super::tokens::{Rule, Token};
use crate::diagnostic::Span;
use crate::syntax::lines::is_line_break;

/// A position between two tokens. Layout and advice look round it.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub source: &'a str,
    tokens: &'a [Token],
    position: usize,
}

impl<'a> Cursor<'a> {
    /// A cursor before the token with the index `position`.
    pub fn new(source: &'a str, tokens: &'a [Token], position: usize) -> Self {
        Self { source, tokens, position }
    }

    /// The token `distance` ahead, or behind if negative. Past either end it is the empty `EOI`.
    pub fn look(&self, distance: isize) -> Token {
        let token =
            self.position.checked_add_signed(distance).and_then(|index| self.tokens.get(index));
        let edge = if distance < 0 { 0 } else { self.source.len() };
        token.copied().unwrap_or(Token { rule: Rule::EOI, span: Span::at(edge) })
    }

    /// A cursor that is `distance` tokens further on, or back if negative.
    pub fn moved(&self, distance: isize) -> Self {
        Self { position: self.position.saturating_add_signed(distance), ..*self }
    }

    /// A cursor before each token of the text.
    pub fn everywhere(&self) -> impl Iterator<Item = Self> + use<'a> {
        let here = *self;
        (0..self.tokens.len()).map(move |position| Self { position, ..here })
    }

    /// The next token.
    pub fn peek(&self) -> Token {
        self.look(0)
    }

    /// The token before it.
    pub fn previous(&self) -> Token {
        self.look(-1)
    }

    /// The next `count` tokens.
    pub fn ahead(&self, count: usize) -> &'a [Token] {
        &self.tokens[self.position..][..count]
    }

    /// A cursor just after the tokens in `span`.
    pub fn after(&self, span: Span) -> Self {
        Self { position: self.tokens.partition_point(|token| token.span.start < span.end), ..*self }
    }

    /// Moves past the next token if it is a `rule`.
    pub fn take(&mut self, rule: Rule) -> Option<Span> {
        let token = Some(self.peek()).filter(|token| token.rule == rule)?;
        self.position += 1;
        Some(token.span)
    }

    /// The fault of finding the next token where something else is `expected`.
    pub fn expected(&self, expected: Expected) -> Fault {
        Fault::Unexpected { position: self.position, expected }
    }

    /// The text at `span`.
    pub fn text(&self, span: Span) -> &'a str {
        span.of(self.source)
    }

    /// Whether the next token is the first on its line.
    pub fn at_new_line(&self) -> bool {
        self.position == 0 || self.line_break_between(self.previous(), self.peek())
    }

    /// Whether the next token is a separator or a closer.
    pub fn at_statement_end(&self) -> bool {
        use Rule::*;
        matches!(
            self.peek().rule,
            semicolon | group_close | else_word | end | while_closer | if_closer | dollar | EOI
        )
    }

    /// Whether `right` is on a later line than `left`.
    pub fn line_break_between(&self, left: Token, right: Token) -> bool {
        self.text(Span::new(left.span.end, right.span.start)).contains(is_line_break)
    }

    /// The tokens read so far on the line of the last one, latest first.
    pub fn line_so_far(&self) -> impl Iterator<Item = Token> {
        let on_line = |&back: &isize| {
            back == 1 || !self.line_break_between(self.look(-back), self.look(1 - back))
        };
        (1..=self.position as isize).take_while(on_line).map(|back| self.look(-back))
    }

    /// A cursor before each token of the expression that this one is within or just after.
    pub fn in_expression(&self) -> impl Iterator<Item = Self> + use<'a> {
        let back = (1..).take_while(|&back: &isize| self.look(-back).is_in_expression()).count();
        let start = self.moved(-(back as isize));
        (0..).map(move |index| start.moved(index)).take_while(|at| at.peek().is_in_expression())
    }

    /// That expression, if it is the right side of an assignment.
    pub fn right_side(&self) -> Option<Span> {
        let first = self.in_expression().next().filter(|at| at.previous().rule == Rule::becomes)?;
        Some(first.peek().span.to(self.in_expression().last()?.peek().span))
    }
}
