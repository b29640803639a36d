//! Sets a part of a definition in the textbook's signs.

use crate::definition::check::checked::Checked;
use crate::definition::read::tokens::{Rule, plain_name, within};
use crate::diagnostic::Span;
use crate::notation::{Style, Text};

/// The text at `span` on one line, with `∪` for `union` and the like.
pub fn typeset(checked: &Checked, span: Span) -> Text {
    typeset_with(checked, span, &[])
}

/// The same, with each of `names` replaced by its text.
pub fn typeset_with(checked: &Checked, span: Span, names: &[(&str, Text)]) -> Text {
    let (mut text, mut end) = (Text::default(), None);
    let mut tokens = within(&checked.tokens, span).peekable();
    while let Some(token) = tokens.next() {
        if end.is_some_and(|end| token.span.start > end) {
            text.push(Style::Math, " ");
        }
        end = Some(token.span.end);
        let written = token.span.of(&checked.text);
        if let Some((_, replacement)) = names.iter().find(|(name, _)| *name == plain_name(written))
        {
            text.append(replacement);
        } else if token.rule == Rule::set_open
            && let Some(closing) = tokens.next_if(|next| next.rule == Rule::set_close)
        {
            text.push(Style::Math, "∅");
            end = Some(closing.span.end);
        } else {
            let written = match (token.rule, written) {
                (Rule::and, "&&") => "and",
                (Rule::or, "||") => "or",
                (Rule::times, "⋆" | "∗" | "·") => "*",
                _ => written,
            };
            let is_keyword = token.rule != Rule::name && written.starts_with(char::is_alphabetic);
            match sign(token.rule) {
                Some(sign) => text.push(Style::Math, sign),
                None => text.push(if is_keyword { Style::Keyword } else { Style::Math }, written),
            }
        }
    }
    text
}

fn sign(rule: Rule) -> Option<&'static str> {
    Some(match rule {
        Rule::member => "∈",
        Rule::not_in => "∉",
        Rule::subset => "⊆",
        Rule::union => "∪",
        Rule::inter => "∩",
        Rule::without => "∖",
        Rule::unequal => "≠",
        Rule::at_most => "≤",
        Rule::at_least => "≥",
        Rule::top => "⊤",
        Rule::bottom => "⊥",
        Rule::empty => "∅",
        Rule::minus => "-",
        Rule::bar => "|",
        Rule::equal => "=",
        Rule::assign => ":=",
        _ => return None,
    })
}
