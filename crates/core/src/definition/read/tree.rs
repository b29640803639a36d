//! A definition as it is written, before its names are looked up.

use super::tokens::{Rule, Token};
use crate::diagnostic::Span;
use crate::integer::Integer;
use crate::syntax::{AExp, Block};

/// A formula of any kind. Patterns are read as formulas too.
#[derive(Debug)]
pub struct Formula {
    /// Its text, with any brackets round it.
    pub span: Span,
    /// How deep a walk over it recurses.
    pub depth: usize,
    pub form: Form,
}

#[derive(Debug)]
pub enum Form {
    Number(Integer),
    /// A name, or a word that stands alone such as `true`, `top`, `?` or `_`.
    Word(Token),
    /// `FV(a)`. Several arguments are one tuple.
    Call(Span, Box<Formula>),
    /// `not` or `-`.
    Prefix(Rule, Box<Formula>),
    Infix(Box<Formula>, Token, Box<Formula>),
    If(Box<[Formula; 3]>),
    Tuple(Vec<Formula>),
    Set(Vec<Formula>),
    /// `{head | conditions}`
    Comprehension(Box<Formula>, Vec<Formula>),
}

/// The word that a line starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    /// `name`
    Name,
    /// `short`
    Short,
    /// `direction`
    Direction,
    /// `facts`
    Facts,
    /// `join`
    Join,
    /// `values`
    Values,
    /// `extremal`
    Extremal,
    /// `tests`
    Tests,
    /// `value`
    Value,
    /// `rule`
    Rule,
    /// `kill`
    Kill,
    /// `gen`
    Gen,
    /// `f`
    F,
    /// `claim`
    Claim,
}

impl Heading {
    pub(crate) const ALL: [(Self, &str); 14] = [
        (Self::Name, "name"),
        (Self::Short, "short"),
        (Self::Direction, "direction"),
        (Self::Facts, "facts"),
        (Self::Join, "join"),
        (Self::Values, "values"),
        (Self::Extremal, "extremal"),
        (Self::Tests, "tests"),
        (Self::Value, "value"),
        (Self::Rule, "rule"),
        (Self::Kill, "kill"),
        (Self::Gen, "gen"),
        (Self::F, "f"),
        (Self::Claim, "claim"),
    ];

    pub(crate) fn named(word: &str) -> Option<Self> {
        let found = Self::ALL.iter().find(|(_, known)| known.eq_ignore_ascii_case(word));
        found.map(|&(heading, _)| heading)
    }

    pub(crate) fn word(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    /// The words that may follow its colon, if it is a choice among words.
    pub(crate) fn choices(self) -> &'static [&'static str] {
        match self {
            Self::Direction => &["forward", "backward"],
            Self::Join => &["union", "intersection"],
            Self::Values => &["constants", "intervals", "flat", "sets"],
            Self::Tests => &["refine"],
            _ => &[],
        }
    }
}

/// The blocks that a clause is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockShape {
    Assignment,
    Copy,
    Numeral,
    Test,
    Skip,
}

impl BlockShape {
    pub const ALL: [Self; 5] =
        [Self::Assignment, Self::Copy, Self::Numeral, Self::Test, Self::Skip];

    pub fn written(self) -> &'static str {
        ["[x := a]", "[x := y]", "[x := n]", "[b]", "[skip]"][self as usize]
    }

    /// The letter for its right side, or for its test.
    pub fn letter(self) -> Option<&'static str> {
        ["a", "y", "n", "b"].get(self as usize).copied()
    }

    pub fn assigns(self) -> bool {
        matches!(self, Self::Assignment | Self::Copy | Self::Numeral)
    }

    /// Whether `block` has this shape.
    pub fn matches(self, block: &Block) -> bool {
        self.covers(match block {
            Block::Assign(_, AExp::Variable(_)) => Self::Copy,
            Block::Assign(_, AExp::Number(_)) => Self::Numeral,
            Block::Assign(..) => Self::Assignment,
            Block::Test(_) => Self::Test,
            Block::Skip => Self::Skip,
        })
    }

    /// Whether every block of the `other` shape has this one too.
    pub fn covers(self, other: Self) -> bool {
        self == other || (self == Self::Assignment && other.assigns())
    }
}

/// `[x := a]^l`
#[derive(Clone, Copy, Debug)]
pub struct BlockHead {
    pub span: Span,
    pub shape: BlockShape,
    pub has_label: bool,
}

/// A line, with the indented lines that go on from it.
#[derive(Debug)]
pub struct Line {
    pub span: Span,
    pub heading: Heading,
    pub body: Body,
}

#[derive(Debug)]
pub enum Body {
    Title(String),
    Choice(&'static str),
    Formula(Formula),
    Class { name: Span, test: Formula },
    Rule(RuleLine),
    Clause { block: BlockHead, pattern: Option<Formula>, result: Formula },
    Claim { pattern: Formula, meaning: Formula },
}

/// `pos + neg -> top`. A negation has no left side.
#[derive(Debug)]
pub struct RuleLine {
    pub left: Option<Token>,
    pub operator: Token,
    pub right: Token,
    pub result: Formula,
}
