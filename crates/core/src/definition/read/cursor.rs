//! A place in the tokens of one line.

use super::tokens::{Rule, Token};
use crate::definition::fault::{Cause, Expected, Fault, Result};
use crate::diagnostic::Span;

pub struct Cursor<'a> {
    pub text: &'a str,
    tokens: &'a [Token],
    next: usize,
    /// How many formulas have been begun and not ended.
    pub depth: usize,
}

impl<'a> Cursor<'a> {
    /// The start of a line, which has at least one token.
    pub fn new(text: &'a str, tokens: &'a [Token]) -> Self {
        Self { text, tokens, next: 0, depth: 0 }
    }

    /// The next token, which is `EOI` at the end of the line.
    pub fn peek(&self) -> Token {
        let end = || Token { rule: Rule::EOI, span: Span::at(self.last().end) };
        self.tokens.get(self.next).copied().unwrap_or_else(end)
    }

    /// The rule of the token after the next.
    pub fn peek_second(&self) -> Rule {
        self.tokens.get(self.next + 1).map_or(Rule::EOI, |token| token.rule)
    }

    /// The place of the token that was taken last.
    pub fn last(&self) -> Span {
        self.tokens[self.next.saturating_sub(1)].span
    }

    pub fn take(&mut self) -> Token {
        let token = self.peek();
        self.next = self.tokens.len().min(self.next + 1);
        token
    }

    /// Takes the next token if it matches `rule`.
    pub fn accept(&mut self, rule: Rule) -> bool {
        let matches = self.peek().rule == rule;
        if matches {
            self.take();
        }
        matches
    }

    /// Takes the next token, which must match one of `rules`.
    pub fn expect(&mut self, rules: &[Rule], expected: Expected) -> Result<Token> {
        if rules.contains(&self.peek().rule) { Ok(self.take()) } else { Err(self.fault(expected)) }
    }

    /// The fault that the next token is not what was `expected`.
    pub fn fault(&self, expected: Expected) -> Box<Fault> {
        let found = self.peek();
        Cause::Expected { expected, found: found.rule, after: self.last().end }.at(found.span)
    }
}
