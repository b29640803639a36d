//! Programs as plain trees with names, which are easy to make up and to cut down.

use std::rc::Rc;

use crate::notation::{Printer, WHOLE};
use crate::syntax::{AExp, BExp, Block, Connective, Label, Program, Statement, StatementId};

/// What a part of a program is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Statement,
    Test,
    Number,
}

/// A part of a program: a text in which each `§` stands for the next of its parts.
#[derive(Clone)]
pub struct Sketch {
    sort: Sort,
    template: Rc<str>,
    parts: Rc<[Sketch]>,
}

const SEQUENCE: &str = "§; §";

impl Sketch {
    pub fn new(sort: Sort, template: &str, parts: &[Sketch]) -> Self {
        Self { sort, template: template.into(), parts: parts.into() }
    }

    /// A variable or a numeral.
    pub fn operand(text: &str) -> Self {
        match text.starts_with('-') {
            true => Self::new(Sort::Number, &format!("({text})"), &[]),
            false => Self::new(Sort::Number, text, &[]),
        }
    }

    pub fn binary(sort: Sort, left: Self, sign: &str, right: Self) -> Self {
        Self::new(sort, &format!("(§ {sign} §)"), &[left, right])
    }

    pub fn negation(operand: Self) -> Self {
        let template = if operand.sort == Sort::Test { "(not §)" } else { "(-(§))" };
        Self::new(operand.sort, template, &[operand])
    }

    pub fn skip() -> Self {
        Self::new(Sort::Statement, "skip", &[])
    }

    pub fn assignment(variable: &str, value: Self) -> Self {
        Self::new(Sort::Statement, &format!("{variable} := §"), &[value])
    }

    pub fn conditional(test: Self, if_true: Self, if_false: Self) -> Self {
        Self::new(Sort::Statement, "if § then (§) else (§)", &[test, if_true, if_false])
    }

    pub fn repetition(test: Self, body: Self) -> Self {
        Self::new(Sort::Statement, "while § do (§)", &[test, body])
    }

    /// The `items`, of which there is at least one, as a balanced tree, so that shrinking can drop half at a time.
    pub fn sequence(items: &[Self]) -> Self {
        match items.split_at(items.len() / 2) {
            ([], _) => items[0].clone(),
            (first, second) => Self::new(
                Sort::Statement,
                SEQUENCE,
                &[Self::sequence(first), Self::sequence(second)],
            ),
        }
    }

    /// `program`, without its labels.
    pub fn of(program: &Program) -> Self {
        Self::of_statement(program, program.root())
    }

    fn of_statement(program: &Program, id: StatementId) -> Self {
        let inner = |id| Self::of_statement(program, id);
        let block = |label: Label| match program.block(label) {
            Block::Skip => Self::skip(),
            Block::Test(test) => Self::of_test(program, test),
            Block::Assign(variable, value) => {
                Self::assignment(program.variable_name(*variable), Self::of_number(program, value))
            }
        };
        match program.statement(id) {
            Statement::Elementary(label) => block(label),
            Statement::Sequence(..) => {
                Self::sequence(&program.sequence(id).map(inner).collect::<Vec<_>>())
            }
            Statement::If(test, yes, no) => Self::conditional(block(test), inner(yes), inner(no)),
            Statement::While(test, body) => Self::repetition(block(test), inner(body)),
        }
    }

    fn of_test(program: &Program, test: &BExp) -> Self {
        let (inner, number) = (|it| Self::of_test(program, it), |it| Self::of_number(program, it));
        match test {
            BExp::Constant(value) => Self::new(Sort::Test, &value.to_string(), &[]),
            BExp::Not(operand) => Self::negation(inner(operand)),
            BExp::Binary(left, connective, right) => {
                let sign = if *connective == Connective::And { "and" } else { "or" };
                Self::binary(Sort::Test, inner(left), sign, inner(right))
            }
            BExp::Compare(left, relation, right) => {
                Self::binary(Sort::Test, number(left), relation.symbol(), number(right))
            }
        }
    }

    fn of_number(program: &Program, expression: &AExp) -> Self {
        let inner = |it| Self::of_number(program, it);
        match expression {
            AExp::Variable(variable) => Self::operand(program.variable_name(*variable)),
            AExp::Number(number) => Self::operand(&number.to_string()),
            AExp::Negate(operand) => Self::negation(inner(operand)),
            AExp::Binary(left, operator, right) => {
                Self::binary(Sort::Number, inner(left), operator.symbol(), inner(right))
            }
        }
    }

    /// Adds its text to `source`.
    pub fn write(&self, source: &mut String) {
        let mut parts = self.parts.iter();
        for piece in self.template.split('§') {
            source.push_str(piece);
            if let Some(part) = parts.next() {
                part.write(source);
            }
        }
    }

    pub fn blocks(&self) -> usize {
        let own = self.sort == Sort::Statement && *self.template != *SEQUENCE;
        usize::from(own) + self.parts.iter().map(Self::blocks).sum::<usize>()
    }

    fn size(&self) -> usize {
        1 + self.parts.iter().map(Self::size).sum::<usize>()
    }

    /// Each tree that is simpler than this one at the node with this number in preorder, or `None` past the last.
    pub fn simpler_at(&self, node: usize) -> Option<Vec<Self>> {
        let Some(mut node) = node.checked_sub(1) else { return Some(self.stand_ins()) };
        for (index, part) in self.parts.iter().enumerate() {
            if node < part.size() {
                let with = |simpler| {
                    let mut parts = self.parts.to_vec();
                    parts[index] = simpler;
                    Self { parts: parts.into(), ..self.clone() }
                };
                return Some(part.simpler_at(node)?.into_iter().map(with).collect());
            }
            node -= part.size();
        }
        None
    }

    /// Its own parts of the same sort, and the leaves that are plainer than it is.
    fn stand_ins(&self) -> Vec<Self> {
        let leaves: &[&str] = match self.sort {
            Sort::Statement => &["skip"],
            Sort::Test => &["true", "false"],
            Sort::Number => &["0", "1", "2"],
        };
        let leaves = leaves.iter().take_while(|leaf| ***leaf != *self.template);
        let parts = self.parts.iter().filter(|part| part.sort == self.sort).cloned();
        parts.chain(leaves.map(|leaf| Self::new(self.sort, leaf, &[]))).collect()
    }
}

/// `program` on one line, in plain syntax with every body in brackets and no labels.
pub fn plain_source(program: &Program) -> String {
    plain(Printer::new(program, WHOLE), program.root())
}

fn plain(printer: Printer, id: StatementId) -> String {
    let (inner, block) = (|id| plain(printer, id), |label| printer.block(label).plain());
    match printer.program.statement(id) {
        Statement::Elementary(label) => block(label),
        Statement::Sequence(..) => {
            printer.program.sequence(id).map(inner).collect::<Vec<_>>().join("; ")
        }
        Statement::If(test, yes, no) => {
            format!("if {} then ({}) else ({})", block(test), inner(yes), inner(no))
        }
        Statement::While(test, body) => format!("while {} do ({})", block(test), inner(body)),
    }
}
