//! The fix that takes the scaffolding off a program, as far as that leaves its meaning alone.

use std::collections::BTreeSet;

use super::find::{Kind, Piece};
use super::stand_in::{StandIn, assignments, stand_in_for};
use super::wording::title;
use crate::diagnostic::{Edit, Fix, Span, apply};
use crate::syntax::advice::outline::Outline;
use crate::syntax::lines::{is_line_break, rest_of_line};
use crate::syntax::read;
use crate::syntax::read::tokens::{Rule, Tokens};

/// The fix that takes off those of `pieces` that can go, if one of them is at `offset`.
pub fn fix(source: &str, tokens: &Tokens, mut pieces: Vec<Piece>, offset: usize) -> Option<Fix> {
    drop_plain_assignments(source, tokens, &mut pieces);
    let stand_in = StandIn::new(source, &pieces);
    let can_go = stand_in.can_go(source, &pieces);
    let (going, staying): (Vec<_>, Vec<_>) = pieces.iter().zip(can_go).partition(|(_, goes)| *goes);
    let going: Vec<&Piece> = going.into_iter().map(|(piece, _)| piece).collect();
    if !going.iter().any(|piece| piece.span.start <= offset && offset < piece.span.end) {
        return None;
    }
    let edits = removals(source, &going);

    // Taking a statement out can leave a body empty, or move the column that decides where one ends.
    if let Some(outline) = &stand_in.outline {
        let mut trial = edits.clone();
        trial.extend(staying.iter().map(|(piece, _)| stand_in_for(source, piece)));
        trial.sort_by_key(|edit| edit.span.start);
        let (mended, _) = read::text(&apply(source, &trial)).result.ok()?;
        if !outline.has_shape_of(&Outline::of(&mended)) {
            return None;
        }
    }

    let start_state = stand_in.variables(source, going.iter().flat_map(|piece| &piece.read));
    let live_at_end = stand_in.variables(source, going.iter().flat_map(|piece| &piece.printed));
    let title = title(&going, &start_state, &live_at_end);
    Some(Fix { title, edits, start_state, live_at_end, ..Fix::default() })
}

/// Leaves out each `x := input` whose `input` is a variable that gets a value somewhere.
fn drop_plain_assignments(source: &str, tokens: &Tokens, pieces: &mut Vec<Piece>) {
    let targets = tokens.code.iter().filter(|token| token.rule == Rule::target);
    let introduced = pieces.iter().flat_map(|piece| piece.declared.iter().chain(&piece.read));
    let variables: BTreeSet<&str> =
        targets.map(|token| &token.span).chain(introduced).map(|name| name.of(source)).collect();
    pieces.retain(|piece| piece.source.is_none_or(|word| !variables.contains(word.of(source))));
}

/// Takes out each of `pieces` with its `;`, and with its line if nothing else is on that.
fn removals(source: &str, pieces: &[&Piece]) -> Vec<Edit> {
    let is_blank = |c: char| c.is_whitespace() && !is_line_break(c);
    let after_blanks =
        |offset: usize| source.len() - source[offset..].trim_start_matches(is_blank).len();
    let mut edits: Vec<Edit> = Vec::new();
    for piece in pieces {
        if !piece.assignments.is_empty() {
            edits.push(Edit::new(piece.span, assignments(source, piece)));
            continue;
        }
        let mut span = Span::new(piece.span.start, after_blanks(piece.span.end));
        let has_semicolon = source[span.end..].starts_with(';');
        if has_semicolon {
            span.end = after_blanks(span.end + 1);
        }
        if let Some(last) = edits.pop_if(|last| last.text.is_empty() && last.span.end == span.start)
        {
            span.start = last.span.start;
        }
        if source[span.end..].chars().next().is_none_or(is_line_break) {
            let floor = edits.last().map_or(0, |last| last.span.end);
            span.start = source[..span.start].trim_end_matches(is_blank).len().max(floor);
            if source[..span.start].chars().next_back().is_none_or(is_line_break) {
                span.end = next_line(source, span.end);
            }
        }
        // The last statement takes with it the `;` before it.
        let before = source[..span.start].trim_end();
        let is_last = source[span.end..].trim_start().is_empty() && piece.kind != Kind::FullStop;
        let is_untouched = edits.last().is_none_or(|last| last.span.end < before.len());
        if is_last && !has_semicolon && before.ends_with(';') && is_untouched {
            edits.push(Edit::remove(Span::sized(before.len() - 1, 1)));
        }
        edits.push(Edit::remove(span));
    }
    edits
}

/// The offset where the line after that of `offset` starts.
fn next_line(source: &str, offset: usize) -> usize {
    let line_end = offset + rest_of_line(source, offset).len();
    let rest = &source[line_end..];
    line_end
        + if rest.starts_with("\r\n") { 2 } else { rest.chars().next().map_or(0, char::len_utf8) }
}
