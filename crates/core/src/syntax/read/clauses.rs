//! Builds a clause from pest's pair for it. Nothing here depends on the rest of the text.

use std::rc::Rc;

use pest::iterators::Pair;

use super::clause::ClauseKind;
use super::expression::ExpressionBuilder;
use super::fault::{Expected, Result};
use super::tokens::{Rule, Scan, parts};
use crate::diagnostic::Span;
use crate::syntax::tree::{Block, Written};

/// A clause as the grammar has matched it, before its place in the layout is known.
#[derive(Clone, Debug, PartialEq)]
pub struct ParsedClause {
    /// How many tokens it takes.
    pub tokens: usize,
    /// `None` for a `$`, and for what starts no clause.
    pub kind: Option<ClauseKind>,
    pub block: Result<Option<ParsedBlock>>,
}

/// An assignment, a skip or a test, and how it is written.
#[derive(Clone, Debug, PartialEq)]
pub struct ParsedBlock {
    /// A variable is its place among the names in the clause.
    pub block: Rc<Block<usize>>,
    pub written: Written,
    /// Its text with any brackets and label, its text without them, and its label.
    pub span: Span,
    pub inner: Span,
    pub label: Option<Span>,
    /// Brackets of either shape enclose it.
    pub is_enclosed: bool,
}

impl ParsedClause {
    /// The tokens of `clause` are the last ones in `scan`.
    pub fn build(clause: Pair<Rule>, scan: &Scan) -> Self {
        let (kind, block) = match clause.as_rule() {
            Rule::assignment | Rule::skip | Rule::bracketed_statement => {
                (ClauseKind::Elementary, Some(clause))
            }
            Rule::header => {
                let mut parts = parts(clause);
                let is_if = parts.next().is_some_and(|word| word.as_rule() == Rule::if_word);
                (if is_if { ClauseKind::If } else { ClauseKind::While }, parts.next())
            }
            Rule::else_clause => (ClauseKind::Else, None),
            Rule::group_open => (ClauseKind::Open, None),
            Rule::group_close => (ClauseKind::Close, None),
            Rule::begin => (ClauseKind::Begin, None),
            Rule::end => (ClauseKind::End, None),
            Rule::while_closer => (ClauseKind::EndWhile, None),
            Rule::if_closer => (ClauseKind::EndIf, None),
            Rule::semicolon => (ClauseKind::Semicolon, None),
            _ => return Self { tokens: scan.clause_tokens().len(), kind: None, block: Ok(None) },
        };
        let block = block.map(|block| ParsedBlock::build(block, scan)).transpose();
        Self { tokens: scan.clause_tokens().len(), kind: Some(kind), block }
    }

    /// The same clause at another place, unless it has a fault.
    pub fn moved(&self, place: impl Fn(Span) -> Span) -> Option<Self> {
        let placed = |it: ParsedBlock| {
            let (span, inner) = (place(it.span), place(it.inner));
            ParsedBlock { span, inner, label: it.label.map(&place), ..it }
        };
        let block = self.block.clone().ok()?.map(placed);
        Some(Self { block: Ok(block), ..*self })
    }
}

impl ParsedBlock {
    fn build(pair: Pair<Rule>, scan: &Scan) -> Result<Self> {
        let first = scan.span(&pair);
        let (block, span, is_enclosed) = match pair.as_rule() {
            Rule::skip => (Block::Skip, first, false),
            Rule::assignment => {
                let value = ExpressionBuilder::new(scan, 1)
                    .build(parts(pair).last().expect("it has a value"))?;
                let span = Span::new(first.start, value.span.end);
                (Block::Assign(0, value.into_number(scan, span, true)?), span, false)
            }
            Rule::expression => {
                let test = ExpressionBuilder::new(scan, 0).build(pair)?;
                let (span, is_enclosed) = (test.span, test.is_bracketed);
                (Block::Test(test.into_test(scan, span)?), span, is_enclosed)
            }
            _ => return Self::bracketed(pair, scan),
        };
        let (block, written) = (block.into(), Written::Bare);
        Ok(Self { block, written, span, inner: span, label: None, is_enclosed })
    }

    /// A block in square brackets, with any label.
    fn bracketed(pair: Pair<Rule>, scan: &Scan) -> Result<Self> {
        let mut parts = parts(pair);
        let open = scan.span(&parts.next().expect("a bracket opens it"));
        let bare = Self::build(parts.next().expect("it holds a block"), scan)?;
        let mut rest = parts.map(|part| scan.span(&part));
        let close = rest
            .next()
            .ok_or_else(|| scan.expected_after(bare.span, Expected::ClosingBracket { open }))?;
        let label = rest.next();
        let written = if label.is_some() { Written::Labelled } else { Written::Bracketed };
        let span = open.to(label.unwrap_or(close));
        Ok(Self { written, span, label, is_enclosed: true, ..bare })
    }
}
