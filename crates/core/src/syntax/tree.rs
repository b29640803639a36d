//! The abstract syntax of labelled WHILE programs.

use std::cmp::Ordering;
use std::rc::Rc;

use super::words::{plain_label, plain_name, written_label};
use crate::diagnostic::Span;
use crate::integer::{Integer, Operator};

/// A variable, numbered in the order of the names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub usize);

/// A label, numbered in the order of first appearance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label(pub usize);

/// An arithmetic expression, a. In a sketch, its variables `V` are names.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum AExp<V = Variable> {
    /// `x`
    Variable(V),
    /// `n`, which may be negative.
    Number(Integer),
    /// `-a`
    Negate(Rc<Self>),
    /// `a + a` and the like.
    Binary(Rc<Self>, Operator, Rc<Self>),
}

/// A boolean expression, b.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BExp<V = Variable> {
    /// `true` or `false`.
    Constant(bool),
    /// `not b`
    Not(Box<Self>),
    /// `b and b` or `b or b`.
    Binary(Box<Self>, Connective, Box<Self>),
    /// `a < a` and the like.
    Compare(AExp<V>, Relation, AExp<V>),
}

/// An operator that joins two tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    /// `and`
    And,
    /// `or`
    Or,
}

/// An operator that compares two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// `=`
    Equal,
    /// `!=`
    Unequal,
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `>`
    Greater,
    /// `>=`
    AtLeast,
}

/// What a label marks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Block<V = Variable> {
    /// `x := a`
    Assign(V, AExp<V>),
    /// `skip`
    Skip,
    /// The test of an `if` or a `while`.
    Test(BExp<V>),
}

/// A statement of a program. Equal statements have equal ids, wherever they are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StatementId(pub(super) usize);

/// A statement, S. Walk a long sequence with [`Program::sequence`], never by recursion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Statement {
    /// An assignment or a skip.
    Elementary(Label),
    /// `S1; S2`
    Sequence(StatementId, StatementId),
    /// `if [b]^ℓ then S1 else S2`
    If(Label, StatementId, StatementId),
    /// `while [b]^ℓ do S`
    While(Label, StatementId),
}

/// How much of `[…]^ℓ` the text spells out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Written {
    /// The `else skip` of an `if` with no `else`.
    Implied,
    /// `x := 1`
    Bare,
    /// `[x := 1]`
    Bracketed,
    /// `[x := 1]^1`
    Labelled,
}

/// One place where a block is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Occurrence {
    /// The label of the block.
    pub label: Label,
    /// How much of it the text spells out.
    pub written: Written,
    /// Its text with any brackets and label.
    pub span: Span,
    /// Its text without them.
    pub inner: Span,
}

/// A label consistent program.
#[derive(Clone, Debug)]
pub struct Program {
    pub(super) statements: Vec<Statement>,
    pub(super) root: StatementId,
    pub(super) blocks: Vec<Block>,
    pub(super) label_names: Vec<String>,
    pub(super) variable_names: Vec<String>,
    pub(super) occurrences: Vec<Occurrence>,
}

/// Programs are equal as trees, however they were written.
impl Eq for Program {}

impl PartialEq for Program {
    fn eq(&self, other: &Self) -> bool {
        self.root == other.root
            && self.statements == other.statements
            && self.label_names == other.label_names
            && self.blocks == other.blocks
            && self.variable_names == other.variable_names
    }
}

impl Program {
    /// The whole program as a statement.
    pub fn root(&self) -> StatementId {
        self.root
    }

    /// The statement that `id` stands for.
    pub fn statement(&self, id: StatementId) -> Statement {
        self.statements[id.0]
    }

    /// S1, …, Sn of `S1; (…; Sn)`. Any other statement is a sequence of one.
    pub fn sequence(&self, id: StatementId) -> impl Iterator<Item = StatementId> {
        let mut rest = Some(id);
        std::iter::from_fn(move || {
            let id = rest.take()?;
            let Statement::Sequence(first, second) = self.statement(id) else { return Some(id) };
            rest = Some(second);
            Some(first)
        })
    }

    /// The block that `label` marks.
    #[inline]
    pub fn block(&self, label: Label) -> &Block {
        &self.blocks[label.0]
    }

    /// Every label, in the order of first appearance.
    pub fn labels(&self) -> impl DoubleEndedIterator<Item = Label> + ExactSizeIterator + use<> {
        (0..self.blocks.len()).map(Label)
    }

    /// Every variable, in the order of the names.
    pub fn variables(&self) -> impl ExactSizeIterator<Item = Variable> + use<> {
        (0..self.variable_names.len()).map(Variable)
    }

    /// A label as it is shown, such as `3` or `ℓ'`.
    pub fn label_name(&self, label: Label) -> &str {
        &self.label_names[label.0]
    }

    /// A variable as it is shown.
    pub fn variable_name(&self, variable: Variable) -> &str {
        &self.variable_names[variable.0]
    }

