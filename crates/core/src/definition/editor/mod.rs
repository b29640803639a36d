//! Colours, completion and help for an editor. They need only tokens, so they work on a half-written text.

pub mod blanks;

use crate::definition::read::glossary::{Entry, GLOSSARY, Place};
use crate::definition::read::grouped;
use crate::definition::read::tokens::{Rule, Token, plain_name, tokens};
use crate::definition::read::tree::Heading;
use crate::diagnostic::Span;

/// How an editor colours a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    /// The word that starts a line, or one such as `if`, `in` or `union`.
    Keyword,
    /// A set or a function of the notation, such as `Var` or `FV`.
    BuiltIn,
    /// One of the user's classes.
    Class,
    /// An integer.
    Number,
    /// A comment.
    Comment,
}

/// One thing that could be typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    /// What the list shows, and what typing is matched against.
    pub label: String,
    /// What is put into the text.
    pub text: String,
    /// What it means. Code is between backticks.
    pub meaning: &'static str,
}

/// What could be typed at one place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Completions {
    /// What has been typed of it so far, and is to be replaced.
    pub span: Span,
    /// All that fits the place, whatever has been typed so far.
    pub options: Vec<Completion>,
}

/// Help on one word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Help {
    /// The word.
    pub span: Span,
    /// How it is used, such as `FV(e)`.
    pub usage: String,
    /// What it means. Code is between backticks.
    pub meaning: &'static str,
}

const CLASS: &str = "One of your classes of integers.";

/// A text as lines of tokens.
struct Outline<'a> {
    text: &'a str,
    tokens: Vec<Token>,
    lines: Vec<Vec<Token>>,
    /// The name of each class, with the place of its line.
    classes: Vec<(&'a str, Span)>,
    is_map: bool,
}

impl<'a> Outline<'a> {
    fn of(text: &'a str) -> Self {
        let tokens = tokens(text);
        let lines = grouped(text, &tokens);
        let (mut classes, mut is_map) = (Vec::new(), false);
        for line in &lines {
            match (Heading::named(line[0].span.of(text)), &line[..]) {
                (Some(Heading::Values), _) => is_map = true,
                (Some(Heading::Value), [first, name, .., last]) if name.rule == Rule::name => {
                    classes.push((name.span.of(text), first.span.to(last.span)));
                }
                _ => {}
            }
        }
        Self { text, tokens, lines, classes, is_map }
    }

    fn heading(&self, line: &[Token]) -> Option<Heading> {
        Heading::named(line.first()?.span.of(self.text))
    }

    fn class(&self, token: Token) -> Option<Span> {
        let name = token.span.of(self.text);
        self.classes.iter().find(|(class, _)| *class == name).map(|&(_, line)| line)
    }

    /// The glossary's entry for the token at `index` of `line`.
    fn entry(&self, line: &[Token], index: usize) -> Option<&'static Entry> {
        let heading = self.heading(line)?;
        let word = match line[index].rule {
            _ if index == 0 => heading.word(),
            Rule::inter if heading == Heading::Join => "intersection",
            Rule::member => "in",
            Rule::not_in => "notin",
            Rule::subset => "subset",
            Rule::union | Rule::join => "union",
            Rule::inter => "inter",
            Rule::top => "top",
            Rule::bottom => "bottom",
            Rule::free_text => return None,
            _ => line[index].span.of(self.text),
        };
        let is_call = line.get(index + 1).is_some_and(|next| next.rule == Rule::open);
        let fits = |entry: &&Entry| match entry.place {
            Place::Heading => index == 0,
            Place::Choice => heading.choices().contains(&word),
            _ => index > 0 && (line[index].rule != Rule::name || entry.is_function() == is_call),
        };
        GLOSSARY.iter().filter(|entry| entry.word() == word).find(fits)
    }

    /// What can follow the tokens `before`, which are the start of a line.
    fn options(&self, before: &[Token]) -> Vec<Completion> {
        let listed = |keep: &dyn Fn(&Entry) -> bool| -> Vec<Completion> {
            GLOSSARY.iter().filter(|entry| keep(entry)).filter_map(completion).collect()
        };
        let own =
            |name: &str, meaning| Completion { label: name.into(), text: name.into(), meaning };
        let classes = self.classes.iter().map(|(name, _)| own(name, CLASS));
        let Some(heading) = self.heading(before) else {
            let is_given = |entry: &Entry| {
                entry.usage[entry.word().len()..].starts_with(':')
                    && self.lines.iter().any(|line| {
                        line.len() > 1 && self.heading(line) == Heading::named(entry.word())
                    })
            };
            return listed(&|entry| {
                before.is_empty() && entry.place == Place::Heading && !is_given(entry)
            });
        };
        let has = |rule| before.iter().any(|token| token.rule == rule);
        let is_clause = matches!(heading, Heading::Kill | Heading::Gen | Heading::F);
        match heading {
            _ if is_clause && before.len() == 1 => listed(&|entry| entry.place == Place::Block),
            Heading::Rule => {
                let results = ["top", "true", "false"];
                let results = listed(&|entry| has(Rule::arrow) && results.contains(&entry.word()));
                classes.chain(results).collect()
            }
            Heading::Name | Heading::Short | Heading::Value => Vec::new(),
            _ if !has(if is_clause { Rule::equal } else { Rule::colon }) => Vec::new(),
            _ if !heading.choices().is_empty() => listed(&|entry| {
                before.len() == 2
                    && entry.place == Place::Choice
                    && heading.choices().contains(&entry.word())
            }),
            _ => {
                let has_values = self.is_map && matches!(heading, Heading::F | Heading::Extremal);
                let mut options = listed(&|entry| match (entry.place, entry.word()) {
                    (Place::Formula, "S") => heading == Heading::F && !self.is_map,
                    (Place::Formula, "Facts") => heading != Heading::Facts,
                    (Place::Formula, _) => true,
                    (Place::Map, _) => {
                        has_values && (heading == Heading::F || !entry.is_function())
                    }
                    (place, _) => place == Place::Claim && heading == Heading::Claim,
                });
                options.extend(classes.filter(|_| has_values));
                options
            }
        }
    }
}

