//! Reads tokens as clauses: the flat pieces that statements are made of.

use super::cursor::Cursor;
use super::expression::{Expression, variable};
use super::lines::{Place, Places};
use super::slips;
use super::tokens::Rule;
use super::tree::{Block, Written};
use super::words::plain_label;
use crate::diagnostic::{Problem, Result, Span};

/// A block as it stands in the text.
pub(super) struct WrittenBlock {
    pub block: Block,
    pub label: Option<String>,
    pub written: Written,
    pub span: Span,
    pub inner: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Elementary,
    /// `if b then`
    If,
    /// `while b do`
    While,
    Else,
    /// `(` or `{`
    Open,
    Close,
    Begin,
    End,
    /// `od` and its kin
    EndWhile,
    /// `fi` and its kin
    EndIf,
    Semicolon,
}

impl Kind {
    pub fn starts_statement(self) -> bool {
        matches!(self, Self::Elementary | Self::If | Self::While | Self::Open | Self::Begin)
    }

    pub fn opens_group(self) -> bool {
        matches!(self, Self::Open | Self::Begin)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Clause {
    pub kind: Kind,
    pub span: Span,
    /// Its first token.
    pub word: Span,
    pub place: Place,
    pub starts_line: bool,
    /// It ends with Python's `:`.
    pub colon: bool,
    /// The indentation that a body on the following lines is measured against.
    pub line_margin: usize,
}

/// The clauses of a text, and the blocks of those that have one.
pub(super) fn read(cursor: Cursor) -> Result<(Vec<Clause>, Vec<WrittenBlock>)> {
    let mut reader = Reader { places: Places::new(cursor.source), cursor, blocks: Vec::new() };
    let mut clauses = Vec::new();
    let dollar = reader.cursor.take(Rule::dollar);
    loop {
        match (reader.cursor.peek().rule, dollar) {
            (Rule::EOI, None) => break,
            (Rule::EOI, Some(open)) => {
                return Err(slips::unclosed(&reader.cursor, open, reader.cursor.text(open)));
            }
            (Rule::dollar, Some(_)) if reader.cursor.look(1).rule == Rule::EOI => break,
            _ => clauses.push(reader.clause()?),
        }
    }
    Ok((clauses, reader.blocks))
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    places: Places<'a>,
    blocks: Vec<WrittenBlock>,
}

impl Reader<'_> {
    fn clause(&mut self) -> Result<Clause> {
        let first = self.cursor.peek();
        let starts_line = self.cursor.at_new_line();
        let place = self.places.at(first.span.start);
        let kind = match first.rule {
            Rule::target | Rule::skip | Rule::block_open => Kind::Elementary,
            Rule::if_word => Kind::If,
            Rule::while_word => Kind::While,
            Rule::else_word => Kind::Else,
            Rule::group_open => Kind::Open,
            Rule::group_close => Kind::Close,
            Rule::begin => Kind::Begin,
            Rule::end => Kind::End,
            Rule::while_closer => Kind::EndWhile,
            Rule::if_closer => Kind::EndIf,
            Rule::semicolon => Kind::Semicolon,
            _ => return Err(slips::not_a_statement(&self.cursor)),
        };
        let mut line_margin = place.indent;
        if kind == Kind::Elementary {
            self.block(Self::elementary)?;
            self.expect_statement_end()?;
        } else {
            self.cursor.advance();
        }
        if matches!(kind, Kind::If | Kind::While) {
            line_margin = self.header(kind)?.unwrap_or(line_margin);
        }
        // A row of `;` is one clause, so that a long one is not walked again for every body.
        while kind == Kind::Semicolon && self.cursor.take(Rule::semicolon).is_some() {}
        let colon = self.cursor.take(Rule::colon).is_some();
        let span = first.span.to(self.cursor.previous().span);
        Ok(Clause { kind, span, word: first.span, place, starts_line, colon, line_margin })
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
            self.cursor
                .take(Rule::block_close)
                .ok_or_else(|| slips::unclosed(&self.cursor, open, "]"))?;
            found.label =
                self.cursor.take(Rule::label).map(|label| plain_label(self.cursor.text(label)));
            found.written =
                if found.label.is_some() { Written::Labelled } else { Written::Bracketed };
            found.span = open.to(self.cursor.previous().span);
        }
        self.blocks.push(found);
        Ok(())
    }

    fn elementary(&mut self) -> Result<Block> {
        let Some(target) = self.cursor.take(Rule::target) else {
            self.cursor.advance();
            return Ok(Block::Skip);
        };
        let target = variable(&self.cursor, target)?;
        self.cursor.advance();
        let value = Expression::read(&mut self.cursor)?.into_number(&self.cursor);
        Ok(Block::Assign(
            target,
            value.map_err(|error| slips::second_equals(&self.cursor).unwrap_or(error))?,
        ))
    }

    /// Only a separator, a closer or a new line may follow an assignment or a skip.
    fn expect_statement_end(&self) -> Result<()> {
        let ends = self.cursor.at_statement_end() || self.cursor.at_new_line();
        if ends { Ok(()) } else { Err(slips::runs_on(&self.cursor)) }
    }

    /// Reads the test and its `do` or `then`. Gives that word's column if it starts a line.
    fn header(&mut self, kind: Kind) -> Result<Option<usize>> {
        let keyword = self.cursor.previous().span;
        let mut bracketed = self.cursor.peek().rule == Rule::block_open;
        self.block(|reader| {
            let test = Expression::read(&mut reader.cursor)?;
            bracketed |= test.bracketed;
            Ok(Block::Test(test.into_test(&reader.cursor)?))
        })?;
        self.cursor.take(Rule::test_close);
        let (rule, word) =
            if kind == Kind::If { (Rule::then_word, "then") } else { (Rule::do_word, "do") };
        let next = self.cursor.peek();
        let own_line = self.cursor.at_new_line();
        if self.cursor.take(rule).is_some() {
            return Ok(own_line.then(|| self.places.at(next.span.start).indent));
        }
        if matches!(next.rule, Rule::then_word | Rule::do_word) {
            let (keyword, found) = (self.cursor.quote(keyword), self.cursor.quote(next.span));
            let message = format!("`{keyword}` goes with `{word}`, not `{found}`.");
            return Err(Problem::error(
                next.span,
                &message,
                &format!("Write `{keyword} … {word}`."),
            )
            .replace_with(word));
        }
        let may_omit = next.rule == Rule::colon || self.cursor.text(next.span) == "{" || bracketed;
        match slips::misspelt_keyword(&self.cursor, &[word]) {
            Some(slip) => Err(slip),
            None if may_omit => Ok(None),
            None => Err(slips::missing_word(&self.cursor, keyword, word)),
        }
    }
}
