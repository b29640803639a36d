//! Splits a text into tokens with the pest grammar, and says how each is coloured.

use pest::Parser;

use crate::diagnostic::{Edit, Span, apply};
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
    /// The grammar gave them for the text as it stands, with no assertion or hyphen taken out.
    pub(super) is_literal: bool,
}

/// How the editor colours a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    /// A word such as `while`, `skip`, `and` or `od`.
    Keyword,
    /// An integer.
    Number,
    /// A name that is assigned or read.
    Variable,
    /// A label, with its `^`.
    Label,
    /// A square bracket round a block.
    Bracket,
    /// A comment.
    Comment,
}

impl Tokens {
    /// The tokens of `source`. The grammar matches every text.
    pub(in crate::syntax) fn of(source: &str) -> Self {
        let mut tokens = Self { is_literal: true, ..Self::default() };
        for pair in grammar::Grammar::parse(Rule::program, source).into_iter().flatten() {
            let matched = pair.as_span();
            let span = Span::new(matched.start(), matched.end());
            match pair.as_rule() {
                Rule::comment => tokens.comments.push(span),
                Rule::EOI => {}
                // It is matched after the gap, and belongs before it.
                Rule::missing => {
                    let end = tokens.code.last().map_or(0, |before| before.span.end);
                    tokens.code.push(Token { rule: Rule::missing, span: Span::at(end) });
                }
                rule => tokens.code.push(Token { rule, span }),
            }
        }
        tokens.code.push(Token { rule: Rule::EOI, span: Span::at(source.len()) });
        tokens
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
        let mut tokens = Self { is_literal: false, ..Self::of(&apply(source, edits)) };
        for span in tokens.code.iter_mut().map(|token| &mut token.span).chain(&mut tokens.comments)
        {
            *span = Span::new(in_source(span.start), in_source(span.end));
        }
        tokens
    }

    /// Each place where a variable is assigned or read.
    pub(in crate::syntax) fn names(&self) -> impl Iterator<Item = Span> {
        let is_name = |token: &&Token| matches!(token.rule, Rule::target | Rule::variable);
        self.code.iter().filter(is_name).map(|token| token.span)
    }

    /// The coloured tokens in order. They are there even when the text is no program.
    pub fn colours(&self) -> Vec<(Span, Colour)> {
        let mut comments = self.comments.iter().peekable();
        let mut colours = Vec::new();
        for token in &self.code {
            while let Some(comment) = comments.next_if(|comment| comment.start < token.span.start) {
                colours.push((*comment, Colour::Comment));
            }
            colours.extend(colour(token.rule).map(|colour| (token.span, colour)));
        }
        colours
    }
}

fn colour(rule: Rule) -> Option<Colour> {
    use Rule::*;
    Some(match rule {
        if_word | then_word | else_word | while_word | do_word | skip | truth | not | and | or => {
            Colour::Keyword
        }
        begin | end | while_closer | if_closer => Colour::Keyword,
        number => Colour::Number,
        target | variable => Colour::Variable,
        label => Colour::Label,
        block_open | block_close => Colour::Bracket,
        _ => return None,
    })
}
