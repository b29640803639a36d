//! From text to a program: tokens → clauses → pairs → statements.

mod builder;
mod clauses;
mod cursor;
mod double_meanings;
pub mod encoding;
mod expression;
mod foreign;
mod guesses;
mod latex;
pub mod lines;
mod lookalikes;
mod margins;
mod nesting;
mod pairing;
mod slips;
mod tokens;
mod tree;
mod unpaired;
pub mod words;

use std::rc::Rc;

pub use expression::{Precedence, arithmetic};
use rustc_hash::FxHashSet;
use tokens::Rule;
pub use tokens::{Colour, Tokens};
pub use tree::*;

use crate::diagnostic::{Problem, Result, Span};
use crate::limits::{LABELS, SOURCE_BYTES, VARIABLES};

/// All that reading a text gives.
#[derive(Clone, Debug)]
pub struct Parsed {
    /// `None` when the text is refused.
    pub program: Option<Rc<Program>>,
    /// The error that refuses it, or else the warnings in source order.
    pub problems: Vec<Problem>,
    pub tokens: Tokens,
}

impl Parsed {
    pub fn comments(&self) -> &[Span] {
        &self.tokens.comments
    }
}

pub fn parse(source: &str) -> Parsed {
    if source.len() > SOURCE_BYTES {
        return Parsed { program: None, problems: vec![*too_long()], tokens: Tokens::default() };
    }
    let tokens = Tokens::of(source);
    match read(source, &tokens) {
        Ok((program, problems)) => Parsed { program: Some(Rc::new(program)), problems, tokens },
        Err(error) => Parsed { program: None, problems: vec![*error], tokens },
    }
}

pub fn too_long() -> Box<Problem> {
    Problem::error(
        Span::at(0),
        "The program is past the limit of 1 MB of text.",
        "Analyse a part of it at a time.",
    )
}

fn read(source: &str, tokens: &Tokens) -> Result<(Program, Vec<Problem>)> {
    check_last_comment_ends(source, tokens)?;
    let names = variable_names(source, tokens)?;
    let (clauses, blocks) = clauses::read(cursor::Cursor::new(source, &tokens.code, &names))?;
    if let Some(one_too_many) = blocks.get(LABELS) {
        return Err(builder::too_many_labels(one_too_many.span));
    }
    let pairs = pairing::pair(source, &clauses)?;
    let (program, mut guesses) =
        nesting::nest(source, &clauses, &pairs, builder::Builder::new(source, blocks, names))?;
    guesses.extend(double_meanings::find(source, tokens, &program));
    guesses.extend(lookalikes::names(source, tokens, &program));
    let mut order: Vec<_> = guesses.iter().map(|guess| guess.span.start).zip(0..).collect();
    order.sort();
    Ok((
        program,
        order.into_iter().map(|(_, index): (usize, usize)| (*guesses[index]).clone()).collect(),
    ))
}

fn check_last_comment_ends(source: &str, tokens: &Tokens) -> Result<()> {
    match tokens.comments.last() {
        Some(last)
            if last.of(source).strip_prefix("/*").is_some_and(|rest| !rest.ends_with("*/")) =>
        {
            let opening = Span::new(last.start, last.start + 2);
            let line_end = last.start + lines::rest_of_line(source, last.start).len();
            Err(Problem::error(opening, "This comment is never closed.", "End it with `*/`.")
                .insert(line_end, " */"))
        }
        _ => Ok(()),
    }
}

/// The names of the variables, sorted.
fn variable_names(source: &str, tokens: &Tokens) -> Result<Vec<String>> {
    let mut seen = FxHashSet::default();
    for token in
        tokens.code.iter().filter(|token| matches!(token.rule, Rule::target | Rule::variable))
    {
        let name = words::plain_name(token.span.of(source));
        if !seen.contains(name.as_ref()) {
            seen.insert(name.into_owned());
        }
        if seen.len() > VARIABLES {
            let message = "The program is past the limit of 1,000 variables.";
            return Err(Problem::error(
                token.span,
                message,
                "Use some of them again, or analyse a part at a time.",
            ));
        }
    }
    let mut names: Vec<String> = seen.into_iter().collect();
    names.sort();
    Ok(names)
}
