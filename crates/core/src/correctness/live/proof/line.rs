//! A proof as data: what is given, what is to be shown, and the lines between.

use super::reason::Reason;
use super::theorem::Theorem;
use crate::analysis::Cell;
use crate::correctness::live::constraint::Constraint;
use crate::notation::Text;
use crate::semantics::Rule;
use crate::syntax::Label;

/// One thought in two forms.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Wording {
    /// With the real labels, sets and values.
    pub instance: Text,
    /// As the textbook has it.
    pub general: Text,
}

impl Wording {
    pub(super) fn new(instance: Text, general: Text) -> Self {
        Self { instance, general }
    }

    /// The general case or the instance.
    pub fn text(&self, is_general: bool) -> &Text {
        if is_general { &self.general } else { &self.instance }
    }
}

/// Something that a result assumes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assumption {
    /// What is assumed.
    pub wording: Wording,
    /// Why it is not so here, if it is not.
    pub unmet: Option<Text>,
}

/// Whether the reasons of a line support it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// They do.
    Justified,
    /// It needs a constraint that the table breaks.
    GivesWay,
    /// It rests on a line that gives way.
    Unsupported,
    /// It rests on an assumption that is not met, so nothing is claimed and nothing is wrong.
    DoesNotApply,
}

/// One line of a proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// Its number, from 1. Numbers run on through nested cases.
    pub number: usize,
    /// How many cases lie round its own.
    pub depth: usize,
    /// The rule of its case, in an induction on a derivation.
    pub rule: Option<Rule>,
    /// What it says.
    pub wording: Wording,
    /// The earlier lines that it uses, and then its main reason.
    pub reasons: Vec<Reason>,
    /// The cells that it uses.
    pub cells: Vec<Cell>,
    /// The edge that it uses.
    pub edge: Option<(Label, Label)>,
    /// For a link of Corollary 1, the step that its transition starts from.
    pub step: Option<u64>,
    /// Whether its reasons support it.
    pub standing: Standing,
    /// Whether it is true of this table and these states, with or without a reason.
    pub is_true: bool,
    /// The constraint that makes it give way.
    pub broken: Option<Constraint>,
    /// For a line that is not justified: why not, and whether it is true all the same.
    pub remark: Option<Text>,
    /// Where Lemma 2 is used: why this line would be false of equations.
    pub aside: Option<Wording>,
}

impl Line {
    /// The question that an [`aside`](Self::aside) answers.
    pub const ASIDE_TITLE: &str = "Why constraints, and not equations?";

    /// Whether its reasons support it.
    pub fn is_justified(&self) -> bool {
        self.standing == Standing::Justified
    }

    /// The reason that does its work, unless it only gathers earlier lines.
    pub fn main_reason(&self) -> Option<Reason> {
        self.reasons.last().copied().filter(|reason| !matches!(reason, Reason::Line(_)))
    }
}

/// The start of a case. The case lasts until a row that is less deep.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heading {
    /// How many cases lie round it.
    pub depth: usize,
    /// The last rule of the derivation that it is about.
    pub rule: Rule,
    /// How many cases it stands for. More than one are seq¹ cases that have been folded.
    pub repeats: usize,
    /// Its name and its transition.
    pub wording: Wording,
}

/// Rows are a flat list, so that nothing has to recurse through a deep derivation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Row {
    /// A case begins.
    Case(Heading),
    /// A line.
    Line(Box<Line>),
}

/// The proof of one result on one instance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    /// The result that is proved.
    pub theorem: Theorem,
    /// How the proof goes, in a sentence or two.
    pub method: Text,
    /// What is assumed.
    pub given: Vec<Assumption>,
    /// What is to be shown.
    pub goal: Wording,
    /// The cases and the lines, in the order of reading. The last line is the conclusion.
    pub rows: Vec<Row>,
    /// What the instance comes to.
    pub summary: Text,
}

impl Proof {
    /// The lines, without the headings of the cases.
    pub fn lines(&self) -> impl Iterator<Item = &Line> {
        self.rows.iter().filter_map(|row| match row {
            Row::Line(line) => Some(&**line),
            Row::Case(_) => None,
        })
    }
}
