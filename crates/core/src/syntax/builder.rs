//! Builds a program: hands out labels, checks that they are consistent, and shares equal statements.

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::tree::{Block, Label, Occurrence, Program, Statement, StatementId, Variable, Written};
use crate::diagnostic::Span;
use crate::limits::LABELS;

/// A block before it has a [`Label`], with how and where it is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrittenBlock<V = Variable> {
    /// The assignment, skip or test.
    pub block: Block<V>,
    /// The name of its label. A block with none is given a number.
    pub label: Option<String>,
    /// How much of it the text spells out.
    pub written: Written,
    /// Its text with any brackets and label, which is empty for a block that code has made.
    pub span: Span,
    /// Its text without them.
    pub inner: Span,
}

impl<V> From<Block<V>> for WrittenBlock<V> {
    fn from(block: Block<V>) -> Self {
        let span = Span::default();
        Self { block, label: None, written: Written::Bare, span, inner: span }
    }
}

/// Why a block cannot be added to a program.
pub enum BuildError {
    /// The block at this span is one more than the limit allows.
    TooManyLabels(Span),
    LabelClash(Box<LabelClash>),
}

type Result<T> = std::result::Result<T, BuildError>;

/// Two different blocks with the same label.
#[derive(Clone, Debug, PartialEq)]
pub struct LabelClash {
    pub label: String,
    /// The first block, with its brackets and label.
    pub first: Span,
    /// The second block, likewise.
    pub second: Span,
    /// The closing bracket and the label of the second block.
    pub second_label: Span,
    /// A label that no block has.
    pub unused: String,
}

/// A program that is being built, by the reader or from a sketch. Nothing else makes a [`Program`].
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

    /// The `skip` that is understood at `offset`, where a body is missing.
    pub fn implied_skip(&mut self, offset: usize) -> Result<StatementId> {
        let (written, span) = (Written::Implied, Span::at(offset));
        let label =
            self.label(WrittenBlock { written, span, inner: span, ..Block::Skip.into() })?;
        Ok(self.statement(Statement::Elementary(label)))
    }

    fn label(&mut self, found: WrittenBlock) -> Result<Label> {
        let WrittenBlock { block, label: name, written, span, inner } = found;
        if self.program.occurrences.len() == LABELS {
            return Err(BuildError::TooManyLabels(span));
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
    fn clash(&mut self, label: Label, span: Span, inner: Span) -> BuildError {
        let first = self.program.occurrences.iter().find(|known| known.label == label);
        BuildError::LabelClash(Box::new(LabelClash {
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
        let backwards = statements.iter().rev().copied();
        backwards.reduce(|rest, first| self.statement(Statement::Sequence(first, rest)))
    }

    /// The program whose outermost statement is `root`.
    pub fn finish(self, root: StatementId) -> Program {
        Program { root, ..self.program }
    }
}
