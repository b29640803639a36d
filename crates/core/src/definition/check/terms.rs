//! Formulas once they are checked: each kind has its own type, and each bound name is a slot.

use crate::definition::read::tree::{BlockHead, Heading};
use crate::diagnostic::Span;
use crate::integer::{Integer, Operator};
use crate::lattice::ClassSet;
use crate::syntax::{Connective, Relation};

/// The slot of `x`.
pub const TARGET: usize = 0;
/// The slot of `a`, `y` or `n`. For `b` it holds the label of the test.
pub const SOURCE: usize = 1;
/// The slot of `l`.
pub const LABEL: usize = 2;
/// Patterns bind the slots from this one on.
pub const BLOCK_SLOTS: usize = 3;

/// `if test then … else …`
#[derive(Debug)]
pub struct Conditional<T> {
    pub test: TestTerm,
    pub if_true: T,
    pub if_false: T,
}

/// A word of a claim that asks about a run. The kind of term that holds it is the kind of its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunWord {
    /// `now(e)`
    Now,
    /// `initial(e)`
    Initial,
    /// `Earlier`
    Earlier,
    /// `Later`
    Later,
    /// `last(v)`
    Last,
    /// `next(v)`
    Next,
    /// `computed(e)`
    Computed,
    /// `readers(v)`
    Readers,
    /// `uses(e)`
    Uses,
    /// `matters(v)`
    Matters,
    /// `depends(v)`
    Depends,
}

impl RunWord {
    /// Whether it speaks of the rest of a run, so that only a run that terminates is evidence.
    pub fn looks_ahead(self) -> bool {
        matches!(self, Self::Later | Self::Next | Self::Readers | Self::Uses | Self::Matters)
    }

    /// Whether it asks about more than the present state and the start state.
    pub fn needs_history(self) -> bool {
        !matches!(self, Self::Now | Self::Initial)
    }

    /// Whether the chosen variables bear on its answer.
    pub fn minds_chosen(self) -> bool {
        matches!(self, Self::Readers | Self::Matters | Self::Depends)
    }
}

/// A [`RunWord`], with its argument if it takes one.
#[derive(Debug)]
pub struct RunQuestion {
    pub word: RunWord,
    pub argument: Option<FactTerm>,
}

#[derive(Debug)]
pub enum TestTerm {
    Constant(bool),
    Not(Box<TestTerm>),
    Binary(Box<TestTerm>, Connective, Box<TestTerm>),
    If(Box<Conditional<TestTerm>>),
    Member(FactTerm, Box<SetTerm>),
    Subset(Box<[SetTerm; 2]>),
    Order(FactTerm, Relation, FactTerm),
    EqualFacts(FactTerm, FactTerm),
    EqualSets(Box<[SetTerm; 2]>),
    EqualValues(Box<[ValueTerm; 2]>),
    /// `in` or `subset`, between values.
    Below(Box<[ValueTerm; 2]>),
    EqualTests(Box<[TestTerm; 2]>),
    Run(Box<RunQuestion>),
}

/// A fact or a number. It keeps its place, since its kind may be known only on a program.
#[derive(Debug)]
pub struct FactTerm {
    pub span: Span,
    pub form: FactForm,
}

#[derive(Debug)]
pub enum FactForm {
    Slot(usize),
    Number(Integer),
    NoLabel,
    Tuple(Vec<FactTerm>),
    Negate(Box<FactTerm>),
    Arithmetic(Box<FactTerm>, Operator, Box<FactTerm>),
    If(Box<Conditional<FactTerm>>),
    Run(Box<RunQuestion>),
}

/// A set that has a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NamedSet {
    Var,
    Lab,
    AExp,
    Num,
    Defs,
    Chosen,
    Facts,
    /// `S`
    Incoming,
}

/// `FV` or `AExp`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parts {
    Variables,
    Subexpressions,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetOperator {
    Union,
    Intersection,
    Difference,
}

#[derive(Debug)]
pub enum SetTerm {
    Named(NamedSet),
    Listed(Vec<FactTerm>),
    OfExpression(Parts, FactTerm),
    /// `FV(b)` or `AExp(b)`.
    OfTest(Parts),
    Binary(Box<SetTerm>, SetOperator, Box<SetTerm>),
    Product(Vec<SetTerm>),
    /// `{pattern in set | conditions}`
    Filter(Pattern, Box<SetTerm>, Vec<Condition>),
    /// `{fact | conditions}`
    Image(FactTerm, Vec<Condition>),
    If(Box<Conditional<SetTerm>>),
    Run(Box<RunQuestion>),
}

/// What stands between two commas of a comprehension.
#[derive(Debug)]
pub enum Condition {
    Each(Pattern, SetTerm),
    Test(TestTerm),
}

#[derive(Debug)]
pub enum ValueTerm {
    Top,
    Bottom,
    Classes(ClassSet),
    Number(FactTerm),
    /// `S(fact)`
    Lookup(FactTerm),
    Eval(FactTerm),
    Negate(Box<ValueTerm>),
    Arithmetic(Box<ValueTerm>, Operator, Box<ValueTerm>),
    Join(Box<[ValueTerm; 2]>),
    If(Box<Conditional<ValueTerm>>),
}

#[derive(Debug, PartialEq, Eq)]
pub enum Pattern {
    Any,
    Bind(usize),
    /// A name that is bound already.
    Agree(usize),
    NoLabel,
    Tuple(Vec<Pattern>),
}

impl Pattern {
    /// Whether it matches every fact that the `other` does, on any one block.
    pub fn covers(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Any | Self::Bind(_), _) => true,
            (Self::Tuple(ours), Self::Tuple(theirs)) => {
                ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| a.covers(b))
            }
            (Self::Agree(slot), _) => *slot < BLOCK_SLOTS && self == other,
            _ => self == other,
        }
    }
}

/// `kill`, `gen` or `f`, for one shape of block.
#[derive(Debug)]
pub struct Clause<T> {
    pub span: Span,
    pub heading: Heading,
    pub block: BlockHead,
    /// The facts of a map that it is for. In a clause for sets it is `Any`.
    pub pattern: Pattern,
    pub pattern_span: Span,
    pub result: T,
    pub result_span: Span,
    /// Which slots of the block it reads. Blocks that agree on those have the same kill and gen.
    pub reads: [bool; BLOCK_SLOTS],
}

impl<T> Clause<T> {
    /// The place of its pattern, without the brackets that are not those of a tuple.
    pub fn fact_span(&self) -> Span {
        match self.pattern {
            Pattern::Tuple(_) => self.pattern_span,
            _ => Span::new(self.pattern_span.start + 1, self.pattern_span.end - 1),
        }
    }
}

/// `claim pattern: meaning`. The meaning is a test for sets, and a number for a map.
#[derive(Debug)]
pub struct ClaimLine<T> {
    pub span: Span,
    pub pattern: Pattern,
    pub pattern_span: Span,
    pub meaning: T,
    pub meaning_span: Span,
    /// Whether any word of it [looks ahead](RunWord::looks_ahead).
    pub looks_ahead: bool,
}
