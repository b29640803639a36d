//! Splits a definition into tokens with the pest grammar.

use pest::Parser;

use crate::definition::limits;
use crate::diagnostic::Span;
pub use grammar::Rule;

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "definition/read/grammar.pest"]
    pub struct Grammar;
}

/// A piece of text, and the rule of `grammar.pest` that it matches.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub rule: Rule,
    pub span: Span,
}

/// The tokens of `text` in order, with its comments and line breaks. A text that is too long has none.
pub fn tokens(text: &str) -> Vec<Token> {
    if text.len() > limits::BYTES {
        return Vec::new();
    }
    let pairs = grammar::Grammar::parse(Rule::definition, text).into_iter().flatten();
    let span = |span: pest::Span| Span::new(span.start(), span.end());
    let tokens = pairs.map(|pair| Token { rule: pair.as_rule(), span: span(pair.as_span()) });
    tokens.filter(|token| token.rule != Rule::EOI).collect()
}

/// The tokens that lie in `span`, without comments and line breaks.
pub fn within(tokens: &[Token], span: Span) -> impl Iterator<Item = Token> {
    let first = tokens.partition_point(|token| token.span.start < span.start);
    let inside = tokens[first..].iter().take_while(move |token| token.span.end <= span.end);
    inside.filter(|token| !matches!(token.rule, Rule::comment | Rule::line_break)).copied()
}

/// A name as it is looked up. The textbook's `ℓ` is the same name as `l`.
pub fn plain_name(name: &str) -> &str {
    if name == "ℓ" { "l" } else { name }
}