    /// The names of all its variables and labels.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let variables = self.variables().map(|variable| self.variable_name(variable));
        variables.chain(self.labels().map(|label| self.label_name(label)))
    }

    /// The label that is shown as `name`.
    pub fn label_named(&self, name: &str) -> Option<Label> {
        // Most labels are automatic, and those are found at once.
        if let Ok(number @ 1..) = name.parse::<usize>()
            && self.label_names.get(number - 1).is_some_and(|known| known == name)
        {
            return Some(Label(number - 1));
        }
        self.label_names.iter().position(|known| known == name).map(Label)
    }

    /// The label that `text` spells in any of the ways that a program may, such as `^{1}` or `_1`.
    pub fn label_spelt(&self, text: &str) -> Option<Label> {
        self.label_named(&plain_label(text)).or_else(|| self.label_named(&written_label(text)))
    }

    /// The variable called `name`.
    pub fn variable_named(&self, name: &str) -> Option<Variable> {
        find_variable(&self.variable_names, name)
    }

    /// Every written block, in source order.
    pub fn occurrences(&self) -> &[Occurrence] {
        &self.occurrences
    }

    /// Whether some label is written more than once, as when a loop is unrolled.
    pub fn repeats_a_label(&self) -> bool {
        self.occurrences.len() > self.blocks.len()
    }
}

/// The variable called `name`, however its primes are spelt.
pub(super) fn find_variable(sorted_names: &[String], name: &str) -> Option<Variable> {
    let name = plain_name(name);
    sorted_names.binary_search_by(|known| known.as_str().cmp(&name)).ok().map(Variable)
}

impl<V> AExp<V> {
    /// The numeral for `value`.
    pub fn number(value: impl Into<Integer>) -> Self {
        Self::Number(value.into())
    }

    /// `left + right` and the like.
    pub fn binary(left: Self, operator: Operator, right: Self) -> Self {
        Self::Binary(left.into(), operator, right.into())
    }

    pub(super) fn renamed<W>(&self, name: &impl Fn(&V) -> W) -> AExp<W> {
        match self {
            Self::Variable(variable) => AExp::Variable(name(variable)),
            Self::Number(number) => AExp::Number(number.clone()),
            Self::Negate(operand) => AExp::Negate(operand.renamed(name).into()),
            Self::Binary(left, operator, right) => {
                AExp::binary(left.renamed(name), *operator, right.renamed(name))
            }
        }
    }

    /// Visits each subexpression, operands before their operator.
    pub fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Self)) {
        match self {
            Self::Variable(_) | Self::Number(_) => {}
            Self::Negate(operand) => operand.visit(visitor),
            Self::Binary(left, _, right) => {
                left.visit(visitor);
                right.visit(visitor);
            }
        }
        visitor(self);
    }
}

impl<V> BExp<V> {
    fn renamed<W>(&self, name: &impl Fn(&V) -> W) -> BExp<W> {
        match self {
            Self::Constant(value) => BExp::Constant(*value),
            Self::Not(operand) => BExp::Not(operand.renamed(name).into()),
            Self::Binary(left, connective, right) => {
                BExp::Binary(left.renamed(name).into(), *connective, right.renamed(name).into())
            }
            Self::Compare(left, relation, right) => {
                BExp::Compare(left.renamed(name), *relation, right.renamed(name))
            }
        }
    }

    /// Visits each comparison, left to right.
    pub fn comparisons<'a>(&'a self, visitor: &mut impl FnMut(&'a AExp<V>, &'a AExp<V>)) {
        match self {
            Self::Constant(_) => {}
            Self::Not(operand) => operand.comparisons(visitor),
            Self::Binary(left, _, right) => {
                left.comparisons(visitor);
                right.comparisons(visitor);
            }
            Self::Compare(left, _, right) => visitor(left, right),
        }
    }
}

impl<V: Clone> Block<V> {
    /// The same block with the `name` of each variable in its place.
    pub(super) fn renamed<W>(&self, name: &impl Fn(&V) -> W) -> Block<W> {
        match self {
            Self::Assign(variable, value) => Block::Assign(name(variable), value.renamed(name)),
            Self::Skip => Block::Skip,
            Self::Test(test) => Block::Test(test.renamed(name)),
        }
    }

    /// Visits each arithmetic subexpression, operands before their operator.
    pub fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a AExp<V>)) {
        match self {
            Self::Assign(_, value) => value.visit(visitor),
            Self::Skip => {}
            Self::Test(test) => test.comparisons(&mut |left, right| {
                left.visit(visitor);
                right.visit(visitor);
            }),
        }
    }

    /// The variables that it reads, FV, with repeats.
    pub fn reads(&self) -> Vec<V> {
        let mut variables = Vec::new();
        self.visit(&mut |expression| {
            if let AExp::Variable(variable) = expression {
                variables.push(variable.clone());
            }
        });
        variables
    }

    /// The variable that it assigns, if any.
    pub fn assigns(&self) -> Option<V> {
        if let Self::Assign(variable, _) = self { Some(variable.clone()) } else { None }
    }
}

impl Relation {
    /// How the plain form writes it.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Equal => "=",
            Self::Unequal => "!=",
            Self::Less => "<",
            Self::AtMost => "<=",
            Self::Greater => ">",
            Self::AtLeast => ">=",
        }
    }

    /// Whether the relation holds between two numbers that are in this `order`.
    #[inline]
    pub fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
        }
    }
}

impl Connective {
    /// The value of the left side that makes the right side needless.
    pub fn decided_by(self) -> bool {
        self == Self::Or
    }
}
