//! What can be wrong with a definition, as data. The `advice` module puts it into words.

use super::check::kind::{Kind, Shape};
use super::read::tokens::Rule;
use super::read::tree::{BlockHead, Heading};
use crate::diagnostic::Span;
use crate::integer::Integer;

pub type Result<T> = std::result::Result<T, Box<Fault>>;

/// A place in the definition, and what is wrong there.
#[derive(Debug)]
pub struct Fault {
    pub span: Span,
    pub cause: Cause,
}

/// What the form of a line calls for next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Colon,
    Equals,
    Arrow,
    Formula,
    Then,
    Else,
    /// The partner of the bracket at this place.
    Closing(Span),
    EndOfLine,
    Choice(Heading),
    Block,
    LabelLetter,
    ClassName,
    ClaimPattern,
    RuleOperand,
    RuleOperator,
}

/// What the place of a formula calls for.
#[derive(Clone, Debug)]
pub enum Wanted {
    Test,
    Set,
    Value,
    Number,
    Fact,
    Variable,
    Expression,
    /// One of the analysis's facts, which have this shape.
    OwnFact(Shape),
    /// A set of them.
    OwnFacts(Shape),
    /// A member of a set whose members have this shape.
    Member(Shape),
    /// The same kind as the formula on the other side, or in the other branch.
    Like(Kind),
}

#[derive(Debug)]
pub enum Cause {
    // The form of a line.
    TooLong,
    TooDeep,
    TitleTooLong(usize),
    NumberTooLarge,
    UnknownLine,
    /// `after` is the end of the token before the one that was found.
    Expected {
        expected: Expected,
        found: Rule,
        after: usize,
    },
    ChainedComparison,
    OpenBlock,
    UnknownBlock,

    // The lines as a whole. A span in a cause is the place of the other line.
    /// `is_map` says whether the definition has `values`.
    Missing {
        heading: Heading,
        is_map: bool,
    },
    Repeated(Span),
    JoinAndValues(Span),
    KillGenAndF(Span),
    KillGenInMap,
    PatternInSets,
    /// `at` is where the pattern belongs.
    NoPatternInMap {
        at: usize,
    },
    CannotRefine,
    /// A warning: an earlier clause or rule takes all that this one matches.
    Shadowed(Heading, Span),

    // Classes and rules.
    ClassesUnused,
    NoClasses,
    TooManyClasses,
    ReservedName,
    NotAClassTest,
    ClassesTooSlow,
    InNoClass(Integer),
    InTwoClasses(Integer, [Span; 2]),
    UnknownClass(Vec<String>),
    NotATruth,

    // Names and kinds.
    /// `known` has the names that are bound here.
    UnknownName {
        known: Vec<String>,
        block: Option<BlockHead>,
    },
    UnknownFunction,
    NeedsArgument,
    NotAPattern,
    /// No fact of this shape matches the pattern.
    NeverMatches(Shape),
    WildcardAsFormula,
    /// A word that means nothing on a line with this heading.
    OutOfPlace(Heading),
    OnlyInMaps,
    LookupInSets {
        argument: Span,
    },
    WholeMap,
    EvalWithoutVariables,
    JoinOfSets,
    TupleTooLarge,
    /// `{FV(a)}`, where the set is at this place.
    SetInBraces(Span),
    /// `{x, l}` where the facts are such pairs. The set is at this place.
    TupleMeant(Span, Shape),
    /// `in` with a set on its left.
    SubsetMeant,
    /// An operator of tests or numbers between two sets, with the operator of sets that it is like.
    BetweenSets(&'static str),
    /// `subset` with a fact on its left.
    MemberMeant,
    WrongKind {
        wanted: Wanted,
        found: Kind,
        heading: Heading,
        is_map: bool,
    },
    /// A warning: no fact has both of these shapes.
    NothingInCommon(Shape, Shape),

    // Found on a program. A string is a fact, as it is printed.
    TooManyMembers,
    TableTooLarge {
        facts: usize,
        labels: usize,
        limit: u64,
    },
    TooMuchWork(u64),
    OutsideFacts(String),
    NoValueFor(String),
    WrongFact {
        wanted: Wanted,
        found: String,
    },
    DivisionByZero,
    /// A claim asks about a run that cannot say, or there is no run.
    NoEvidence,
    NotMonotone {
        before: String,
        after: String,
    },
}

impl Cause {
    pub fn at(self, span: Span) -> Box<Fault> {
        Box::new(Fault { span, cause: self })
    }
}
