//! Tries each fix before it is offered, by reading the text that it would make.
//!
//! Fixes are written to be right, but layout can defeat them: one added bracket moves the column that
//! decided where another body ends. A fix that fails its trial is not offered.

use std::mem::discriminant;

use super::outline::Outline;
use crate::diagnostic::{Edit, Fix, Intent, Problem, Span, apply};
use crate::syntax::lines::is_line_break;
use crate::syntax::read;
use crate::syntax::read::fault::{Expected, Fault};
use crate::syntax::read::tokens::{Rule, Token, Tokens};
use crate::syntax::tree::Program;

/// The trials for one text read this many bytes at most, so that typing in a long one stays quick.
const MOST_BYTES: usize = 32 * 1024;

/// Drops each fix of `warnings` that would leave no program, or another than it is meant to.
pub fn drop_failing_for_warnings(source: &str, program: &Program, warnings: &mut [Problem]) {
    let mut trials_left = MOST_BYTES / source.len().max(1);
    for warning in warnings {
        warning.fixes.retain(|fix| {
            if trials_left == 0 {
                return true;
            }
            trials_left -= 1;
            gives_what_is_meant(source, program, fix)
        });
    }
}

fn gives_what_is_meant(source: &str, program: &Program, fix: &Fix) -> bool {
    let Ok((fixed, _)) = read::text(&apply(source, &fix.edits)).result else { return false };
    match fix.intent {
        Intent::Change => true,
        Intent::KeepReading => fixed == *program,
        Intent::Regroup(moved) => Outline::of(program).differs_just_in(&Outline::of(&fixed), moved),
    }
}

/// Drops each fix of the `error` for `fault` that would cause another error.
pub fn drop_failing_for_error(source: &str, tokens: &Tokens, fault: &Fault, error: &mut Problem) {
    if source.len() <= MOST_BYTES {
        error.fixes.retain(|fix| !causes_error(source, tokens, fault, fix));
    }
}

/// Whether `fix`, for the `fault` in `source`, leads to an error that was not waiting in the text.
fn causes_error(source: &str, tokens: &Tokens, fault: &Fault, fix: &Fix) -> bool {
    // A fix that rewrites all of the text brings to light the errors that were in it.
    let Some(first) = fix.edits.first().filter(|edit| edit.span.of(source) != source) else {
        return false;
    };
    let fixed = apply(source, &fix.edits);
    let reading = read::text(&fixed);
    let Err(next) = &reading.result else { return false };
    let written = Span::sized(first.span.start, first.text.len());
    match (stop_in_clauses(tokens, fault), stop_in_clauses(&reading.tokens, next)) {
        (None, Some(_)) => true,
        // With all clauses read, only another fault of the same kind can have been waiting.
        (None, None) => {
            discriminant(next) != discriminant(fault) || is_about(&fixed, next, written)
        }
        // Clauses are read from left to right, so the reader must get beyond the place where it stopped.
        (Some(stop), Some(next_stop)) => {
            let stretch = Span::new(offset_after(&fix.edits, stop).max(written.end), next_stop);
            let is_at_statement =
                matches!(next, Fault::Unexpected { expected: Expected::Statement, .. });
            let is_on_later_line = stretch.of(&fixed).contains(is_line_break);
            !(reads_on(&fixed, &reading.tokens, stretch) || (is_at_statement && is_on_later_line))
        }
        (Some(_), None) => {
            let unclosed = unclosed_brackets(&fixed, &reading.tokens);
            let unbalances = unclosed != 0 && unclosed != unclosed_brackets(source, tokens);
            unbalances || is_about(&fixed, next, written)
        }
    }
}

/// Where the text at `offset` is after `edits`, or the end of what replaces it.
fn offset_after(edits: &[Edit], offset: usize) -> usize {
    let before = || edits.iter().take_while(|edit| edit.span.start <= offset);
    let removed: usize = before().map(|edit| edit.span.end.min(offset) - edit.span.start).sum();
    offset - removed + before().map(|edit| edit.text.len()).sum::<usize>()
}

/// Whether `stretch` holds a word, a number or a `;`, or ends at a symbol that would stop the reader anywhere.
fn reads_on(text: &str, tokens: &Tokens, stretch: Span) -> bool {
    let mut from_start = tokens.code.iter().skip_while(|token| token.span.start < stretch.start);
    from_start.any(|Token { rule, span }| {
        let is_word = span.end <= stretch.end
            && (*rule == Rule::semicolon || span.of(text).contains(char::is_alphanumeric));
        let is_foreign =
            span.start == stretch.end && *rule == Rule::stray && !span.of(text).is_ascii();
        is_word || is_foreign
    })
}

/// How many more round brackets and braces open than close.
fn unclosed_brackets(text: &str, tokens: &Tokens) -> isize {
    let step = |token: &Token| match token.span.of(text) {
        "(" | "{" => 1,
        ")" | "}" => -1,
        _ => 0,
    };
    tokens.code.iter().map(step).sum()
}

/// The offset of `fault`, if it was met in reading the clauses.
fn stop_in_clauses(tokens: &Tokens, fault: &Fault) -> Option<usize> {
    Some(match *fault {
        Fault::Unexpected { position, expected } => match expected {
            Expected::Test { found } | Expected::Number { found, .. } => found.start,
            _ => {
                tokens
                    .code
                    .get(position..)?
                    .iter()
                    .find(|token| token.rule != Rule::missing)?
                    .span
                    .start
            }
        },
        Fault::KeywordAsName(span) | Fault::NotAName(span) => span.start,
        Fault::UnclosedComment { opening, .. } => opening.start,
        Fault::ChainedComparison { whole, .. } => whole.start,
        _ => return None,
    })
}

/// Whether a `fault` in pairing or nesting the clauses of `text` involves what is at `written`.
fn is_about(text: &str, fault: &Fault, written: Span) -> bool {
    let touches = |span: Span| span.start < written.end && written.start < span.end;
    match *fault {
        Fault::ClosesNothing { closer: span, .. }
        | Fault::ElseWithoutIf(span)
        | Fault::NotIndented(span)
        | Fault::NeverClosed { open: span } => touches(span),
        Fault::MismatchedBrackets { open, close } => touches(open) || touches(close),
        Fault::AmbiguousCloser { closer, inner, outer } => {
            touches(closer) || touches(inner) || touches(outer)
        }
        Fault::MissingBody { after, .. } => {
            text.get(after.end..written.start).is_some_and(|gap| gap.trim().is_empty())
        }
        Fault::LabelClash(ref clash) => touches(clash.first) || touches(clash.second),
        Fault::NoStatement => true,
        _ => false,
    }
}
