//! Programs as plain trees with names, which code makes up or rewrites and then builds.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::builder::{Builder, WrittenBlock};
use super::tree::{AExp, BExp, Block, Program, Statement, StatementId, Variable};
use crate::limits::VARIABLES;

/// A variable in a [`Sketch`], which has no number until the program is built.
pub type Name = Rc<str>;

/// A statement that belongs to no program yet. It is the way to make a program without text.
///
/// ```
/// use whilelab_core::integer::Operator::Subtract;
/// use whilelab_core::syntax::{AExp, BExp, Relation, Sketch, parse};
///
/// let x = || AExp::named("x");
/// let count_down = Sketch::repetition(
///     BExp::Compare(x(), Relation::Greater, AExp::number(0)),
///     Sketch::assignment("x", AExp::binary(x(), Subtract, AExp::number(1))),
/// );
/// assert_eq!(count_down.build().as_ref(), parse("while x > 0 do x := x - 1").program.as_deref());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sketch {
    /// An assignment or a skip.
    Elementary(WrittenBlock<Name>),
    /// `S1; …; Sn`. A sequence within it is in brackets, and an empty one stands for nothing.
    Sequence(Vec<Sketch>),
    /// `if b then S1 else S2`
    If(WrittenBlock<Name>, Box<Sketch>, Box<Sketch>),
    /// `while b do S`
    While(WrittenBlock<Name>, Box<Sketch>),
}

impl Sketch {
    /// `skip`
    pub fn skip() -> Self {
        Self::Elementary(Block::Skip.into())
    }

    /// `variable := value`
    pub fn assignment(variable: &str, value: AExp<Name>) -> Self {
        Self::Elementary(Block::Assign(variable.into(), value).into())
    }

    /// `if test then if_true else if_false`
    pub fn conditional(test: BExp<Name>, if_true: Self, if_false: Self) -> Self {
        Self::If(Block::Test(test).into(), if_true.into(), if_false.into())
    }

    /// `while test do body`
    pub fn repetition(test: BExp<Name>, body: Self) -> Self {
        Self::While(Block::Test(test).into(), body.into())
    }

    /// The `parts` one after another, with no brackets round those that are sequences.
    pub fn sequence(parts: impl IntoIterator<Item = Self>) -> Self {
        let statements = parts.into_iter().flat_map(|part| match part {
            Self::Sequence(statements) => statements,
            single => vec![single],
        });
        Self::Sequence(statements.collect())
    }

    /// `program` as a sketch, in which each block keeps its label and its place in the text.
    pub fn of(program: &Program) -> Self {
        let name = |&variable: &Variable| Name::from(program.variable_name(variable));
        let mut blocks = program.occurrences().iter().map(|found| WrittenBlock {
            block: program.block(found.label).renamed(&name),
            label: Some(program.label_name(found.label).to_owned()),
            written: found.written,
            span: found.span,
            inner: found.inner,
        });
        let mut next_block = || blocks.next().expect("each block of a program has an occurrence");
        Self::of_statement(program, program.root(), &mut next_block)
    }

    fn of_statement(
        program: &Program,
        id: StatementId,
        next_block: &mut impl FnMut() -> WrittenBlock<Name>,
    ) -> Self {
        let of = |id, next_block: &mut _| Self::of_statement(program, id, next_block);
        match program.statement(id) {
            Statement::Elementary(_) => Self::Elementary(next_block()),
            Statement::Sequence(..) => {
                Self::Sequence(program.sequence(id).map(|part| of(part, next_block)).collect())
            }
            Statement::If(_, if_true, if_false) => Self::If(
                next_block(),
                of(if_true, next_block).into(),
                of(if_false, next_block).into(),
            ),
            Statement::While(_, body) => Self::While(next_block(), of(body, next_block).into()),
        }
    }

    /// Lets `change` edit or replace each statement, the inner ones first. To take a statement
    /// out, it puts an empty sequence in its place.
    pub fn rewrite(&mut self, change: &mut impl FnMut(&mut Self)) {
        match self {
            Self::Elementary(_) => {}
            Self::Sequence(parts) => parts.iter_mut().for_each(|part| part.rewrite(change)),
            Self::If(_, if_true, if_false) => {
                if_true.rewrite(change);
                if_false.rewrite(change);
            }
            Self::While(_, body) => body.rewrite(change),
        }
        change(self);
    }

    /// Its blocks, in the order that they are written in.
    pub fn blocks(&self) -> Vec<&WrittenBlock<Name>> {
        let (mut blocks, mut waiting) = (Vec::new(), vec![self]);
        while let Some(statement) = waiting.pop() {
            match statement {
                Self::Elementary(block) => blocks.push(block),
                Self::Sequence(parts) => waiting.extend(parts.iter().rev()),
                Self::If(test, if_true, if_false) => {
                    blocks.push(test);
                    waiting.extend([&**if_false, if_true]);
                }
                Self::While(test, body) => {
                    blocks.push(test);
                    waiting.push(body);
                }
            }
        }
        blocks
    }

    /// The program, with a number for each block that has no label, and `skip` for each empty body.
    /// It is `None` if there are too many labels or variables, or if one label marks different blocks.
    pub fn build(&self) -> Option<Program> {
        let blocks = self.blocks();
        let mut names = BTreeSet::new();
        for WrittenBlock { block, .. } in &blocks {
            names.extend(block.assigns().into_iter().chain(block.reads()));
        }
        if names.len() > VARIABLES {
            return None;
        }
        let names: Vec<String> = names.iter().map(Name::to_string).collect();
        let variable = |name: &Name| Variable(names.partition_point(|known| **known < **name));
        let numbered = blocks.iter().map(|it| WrittenBlock {
            block: it.block.renamed(&variable),
            label: it.label.clone(),
            written: it.written,
            span: it.span,
            inner: it.inner,
        });
        let mut builder = Builder::new(numbered.collect(), names);
        let root = self.add_to(&mut builder)?;
        Some(builder.finish(root))
    }

    fn add_to(&self, builder: &mut Builder) -> Option<StatementId> {
        let statement = match self {
            Self::Elementary(_) => Statement::Elementary(builder.next_block().ok()?),
            Self::Sequence(parts) => {
                let parts = parts.iter().filter(|part| !part.is_empty());
                let parts: Option<Vec<_>> = parts.map(|part| part.add_to(builder)).collect();
                return builder.sequence(&parts?).or_else(|| builder.implied_skip(0).ok());
            }
            Self::If(_, if_true, if_false) => Statement::If(
                builder.next_block().ok()?,
                if_true.add_to(builder)?,
                if_false.add_to(builder)?,
            ),
            Self::While(_, body) => {
                Statement::While(builder.next_block().ok()?, body.add_to(builder)?)
            }
        };
        Some(builder.statement(statement))
    }

    fn is_empty(&self) -> bool {
        matches!(self, Self::Sequence(parts) if parts.iter().all(Self::is_empty))
    }
}

impl AExp<Name> {
    /// The variable called `name`.
    pub fn named(name: &str) -> Self {
        Self::Variable(name.into())
    }
}
