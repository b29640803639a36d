//! Builds a program: hands out labels, checks that they are consistent, and shares equal statements.

use rustc_hash::FxHashMap;

use super::clauses::WrittenBlock;
use super::lines::Places;
use super::tree::{Block, Label, Occurrence, Program, Statement, StatementId, Written};
use crate::diagnostic::{Edit, Problem, Result, Span, excerpt};
use crate::limits::LABELS;

pub(super) struct Builder<'a> {
    source: &'a str,
    program: Program,
    blocks: std::vec::IntoIter<WrittenBlock>,
    /// Every label that the text spells out, with its number once it has been met.
    written: FxHashMap<String, Option<Label>>,
    last_automatic: usize,
    shared: FxHashMap<Statement, StatementId>,
}

pub(super) fn too_many_labels(span: Span) -> Box<Problem> {
    Problem::error(
        span,
        "The program is past the limit of 10,000 labels.",
        "Analyse a part of it at a time.",
    )
}

impl<'a> Builder<'a> {
    pub fn new(source: &'a str, blocks: Vec<WrittenBlock>, variable_names: Vec<String>) -> Self {
        let program = Program {
            statements: Vec::new(),
            root: StatementId(0),
            blocks: Vec::new(),
            label_names: Vec::new(),
            variable_names,
            occurrences: Vec::new(),
        };
        let written =
            blocks.iter().filter_map(|block| Some((block.label.clone()?, None))).collect();
        Self {
            source,
            program,
            blocks: blocks.into_iter(),
            written,
            last_automatic: 0,
            shared: FxHashMap::default(),
        }
    }

    /// Labels the next block of the text.
    pub fn next_block(&mut self) -> Result<Label> {
        match self.blocks.next() {
            Some(block) => self.label(block),
            None => self.implied_skip(self.source.len()),
        }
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
            return Err(too_many_labels(span));
        }
        let fresh = Label(self.program.blocks.len());
        let label = name
            .as_ref()
            .and_then(|name| self.written.get_mut(name))
            .map_or(fresh, |known| *known.get_or_insert(fresh));
        if label == fresh {
            let name = name.unwrap_or_else(|| self.unused_number());
            self.program.blocks.push(block);
            self.program.label_names.push(name);
        } else if *self.program.block(label) != block {
            return Err(self.inconsistent(label, span, inner));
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

    fn inconsistent(&mut self, label: Label, span: Span, inner: Span) -> Box<Problem> {
        let first = self
            .program
            .occurrences
            .iter()
            .find(|known| known.label == label)
            .map_or(span, |known| known.span);
        let message = format!(
            "The label `{}` marks two different blocks: this one, and `{}` on line {}.",
            excerpt(self.program.label_name(label)),
            excerpt(first.of(self.source)),
            Places::new(self.source).at(first.start).line + 1,
        );
        let unused = self.unused_number();
        Problem::error(
            span,
            &message,
            "Equal labels must mark equal blocks. Give one of them another label, or none.",
        )
        .related(first, "first used here")
        .fix(
            &format!("Label this one `{unused}`"),
            vec![Edit::new(Span::new(inner.end, span.end), &format!("]^{unused}"))],
        )
    }

    pub fn statement(&mut self, statement: Statement) -> StatementId {
        let statements = &mut self.program.statements;
        *self.shared.entry(statement).or_insert_with(|| {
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

    pub fn finish(self, root: StatementId) -> Program {
        Program { root, ..self.program }
    }
}
