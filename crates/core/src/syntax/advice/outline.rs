//! Which body each block of a program is in, to tell whether an edit has regrouped its statements.

use crate::diagnostic::Span;
use crate::syntax::tree::{Block, Program, Statement, StatementId};

/// A body: that after the test with this index in [`Outline::blocks`], or after its `else`.
#[derive(Clone, Copy, PartialEq)]
struct Body {
    test: usize,
    is_else: bool,
}

/// Where a block is written, and the innermost body that it is in.
struct Placed {
    offset: usize,
    body: Option<Body>,
}

/// The blocks of a program in source order. Skips are apart, since fixes add and remove them freely.
#[derive(Default)]
pub struct Outline {
    blocks: Vec<Placed>,
    skips: Vec<Placed>,
}

impl Outline {
    /// The outline of `program`.
    pub fn of(program: &Program) -> Self {
        let mut outline = Self::default();
        outline.add(program, program.root(), None);
        outline
    }

    fn add(&mut self, program: &Program, id: StatementId, body: Option<Body>) {
        for item in program.sequence(id) {
            let statement = program.statement(item);
            if let Statement::Sequence(..) = statement {
                self.add(program, item, body);
                continue;
            }
            let written = program.occurrences()[self.blocks.len() + self.skips.len()];
            let placed = Placed { offset: written.span.start, body };
            if *program.block(written.label) == Block::Skip {
                self.skips.push(placed);
                continue;
            }
            let test = self.blocks.len();
            self.blocks.push(placed);
            if let Statement::If(_, first, _) | Statement::While(_, first) = statement {
                self.add(program, first, Some(Body { test, is_else: false }));
            }
            if let Statement::If(_, _, second) = statement {
                self.add(program, second, Some(Body { test, is_else: true }));
            }
        }
    }

    /// Whether the block that starts at `offset` is outside every loop and branch.
    pub fn is_outermost(&self, offset: usize) -> bool {
        [&self.blocks, &self.skips].into_iter().any(|placed| {
            let first = placed.partition_point(|block| block.offset < offset);
            let mut there = placed[first..].iter().take_while(|block| block.offset == offset);
            there.any(|block| block.body.is_none())
        })
    }

    /// Whether only skips start after `offset`.
    pub fn ends_by(&self, offset: usize) -> bool {
        self.blocks.last().is_none_or(|last| last.offset <= offset)
    }

    /// Whether `other` has as many blocks, each in the same body.
    pub fn has_shape_of(&self, other: &Self) -> bool {
        self.differs_just_in(other, Span::default())
    }

    /// Whether the statements in `moved` are in another body in `other`, and all else is in the same.
    pub fn differs_just_in(&self, other: &Self, moved: Span) -> bool {
        let is_within = |block: &Placed| (moved.start..moved.end).contains(&block.offset);
        let starts_moved_statement = |block: &Placed| {
            is_within(block) && block.body.is_none_or(|body| !is_within(&self.blocks[body.test]))
        };
        let is_as_meant =
            |(old, new): (&Placed, &Placed)| (old.body != new.body) == starts_moved_statement(old);
        self.blocks.len() == other.blocks.len()
            && self.blocks.iter().zip(&other.blocks).all(is_as_meant)
    }
}
