//! Reads text as a program: text → clauses → their layout → pairs of clauses → tree.
//!
//! | Stage | File | What it gives |
//! | --- | --- | --- |
//! | Parsing | `grammar.pest`, `tokens.rs`, `clauses.rs`, `expression.rs` | For any text at all, its tokens and its clauses, such as `x := 1`, `while b do`, `else`, `(` and `od` |
//! | Layout | `layout.rs`, `names.rs` | Where each clause stands in its line, and its variables |
//! | Pairs | `pairing.rs` | What each bracket, closer and `else` belongs to |
//! | Tree | `nesting.rs` | The statements, with their labels |
//!
//! `soft_hyphens.rs` and `assertions.rs` find what the grammar must not see, and `retokenise.rs` saves
//! parsing all of an edited text again.
//!
//! A stage that cannot go on gives a [`fault::Fault`]. A reading that the writer may not have meant
//! gives a [`guess::Guess`]. Both are plain data: no sentence for a student is written here.

pub mod assertions;
pub mod clause;
mod clauses;
mod colours;
pub mod cursor;
mod double_meanings;
mod expression;
pub mod fault;
pub mod guess;
mod layout;
pub mod lookalikes;
mod names;
mod nesting;
mod pairing;
mod retokenise;
mod soft_hyphens;
pub mod tokens;

pub use self::colours::Colour;
use self::fault::{Fault, Limit, Result};
use self::guess::{Assertion, Guess};
pub use self::retokenise::Earlier;
use self::tokens::Rule;
pub use self::tokens::{Tokens, arithmetic};
use crate::diagnostic::{Edit, Span};
use crate::limits::LABELS;
use crate::syntax::builder::Builder;
use crate::syntax::tree::Program;
use crate::syntax::words::{SOFT_HYPHEN, plain_label, written_label};

/// The tokens of a text, and its program with the guesses that went into it.
pub struct Reading {
    pub tokens: Tokens,
    pub result: Result<(Program, Vec<Guess>)>,
}

/// Reads `source`.
pub fn text(source: &str) -> Reading {
    edited_text(source, None)
}

/// The same, which is quicker if `source` is much like an `earlier` text.
pub fn edited_text(source: &str, earlier: Option<Earlier>) -> Reading {
    let (tokens, assertions) = tokens_and_assertions(source, earlier);
    let mut result = program(source, &tokens, written_label);
    if let Ok((_, guesses)) = &mut result {
        let minuses = soft_hyphen_tokens(source, &tokens);
        if !minuses.is_empty() {
            guesses.push(Guess::SoftHyphensAsMinus(minuses));
        }
        if !assertions.is_empty() {
            guesses.push(Guess::Assertions(assertions));
        }
    } else if let Some(reading) = fall_back(source, &tokens, assertions) {
        return reading;
    }
    Reading { tokens, result }
}

/// Reads `source` as release 1 did, where the `_` of `[skip]_1` is a part of the label.
pub fn as_release_1(source: &str) -> Result<Program> {
    let label_name = |written: &str| {
        let is_one_word = written.starts_with('_') && !written.contains('{');
        if is_one_word { plain_label(written) } else { written_label(written) }
    };
    Ok(program(source, &literal_tokens(source), label_name)?.0)
}

/// The tokens of `source` if all braces hold statements, and every soft hyphen is a space.
fn literal_tokens(source: &str) -> Tokens {
    let spaces: Vec<Edit> = soft_hyphens::all(source).map(|span| Edit::new(span, " ")).collect();
    Tokens::after_edits(source, &spaces)
}

/// The literal reading of a text whose `tokens` and `assertions` make no program, with a guess for
/// each difference. It keeps the programs in stored links readable.
fn fall_back(source: &str, tokens: &Tokens, assertions: Vec<Assertion>) -> Option<Reading> {
    let mut differences = Vec::new();
    if !assertions.is_empty() {
        differences.push(Guess::BracesAsStatements(assertions));
    }
    let hyphens: Vec<Span> =
        soft_hyphens::all(source).filter(|hyphen| !is_in_comment(tokens, *hyphen)).collect();
    if !hyphens.is_empty() {
        differences.push(Guess::SoftHyphensAsSpace(hyphens));
    }
    if differences.is_empty() {
        return None;
    }
    let tokens = literal_tokens(source);
    let (program, mut guesses) = program(source, &tokens, written_label).ok()?;
    guesses.extend(differences);
    Some(Reading { tokens, result: Ok((program, guesses)) })
}

fn is_in_comment(tokens: &Tokens, span: Span) -> bool {
    let next = tokens.comments.partition_point(|comment| comment.end <= span.start);
    tokens.comments.get(next).is_some_and(|comment| comment.start <= span.start)
}

/// The tokens of `source`, with hyphenated words joined and each assertion as a comment.
fn tokens_and_assertions(source: &str, earlier: Option<Earlier>) -> (Tokens, Vec<Assertion>) {
    let mut edits = soft_hyphens::joins(source);
    let earlier = earlier.filter(|_| edits.is_empty());
    let spliced = earlier.and_then(|earlier| retokenise::after_edit(source, earlier));
    let tokens = spliced.unwrap_or_else(|| Tokens::after_edits(source, &edits));
    let can_assert = source.contains('{') && assertions::assigns_with_colon(source, &tokens.code);
    let assertions = if can_assert { assertions::find(source, &tokens.code) } else { Vec::new() };
    if assertions.is_empty() {
        return (tokens, assertions);
    }
    edits.retain(|join| {
        let next = assertions.partition_point(|assertion| assertion.span.end <= join.span.start);
        assertions.get(next).is_none_or(|assertion| join.span.start < assertion.span.start)
    });
    edits.extend(assertions.iter().map(|assertion| Edit::new(assertion.span, "/**/")));
    edits.sort_by_key(|edit| edit.span.start);
    (Tokens::after_edits(source, &edits), assertions)
}

/// The soft hyphens that are read as a minus.
fn soft_hyphen_tokens(source: &str, tokens: &Tokens) -> Vec<Span> {
    if source.is_ascii() {
        return Vec::new();
    }
    let minuses = tokens.code.iter().filter(|token| token.rule == Rule::minus);
    let spans = minuses.map(|minus| minus.span);
    spans.filter(|span| span.of(source).starts_with(SOFT_HYPHEN)).collect()
}

/// The program that `tokens` spell, and the guesses that went into it. `label_name` names a written label.
fn program(
    source: &str,
    tokens: &Tokens,
    label_name: fn(&str) -> String,
) -> Result<(Program, Vec<Guess>)> {
    check_last_comment_ends(source, tokens)?;
    let names = names::sorted(source, tokens)?;
    let (clauses, blocks) = layout::place(source, tokens, &names, label_name)?;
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
    for (opening, closing) in [("/*", "*/"), ("(*", "*)")] {
        if last.of(source).strip_prefix(opening).is_some_and(|rest| !rest.ends_with(closing)) {
            let opening = Span::sized(last.start, opening.len());
            return Err(Fault::UnclosedComment { opening, closing });
        }
    }
    Ok(())
}
