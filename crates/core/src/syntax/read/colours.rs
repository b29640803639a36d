//! How the editor colours each token.

use super::tokens::{Rule, Tokens};
use crate::diagnostic::Span;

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
