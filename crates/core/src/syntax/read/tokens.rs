//! Parses a text with the pest grammar, which gives its tokens and its clauses.

use pest::Parser;
use pest::iterators::Pair;

use super::clauses::ParsedClause;
use super::cursor::Cursor;
use super::expression::ExpressionBuilder;
use super::fault::{Expected, Fault};
use super::names;
use crate::diagnostic::{Edit, Span, apply};
use crate::syntax::tree::{AExp, Program};
pub use grammar::Rule;

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "syntax/read/grammar.pest"]
    pub struct Grammar;
}

/// A piece of text, and the rule of `grammar.pest` that it matches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub rule: Rule,
    pub span: Span,
}

impl Token {
    /// Whether it is a variable that is assigned or read.
    pub fn is_name(self) -> bool {
        matches!(self.rule, Rule::target | Rule::variable)
    }

    /// Whether an arithmetic operand can end with this token.
    pub fn ends_operand(self) -> bool {
        matches!(self.rule, Rule::variable | Rule::number | Rule::close)
    }

    /// Whether this token is a part of an expression.
    pub fn is_in_expression(self) -> bool {
        use Rule::*;
        let is_operand = matches!(self.rule, number | variable | missing | open | close);
        let is_arithmetic = matches!(self.rule, plus | minus | times | divide | remainder);
        is_operand || is_arithmetic || self.is_logical()
    }

    /// Whether this token can be a part of a test, but not of arithmetic.
    pub fn is_logical(self) -> bool {
        use Rule::*;
        matches!(
            self.rule,
            equal | unequal | less | at_most | greater | at_least | truth | not | and | or
        )
    }

    /// Whether an expression follows this token.
    pub fn precedes_expression(self) -> bool {
        matches!(self.rule, Rule::becomes | Rule::if_word | Rule::while_word)
    }

    /// Whether a body can follow this token.
    pub fn may_end_header(self) -> bool {
        use Rule::*;
        matches!(
            self.rule,
            then_word | do_word | else_word | colon | close | test_close | block_close | label
        )
    }

    /// Whether a statement can start with this token.
    pub fn starts_statement(self) -> bool {
        use Rule::*;
        matches!(self.rule, target | skip | block_open | if_word | while_word | group_open | begin)
    }
}

/// A text's tokens in order, ending with `EOI`, and apart from them its comments and assertions.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tokens {
    pub(in crate::syntax) code: Vec<Token>,
    pub(in crate::syntax) comments: Vec<Span>,
    /// The clauses that the tokens make, in order.
    pub(super) clauses: Vec<ParsedClause>,
    /// The grammar gave them for the text as it stands, with no assertion or hyphen taken out.
    pub(super) is_literal: bool,
}

impl Tokens {
    /// The tokens of `source`. The grammar matches every text.
    pub(in crate::syntax) fn of(source: &str) -> Self {
        Self { is_literal: true, ..Self::default() }
            .with_parsed(source, &|offset| offset)
            .ended(source)
    }

    /// These tokens, and then those of `text`. `place` gives the offset in the source for one in `text`.
    pub(super) fn with_parsed(mut self, text: &str, place: &dyn Fn(usize) -> usize) -> Self {
        for pair in grammar::Grammar::parse(Rule::program, text).into_iter().flatten() {
            let first = self.code.len();
            self.add(pair.clone(), place);
            if self.code.len() > first {
                self.clauses
                    .push(ParsedClause::build(pair, &Scan { code: &self.code, first, place }));
            }
        }
        self
    }

    /// Adds the tokens and the comments that `pair` is made of.
    fn add(&mut self, pair: Pair<Rule>, place: &dyn Fn(usize) -> usize) {
        use Rule::*;
        let span = Span::new(place(pair.as_span().start()), place(pair.as_span().end()));
        match pair.as_rule() {
            assignment | bracketed_statement | header | else_clause | bracketed_test
            | expression | negation | negative | bracketed => {
                pair.into_inner().for_each(|part| self.add(part, place));
            }
            comment => self.comments.push(span),
            too_deep | EOI => {}
            // It is matched after the gap, and belongs before it.
            missing => {
                let after = self.code.last().map_or(0, |before| before.span.end);
                self.code.push(Token { rule: missing, span: Span::at(after) });
            }
            rule => self.code.push(Token { rule, span }),
        }
    }

    pub(super) fn ended(mut self, source: &str) -> Self {
        self.code.push(Token { rule: Rule::EOI, span: Span::at(source.len()) });
        self
    }

    /// The tokens that `source` would have after `edits`, at their places in `source` as it is.
    /// No edit may put in more than one token.
    pub(super) fn after_edits(source: &str, edits: &[Edit]) -> Self {
        if edits.is_empty() {
            return Self::of(source);
        }
        // Where each edit ends in the edited text, and in `source`.
        let mut ends = vec![(0, 0)];
        for edit in edits {
            let (edited, original) = ends[ends.len() - 1];
            ends.push((edited + edit.span.start - original + edit.text.len(), edit.span.end));
        }
        let in_source = |offset: usize| {
            let (edited, original) = ends[ends.partition_point(|end| end.0 <= offset) - 1];
            original + offset - edited
        };
        Self::default().with_parsed(&apply(source, edits), &in_source).ended(source)
    }

    /// Each place where a variable is assigned or read.
    pub(in crate::syntax) fn names(&self) -> impl Iterator<Item = Span> {
        self.code.iter().filter(|token| token.is_name()).map(|token| token.span)
    }
}

/// What `pair` is made of, without the comments.
pub fn parts(pair: Pair<Rule>) -> impl Iterator<Item = Pair<Rule>> {
    pair.into_inner().filter(|part| part.as_rule() != Rule::comment)
}

/// The tokens up to the end of the clause that is being built.
pub struct Scan<'a> {
    code: &'a [Token],
    /// The index of the clause's first token.
    first: usize,
    place: &'a dyn Fn(usize) -> usize,
}

impl Scan<'_> {
    pub fn clause_tokens(&self) -> &[Token] {
        &self.code[self.first..]
    }

    /// Where `pair` is in the source.
    pub fn span(&self, pair: &Pair<Rule>) -> Span {
        Span::new((self.place)(pair.as_span().start()), (self.place)(pair.as_span().end()))
    }

    /// The fault of finding the token after `span` where something else is `expected`.
    pub fn expected_after(&self, span: Span, expected: Expected) -> Fault {
        Cursor::new("", self.code, 0).after(span).expected(expected)
    }

    /// The fault of the first operand that the clause lacks.
    pub fn missing_operand(&self) -> Fault {
        let before = self.clause_tokens().iter().take_while(|token| token.rule != Rule::missing);
        Fault::Unexpected { position: self.first + before.count(), expected: Expected::Operand }
    }
}

/// `text`, up to the end of a statement, as arithmetic over the variables of `program`.
pub fn arithmetic(text: &str, program: &Program) -> Option<AExp> {
    let mut pairs = grammar::Grammar::parse(Rule::lone_expression, text).ok()?;
    let (expression, mut tokens) =
        (pairs.find(|pair| pair.as_rule() == Rule::expression)?, Tokens::default());
    tokens.add(expression.clone(), &|offset| offset);
    let scan = Scan { code: &tokens.code, first: 0, place: &|offset| offset };
    let expression = ExpressionBuilder::new(&scan, 0).build(expression).ok()?;
    let number = expression.into_number(&scan, Span::at(0), false).ok()?;
    let variables = names::variables(text, &tokens.code, &program.variable_names).ok()?;
    Some(number.renamed(&|&name| variables[name]))
}