fn completion(entry: &Entry) -> Option<Completion> {
    let word = entry.word();
    let rest = &entry.usage[word.len()..];
    let (label, text) = match entry.place {
        _ if matches!(word, "?" | "_") => return None,
        Place::Heading if rest.starts_with(':') => (word, format!("{word}: ")),
        Place::Heading => (word, format!("{word} ")),
        _ if entry.is_function() => (entry.usage, format!("{word}(")),
        _ => (word, word.to_owned()),
    };
    Some(Completion { label: label.to_owned(), text, meaning: entry.meaning })
}

/// The tokens of `text` that have a colour, in order.
pub fn colours(text: &str) -> Vec<(Span, Colour)> {
    let outline = Outline::of(text);
    let comments = outline.tokens.iter().filter(|token| token.rule == Rule::comment);
    let mut colours: Vec<_> = comments.map(|token| (token.span, Colour::Comment)).collect();
    for line in &outline.lines {
        for (index, &token) in line.iter().enumerate() {
            let is_word = token.span.of(text).starts_with(char::is_alphabetic);
            let colour = match token.rule {
                Rule::number => Colour::Number,
                Rule::free_text | Rule::stray => continue,
                Rule::name => match outline.entry(line, index).map(|entry| entry.place) {
                    Some(Place::Heading | Place::Choice) => Colour::Keyword,
                    Some(_) => Colour::BuiltIn,
                    None if outline.class(token).is_some() => Colour::Class,
                    None => continue,
                },
                _ if is_word => Colour::Keyword,
                _ => continue,
            };
            colours.push((token.span, colour));
        }
    }
    colours.sort_by_key(|(span, _)| span.start);
    colours
}

/// What could be typed at the byte `offset` of `text`.
pub fn completions(text: &str, offset: usize) -> Completions {
    let Some(typed) = text.get(..offset) else { return Completions::default() };
    let word = typed.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len();
    let span = Span::new(if typed[..word].ends_with('[') { word - 1 } else { word }, offset);
    let outline = Outline::of(text);
    let is_here = |span: Span| span.start < offset && offset <= span.end;
    let is_prose =
        |it: &Token| matches!(it.rule, Rule::comment | Rule::free_text) && is_here(it.span);
    if outline.tokens.iter().any(is_prose) {
        return Completions { span, options: Vec::new() };
    }
    // A token that stands at the cursor finds out which line it would be part of.
    let mut tokens = outline.tokens.clone();
    tokens.retain(|token| token.span.end <= span.start);
    tokens.push(Token { rule: Rule::name, span });
    let mut before = grouped(text, &tokens).pop().unwrap_or_default();
    before.pop();
    let options = outline.options(&before);
    // An editor may have closed the bracket of a block already.
    let closes = span.of(text).starts_with('[') && text[offset..].starts_with(']');
    Completions { span: Span::new(span.start, offset + usize::from(closes)), options }
}

/// Help on the word or the block at the byte `offset` of `text`.
pub fn help(text: &str, offset: usize) -> Option<Help> {
    let outline = Outline::of(text);
    let is_here = |token: &Token| token.span.start <= offset && offset < token.span.end;
    let (line, index) =
        outline.lines.iter().find_map(|line| Some((line, line.iter().position(is_here)?)))?;
    let closing = line.iter().position(|token| token.rule == Rule::block_close);
    let (span, entry) = match closing {
        Some(closing) if (1..=closing).contains(&index) => {
            let span = line[1].span.to(line[closing].span);
            let letters = |text: &str| text.replace(char::is_whitespace, "");
            let written = letters(span.of(text));
            (span, GLOSSARY.iter().find(|entry| letters(entry.usage) == written))
        }
        _ => (line[index].span, outline.entry(line, index)),
    };
    if let Some(entry) = entry {
        return Some(Help { span, usage: entry.usage.to_owned(), meaning: entry.meaning });
    }
    if let Some(declared) = outline.class(line[index]) {
        return Some(Help { span, usage: declared.of(text).to_owned(), meaning: CLASS });
    }
    let letter = plain_name(span.of(text));
    let head = &line[..line.len().min(closing? + 3)];
    let meaning = match letter {
        _ if !head.iter().any(|token| plain_name(token.span.of(text)) == letter) => return None,
        "x" => "The variable that the block assigns.",
        "a" => "The expression on the block's right side.",
        "y" => "The lone variable on the block's right side.",
        "n" => "The numeral on the block's right side.",
        "b" => "The test of the block.",
        "l" => "The label of the block.",
        _ => return None,
    };
    Some(Help { span, usage: letter.to_owned(), meaning })
}
