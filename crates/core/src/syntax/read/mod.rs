//! Reads text as a program: text → tokens → clauses → pairs → tree.
//!
//! | Stage | File | What it gives |
//! | --- | --- | --- |
//! | Tokens | `grammar.pest`, `tokens.rs` | A flat row of tokens, for any text at all |
//! | Clauses | `clauses.rs`, `expression.rs` | Pieces such as `x := 1`, `while b do`, `else`, `(` and `od` |
//! | Pairs | `pairing.rs` | What each bracket, closer and `else` belongs to |
//! | Tree | `nesting.rs`, `builder.rs` | The statements, with their labels |
//!
//! A stage that cannot go on gives a [`fault::Fault`]. A reading that the writer may not have meant
//! gives a [`guess::Guess`]. Both are plain data: no sentence for a student is written here.

mod builder;
pub mod clause;
mod clauses;
pub mod cursor;
mod double_meanings;
mod expression;
pub mod fault;
pub mod guess;
pub mod lookalikes;
mod nesting;
mod pairing;
pub mod tokens;

use rustc_hash::FxHashSet;

use self::builder::Builder;
use self::cursor::Cursor;
pub use self::expression::arithmetic;
use self::fault::{Fault, Limit, Result};
use self::guess::Guess;
pub use self::tokens::{Colour, Tokens};
use crate::diagnostic::Span;
use crate::limits::{LABELS, VARIABLES};
use crate::syntax::tree::Program;
use crate::syntax::words::plain_name;

/// The program that `tokens` spell, and the guesses that went into it.
pub fn program(source: &str, tokens: &Tokens) -> Result<(Program, Vec<Guess>)> {
    check_last_comment_ends(source, tokens)?;
    let names = variable_names(source, tokens)?;
    let (clauses, blocks) = clauses::read(Cursor::new(source, &tokens.code, 0), &names)?;
    if let Some(one_too_many) = blocks.get(LABELS) {
        return Err(Fault::PastLimit(Limit::Labels, one_too_many.span));
    }
    let pairs = pairing::pair(source, &clauses)?;
    let (program, mut guesses) = nesting::nest(&clauses, &pairs, Builder::new(blocks, names))?;
    guesses.extend(double_meanings::find(source, tokens, &program));
    guesses.extend(lookalikes::find(source, tokens, &program));
    Ok((program, guesses))
}

/// A comment that is never closed runs to the end of the text, so only the last one can be.
fn check_last_comment_ends(source: &str, tokens: &Tokens) -> Result<()> {
    let Some(last) = tokens.comments.last() else { return Ok(()) };
    if last.of(source).strip_prefix("/*").is_some_and(|rest| !rest.ends_with("*/")) {
        return Err(Fault::UnclosedComment { opening: Span::new(last.start, last.start + 2) });
    }
    Ok(())
}

/// The names of the variables, sorted.
fn variable_names(source: &str, tokens: &Tokens) -> Result<Vec<String>> {
    let mut seen = FxHashSet::default();
    for span in tokens.names() {
        seen.insert(plain_name(span.of(source)));
        if seen.len() > VARIABLES {
            return Err(Fault::PastLimit(Limit::Variables, span));
        }
    }
    let mut names: Vec<String> = seen.into_iter().map(String::from).collect();
    names.sort();
    Ok(names)
}
