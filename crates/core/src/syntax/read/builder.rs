//! Builds a program: hands out labels, checks that they are consistent, and shares equal statements.

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::clause::WrittenBlock;
use super::fault::{Fault, LabelClash, Limit, Result};
use crate::diagnostic::Span;
use crate::limits::LABELS;
use crate::syntax::tree::{Block, Label, Occurrence, Program, Statement, StatementId, Written};

/// A program that is being built.
pub struct Builder {
    program: Program,
    /// The blocks of the text that have no label yet, in source order.
    blocks: std::vec::IntoIter<WrittenBlock>,
    /// Every label that the text spells out, with its number once it has been met.
    written: FxHashMap<String, Option<Label>>,
    /// The highest number that has been tried as the name of a block with no label.
    last_automatic: usize,
    statement_ids: FxHashMap<Statement, StatementId>,
}

impl Builder {
    /// Starts a program that will have these `blocks`, over these sorted variables.
    pub fn new(blocks: Vec<WrittenBlock>, variable_names: Vec<String>) -> Self {
        let program = Program {
            statements: Vec::new(),
            root: StatementId(0),
            blocks: Vec::with_capacity(blocks.len()),
            label_names: Vec::with_capacity(blocks.len()),
            variable_names,
            occurrences: Vec::with_capacity(blocks.len()),
        };
        let written =
            blocks.iter().filter_map(|block| Some((block.label.clone()?, None))).collect();
        // Each block is a statement, and most start a sequence too.
        let statement_ids = FxHashMap::with_capacity_and_hasher(2 * blocks.len(), FxBuildHasher);
        Self { program, blocks: blocks.into_iter(), written, last_automatic: 0, statement_ids }
    }

    /// Labels the next block of the text.
    pub fn next_block(&mut self) -> Result<Label> {
        let block = self.blocks.next().expect("each header and elementary clause has a block");
        self.label(block)
    }

    /// Labels the `else skip` that is understood at `offset`.
    pub fn implied_skip(&mut self, offset: usize) -> Result<Label> {
        let span = Span::at(offset);
        self.label(WrittenBlock {
            block: Block::Skip,
            label: None,
            written: Written::Implied,
            span,
            inner: span,
        })
    }

    fn label(&mut self, found: WrittenBlock) -> Result<Label> {
        let WrittenBlock { block, label: name, written, span, inner } = found;
        if self.program.occurrences.len() == LABELS {
            return Err(Fault::PastLimit(Limit::Labels, span));
        }
        let fresh = Label(self.program.blocks.len());
        let label = match name.as_ref().and_then(|name| self.written.get_mut(name)) {
            Some(known) => *known.get_or_insert(fresh),
            None => fresh,
        };
        if label == fresh {
            let name = name.unwrap_or_else(|| self.unused_number());
            self.program.blocks.push(block);
            self.program.label_names.push(name);
        } else if *self.program.block(label) != block {
            return Err(self.clash(label, span, inner));
        }
        self.program.occurrences.push(Occurrence { label, written, span, inner });
        Ok(label)
    }

    fn unused_number(&mut self) -> String {
        loop {
            self.last_automatic += 1;
            let name = self.last_automatic.to_string();
            if !self.written.contains_key(&name) {
                return name;
            }
        }
    }

    /// The block at `span` has the `label` of an earlier and different one.
    fn clash(&mut self, label: Label, span: Span, inner: Span) -> Fault {
        let first = self.program.occurrences.iter().find(|known| known.label == label);
        Fault::LabelClash(Box::new(LabelClash {
            label: self.program.label_name(label).to_owned(),
            first: first.map_or(span, |known| known.span),
            second: span,
            second_label: Span::new(inner.end, span.end),
            unused: self.unused_number(),
        }))
    }

    /// The id of `statement`, which it shares with every equal one.
    pub fn statement(&mut self, statement: Statement) -> StatementId {
        let statements = &mut self.program.statements;
        *self.statement_ids.entry(statement).or_insert_with(|| {
            statements.push(statement);
            StatementId(statements.len() - 1)
        })
    }

    /// `S1; (S2; …)`, or `None` for no statements.
    pub fn sequence(&mut self, statements: &[StatementId]) -> Option<StatementId> {
        statements
            .iter()
            .rev()
            .copied()
            .reduce(|rest, first| self.statement(Statement::Sequence(first, rest)))
    }

    /// The program whose outermost statement is `root`.
    pub fn finish(self, root: StatementId) -> Program {
        Program { root, ..self.program }
    }
}
