//! Judges which pieces of scaffolding a program can do without.

use std::collections::{BTreeMap, BTreeSet};

use super::find::{Kind, Piece};
use crate::diagnostic::{Edit, Span};
use crate::syntax::advice::outline::Outline;
use crate::syntax::read::tokens::Rule;
use crate::syntax::read::{self, Reading};
use crate::syntax::words::plain_name;

/// The text with WHILE in place of each piece, which shows where in the program the pieces are.
pub struct StandIn {
    /// The offset there of each piece.
    offsets: Vec<usize>,
    /// `None` if that text has an error of its own.
    pub outline: Option<Outline>,
    first_header: Option<usize>,
    /// Where each variable is first written, and last assigned.
    first_use: BTreeMap<String, usize>,
    last_assignment: BTreeMap<String, usize>,
}

impl StandIn {
    pub fn new(source: &str, pieces: &[Piece]) -> Self {
        let edits: Vec<Edit> = pieces.iter().map(|piece| stand_in_for(source, piece)).collect();
        let mut offsets = Vec::new();
        let mut text = String::new();
        let mut copied = 0;
        for edit in &edits {
            text += &source[copied..edit.span.start];
            offsets.push(text.len());
            text += &edit.text;
            copied = edit.span.end;
        }
        text += &source[copied..];

        let Reading { tokens, result } = read::text(&text);
        let mut first_use = BTreeMap::new();
        let mut last_assignment = BTreeMap::new();
        for token in &tokens.code {
            // What follows an error is not known to be WHILE, so a stray word may be a variable too.
            if matches!(token.rule, Rule::target | Rule::variable | Rule::stray) {
                let name = plain_name(token.span.of(&text)).into_owned();
                if token.rule == Rule::target {
                    last_assignment.insert(name.clone(), token.span.start);
                }
                first_use.entry(name).or_insert(token.span.start);
            }
        }
        let header =
            tokens.code.iter().find(|token| matches!(token.rule, Rule::if_word | Rule::while_word));
        Self {
            offsets,
            outline: result.ok().map(|(program, _)| Outline::of(&program)),
            first_header: header.map(|token| token.span.start),
            first_use,
            last_assignment,
        }
    }

    /// For each piece, whether the program means the same without it.
    pub fn can_go(&self, source: &str, pieces: &[Piece]) -> Vec<bool> {
        let name = |span: &Span| plain_name(span.of(source)).into_owned();
        let mut last_read = BTreeMap::new();
        for (index, piece) in pieces.iter().enumerate() {
            last_read.extend(piece.read.iter().map(|span| (name(span), index)));
        }
        let mut declared = BTreeSet::new();
        let mut read = BTreeSet::new();
        let mut can_go = Vec::new();
        for (index, (piece, &offset)) in pieces.iter().zip(&self.offsets).enumerate() {
            let is_new = |name: &String| self.first_use.get(name).is_none_or(|&at| at >= offset);
            let is_final = |name: String| {
                self.last_assignment.get(&name).is_none_or(|&at| at < offset)
                    && last_read.get(&name).is_none_or(|&at| at < index)
            };
            let runs_once = match &self.outline {
                Some(outline) => outline.is_outermost(offset),
                None => self.first_header.is_none_or(|header| offset < header),
            };
            // A second declaration of a name makes a second variable.
            let declares_anew =
                piece.declared.iter().map(name).all(|name| is_new(&name) && declared.insert(name));
            let reads_anew =
                piece.read.iter().map(name).all(|name| is_new(&name) && read.insert(name));
            let prints_result =
                runs_once && self.outline.is_some() && piece.printed.iter().map(name).all(is_final);
            can_go.push(match piece.kind {
                Kind::Header | Kind::FullStop | Kind::Results => true,
                Kind::Declaration if piece.read.is_empty() => declares_anew,
                Kind::Declaration | Kind::Input => declares_anew && reads_anew && runs_once,
                Kind::Output => prints_result || (runs_once && piece.printed.is_empty()),
                Kind::Return => {
                    prints_result && self.outline.as_ref().is_some_and(|all| all.ends_by(offset))
                }
            });
        }
        can_go
    }

    /// The variables at `names` that the program still has without its scaffolding, each once.
    pub fn variables<'a>(
        &self,
        source: &str,
        names: impl Iterator<Item = &'a Span>,
    ) -> Vec<String> {
        let mut seen = BTreeSet::new();
        names
            .map(|span| plain_name(span.of(source)).into_owned())
            .filter(|name| self.first_use.contains_key(name) && seen.insert(name.clone()))
            .collect()
    }
}

/// The assignments that are left of a declaration.
pub fn assignments(source: &str, piece: &Piece) -> String {
    let assignment = |(name, value): &(Span, Span)| name.of(source).to_owned() + value.of(source);
    piece.assignments.iter().map(assignment).collect::<Vec<_>>().join("; ")
}

/// Puts WHILE in place of `piece`: its assignments, or a `skip` that keeps the columns after it.
pub fn stand_in_for(source: &str, piece: &Piece) -> Edit {
    let width = piece.span.of(source).chars().count();
    let text = match piece.kind {
        Kind::Header | Kind::FullStop => String::new(),
        _ if piece.assignments.is_empty() => {
            "skip".to_owned() + &" ".repeat(width.saturating_sub(4))
        }
        _ => assignments(source, piece),
    };
    Edit::new(piece.span, text)
}
