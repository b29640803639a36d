//! Finds the headers, declarations, inputs, outputs and full stops of a text.

use pest::Parser;
use pest::iterators::Pair;

use crate::diagnostic::Span;
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::{self, Tokens};
use crate::syntax::words::is_input_word;

#[derive(pest_derive::Parser)]
#[grammar = "syntax/advice/scaffolding/grammar.pest"]
struct Grammar;

/// The grammar is tried at this many places, on this many characters each, whatever the length of the text.
const MOST_PIECES: usize = 200;
const LONGEST_PIECE: usize = 500;

/// What a piece of scaffolding is.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Header,
    Declaration,
    Input,
    Output,
    /// `Output: y`, which names the results wherever it stands.
    Results,
    /// An output that also ends the program.
    Return,
    FullStop,
}

/// One piece of scaffolding. Its variables are given by where their names are written.
pub struct Piece {
    pub kind: Kind,
    pub span: Span,
    pub declared: Vec<Span>,
    pub read: Vec<Span>,
    pub printed: Vec<Span>,
    /// The name and the `= value` of each declared variable that is given one.
    pub assignments: Vec<(Span, Span)>,
    /// What a value is read from, such as `input()`.
    pub source: Option<Span>,
}

impl Piece {
    fn new(kind: Kind, span: Span) -> Self {
        let (declared, read, printed, assignments) = Default::default();
        Self { kind, span, declared, read, printed, assignments, source: None }
    }
}

/// The pieces of `source`, in order.
pub fn all(source: &str, tokens: &Tokens) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    let starts = Cursor::new(source, &tokens.code, 0).everywhere().filter(may_start_piece);
    for cursor in starts.take(MOST_PIECES) {
        if pieces.last().is_none_or(|last| last.span.end <= cursor.peek().span.start) {
            pieces.extend(at(&cursor));
        }
    }
    pieces
}

/// Whether the next token is a full stop, or stands where a statement may and is not plain WHILE.
fn may_start_piece(cursor: &Cursor) -> bool {
    use tokens::Rule::*;
    let text = |distance: isize| cursor.text(cursor.look(distance).span);
    let is_foreign = match cursor.peek().rule {
        stray => true,
        // The longest way to the word is that of `[x = int(in.nextInt())]`.
        target | block_open => (2..=7).map(text).any(|name| name == "?" || is_input_word(name)),
        _ => false,
    };
    let before = cursor.previous().rule;
    let follows_header = cursor.previous().may_end_header();
    let follows_statement =
        matches!(before, semicolon | group_close | end | while_closer | if_closer);
    let follows_opening = matches!(before, group_open | begin | dollar);
    let follows_a_break = follows_header || follows_statement || follows_opening;
    is_foreign && (follows_a_break || cursor.at_new_line() || text(0) == ".")
}

/// The piece that starts with the next token.
pub fn at(cursor: &Cursor) -> Option<Piece> {
    use tokens::Rule::EOI;
    if !may_start_piece(cursor) {
        return None;
    }
    let token = cursor.peek();
    if cursor.text(token.span) == "." {
        let next = cursor.look(1);
        let ends_line = next.rule == EOI || cursor.line_break_between(token, next);
        let is_alone = cursor.text(cursor.previous().span) != "." && cursor.previous().rule != EOI;
        return (ends_line && is_alone).then(|| Piece::new(Kind::FullStop, token.span));
    }
    let rest = &cursor.source[token.span.start..];
    let text = &rest[..rest.char_indices().nth(LONGEST_PIECE).map_or(rest.len(), |cut| cut.0)];
    let statement = Grammar::parse(Rule::start, text).ok()?.next()?;
    let is_cut_short =
        text.len() < rest.len() && text[statement.as_span().end()..].trim().is_empty();
    piece(statement, token.span.start).filter(|_| !is_cut_short)
}

/// What the grammar has matched at the offset `start`, unless it is plain WHILE after all.
fn piece(statement: Pair<Rule>, start: usize) -> Option<Piece> {
    let span_of =
        |pair: &Pair<Rule>| Span::new(start + pair.as_span().start(), start + pair.as_span().end());
    let whole = span_of(&statement);
    let body = statement.into_inner().next()?;
    let kind = match body.as_rule() {
        Rule::header => Kind::Header,
        Rule::input => Kind::Input,
        Rule::output => Kind::Output,
        Rule::results => Kind::Results,
        _ => Kind::Declaration,
    };
    let mut piece = Piece::new(kind, whole);
    let mut declares = false;
    let mut declarator = Span::default();
    for part in body.into_inner().flatten() {
        let span = span_of(&part);
        match part.as_rule() {
            Rule::declarer => declares = true,
            Rule::whole_type => {
                declares = true;
                declarator.start = span.end;
            }
            Rule::declarator => declarator = span,
            Rule::declared => {
                piece.declared.push(span);
                declarator.start = span.end;
            }
            Rule::read_name => piece.read.push(span),
            Rule::printed => piece.printed.push(span),
            Rule::return_word => piece.kind = Kind::Return,
            Rule::source if is_input(&part) => {
                piece.read.extend(piece.declared.last());
                piece.source = Some(span);
            }
            Rule::source | Rule::value => {
                piece.assignments.push((*piece.declared.last()?, declarator))
            }
            _ => {}
        }
    }
    (declares || kind != Kind::Declaration).then_some(piece)
}

/// Whether a `source` of the grammar is `?` or calls a word such as `input`.
fn is_input(source: &Pair<Rule>) -> bool {
    source.clone().into_inner().all(|callee| is_input_word(callee.as_str()))
}
