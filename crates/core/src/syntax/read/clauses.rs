//! Reads tokens as a row of clauses.

use super::clause::{Clause, ClauseKind};
use super::cursor::Cursor;
use super::expression::{self, variable};
use super::fault::{Expected, Result};
use super::tokens::Rule;
use crate::syntax::builder::WrittenBlock;
use crate::syntax::lines::Places;
use crate::syntax::tree::{Block, Written};

/// The clauses from `cursor` on, and the blocks of those that have one. `names` are the sorted
/// variables, and `label_name` names a written label.
pub fn read(
    cursor: Cursor,
    names: &[String],
    label_name: fn(&str) -> String,
) -> Result<(Vec<Clause>, Vec<WrittenBlock>)> {
    let places = Places::new(cursor.source);
    let mut reader = ClauseReader { cursor, names, label_name, places, blocks: Vec::new() };
    let mut clauses = Vec::new();
    let dollar = reader.cursor.take(Rule::dollar);
    loop {
        match (reader.cursor.peek().rule, dollar) {
            (Rule::EOI, None) => break,
            (Rule::EOI, Some(open)) => {
                return Err(reader.cursor.expected(Expected::ClosingBracket { open }));
            }
            (Rule::dollar, Some(_)) if reader.cursor.look(1).rule == Rule::EOI => break,
            _ => clauses.push(reader.clause()?),
        }
    }
    Ok((clauses, reader.blocks))
}

struct ClauseReader<'a> {
    cursor: Cursor<'a>,
    names: &'a [String],
    label_name: fn(&str) -> String,
    places: Places<'a>,
    blocks: Vec<WrittenBlock>,
}

impl ClauseReader<'_> {
    fn clause(&mut self) -> Result<Clause> {
        let first = self.cursor.peek();
        let starts_line = self.cursor.at_new_line();
        let place = self.places.at(first.span.start);
        let kind = match first.rule {
            Rule::target | Rule::skip | Rule::block_open => ClauseKind::Elementary,
            Rule::if_word => ClauseKind::If,
            Rule::while_word => ClauseKind::While,
            Rule::else_word => ClauseKind::Else,
            Rule::group_open => ClauseKind::Open,
            Rule::group_close => ClauseKind::Close,
            Rule::begin => ClauseKind::Begin,
            Rule::end => ClauseKind::End,
            Rule::while_closer => ClauseKind::EndWhile,
            Rule::if_closer => ClauseKind::EndIf,
            Rule::semicolon => ClauseKind::Semicolon,
            _ => return Err(self.cursor.expected(Expected::Statement)),
        };
        let mut line_margin = place.indent;
        match kind {
            ClauseKind::Elementary => {
                self.block(Self::elementary)?;
                if !(self.cursor.at_statement_end() || self.cursor.at_new_line()) {
                    return Err(self.cursor.expected(Expected::StatementEnd));
                }
            }
            ClauseKind::If | ClauseKind::While => {
                line_margin = self.header(kind)?.unwrap_or(line_margin);
            }
            // A row of `;` is one clause, so that a long one is not walked again for every body.
            ClauseKind::Semicolon => while self.cursor.take(Rule::semicolon).is_some() {},
            _ => {
                self.cursor.advance();
            }
        }
        let has_colon = self.cursor.take(Rule::colon).is_some();
        let span = first.span.to(self.cursor.previous().span);
        Ok(Clause {
            kind,
            span,
            first_token: first.span,
            place,
            starts_line,
            has_colon,
            line_margin,
        })
    }

    /// Reads a block with `content`, and any brackets and label round it.
    fn block(&mut self, content: impl FnOnce(&mut Self) -> Result<Block>) -> Result<()> {
        let open = self.cursor.take(Rule::block_open);
        let first = self.cursor.peek().span;
        let block = content(self)?;
        let inner = first.to(self.cursor.previous().span);
        let mut found =
            WrittenBlock { block, label: None, written: Written::Bare, span: inner, inner };
        if let Some(open) = open {
            if self.cursor.take(Rule::block_close).is_none() {
                return Err(self.cursor.expected(Expected::ClosingBracket { open }));
            }
            found.label = self
                .cursor
                .take(Rule::label)
                .map(|label| (self.label_name)(self.cursor.text(label)));
            found.written =
                if found.label.is_some() { Written::Labelled } else { Written::Bracketed };
            found.span = open.to(self.cursor.previous().span);
        }
        self.blocks.push(found);
        Ok(())
    }

    /// Reads an assignment or a skip.
    fn elementary(&mut self) -> Result<Block> {
        let first = self.cursor.advance();
        if first.rule != Rule::target {
            return Ok(Block::Skip);
        }
        let target = variable(&self.cursor, self.names, first.span)?;
        self.cursor.take(Rule::becomes);
        let value = expression::read(&mut self.cursor, self.names)?;
        Ok(Block::Assign(target, value.into_assigned_number(&self.cursor)?))
    }

    /// Reads `if b then` or `while b do`. Gives the indentation of the `then` or `do` if it starts a line.
    fn header(&mut self, kind: ClauseKind) -> Result<Option<usize>> {
        let header = self.cursor.advance().span;
        let mut bracketed = self.cursor.peek().rule == Rule::block_open;
        self.block(|reader| {
            let test = expression::read(&mut reader.cursor, reader.names)?;
            bracketed |= test.bracketed;
            Ok(Block::Test(test.into_test(&reader.cursor)?))
        })?;
        self.cursor.take(Rule::test_close);
        let (rule, keyword) =
            if kind == ClauseKind::If { (Rule::then_word, "then") } else { (Rule::do_word, "do") };
        let next = self.cursor.peek();
        let starts_line = self.cursor.at_new_line();
        if self.cursor.take(rule).is_some() {
            return Ok(starts_line.then(|| self.places.at(next.span.start).indent));
        }
        let optional = bracketed || next.rule == Rule::colon || self.cursor.text(next.span) == "{";
        let is_swapped_do = kind == ClauseKind::While
            && next.rule == Rule::while_closer
            && self.cursor.text(next.span).eq_ignore_ascii_case("od")
            && !starts_line;
        let starts_no_body = matches!(next.rule, Rule::then_word | Rule::do_word | Rule::stray);
        if !optional || starts_no_body || is_swapped_do {
            return Err(self.cursor.expected(Expected::BodyKeyword { header, keyword, optional }));
        }
        Ok(None)
    }
}
