//! Prints expressions, blocks and statements on one line, with the fewest brackets.

use super::{Style, Text};
use crate::integer::Integer;
use crate::semantics::State;
use crate::syntax::{
    AExp, BExp, Block, Connective, Label, Precedence, Program, Statement, StatementId, Variable,
};
use crate::text;

/// Room for a text of any length.
pub const WHOLE: usize = usize::MAX;

/// Prints the parts of one program, leaving out what does not fit in about `most_characters`.
#[derive(Clone, Copy)]
pub struct Printer<'a> {
    /// The program that gives variables and labels their names.
    pub program: &'a Program,
    most_characters: usize,
    /// Shows these values in place of the variables.
    values: Option<&'a State>,
}

impl<'a> Printer<'a> {
    /// A printer that cuts its texts at about `most_characters`, or never with [`WHOLE`].
    pub fn new(program: &'a Program, most_characters: usize) -> Self {
        Self { program, most_characters, values: None }
    }

    /// A printer that shows the value that `state` has for each variable in an expression.
    pub fn substituting(self, state: &'a State) -> Self {
        Self { values: Some(state), ..self }
    }

    /// The characters past which a text is cut.
    pub fn most_characters(self) -> usize {
        self.most_characters
    }

    fn build(self, write: impl FnOnce(&mut Text)) -> Text {
        let mut text = Text::for_a_block();
        write(&mut text);
        if text.len() > self.most_characters { text.shortened(self.most_characters) } else { text }
    }

    /// Characters take up to four bytes, so past this the text is sure to be cut.
    pub(super) fn is_full(self, text: &Text) -> bool {
        text.len() / 4 > self.most_characters
    }

    /// `x`
    pub fn variable(self, variable: Variable) -> Text {
        self.build(|text| {
            text.push(Style::Variable(variable), self.program.variable_name(variable))
        })
    }

    /// `3`
    pub fn label(self, label: Label) -> Text {
        self.build(|text| text.push(Style::Label(label), self.program.label_name(label)))
    }

    /// An integer, abbreviated unless texts are whole.
    pub fn number(self, number: &Integer) -> String {
        if self.most_characters == WHOLE { number.to_string() } else { number.abbreviated() }
    }

    /// `a + b * c`
    pub fn arithmetic(self, expression: &AExp) -> Text {
        self.build(|text| self.write_arithmetic(text, expression, Precedence::Any, false))
    }

    /// `x > 0 and y > 0`
    pub fn test(self, test: &BExp) -> Text {
        self.build(|text| self.write_test(text, test, Precedence::Any, false))
    }

    /// A block without its brackets and label.
    pub fn block(self, label: Label) -> Text {
        match self.program.block(label) {
            Block::Skip => Text::styled(Style::Keyword, "skip"),
            Block::Test(test) => self.test(test),
            Block::Assign(variable, value) => self.build(|text| {
                text.push(Style::Variable(*variable), self.program.variable_name(*variable));
                text.push(Style::Math, " := ");
                self.write_arithmetic(text, value, Precedence::Any, false);
            }),
        }
    }

    /// `[x := a]^ℓ`
    pub fn labelled(self, label: Label) -> Text {
        self.bracketed(&self.block(label), label)
    }

    /// `[…]^ℓ`
    pub fn elided(self, label: Label) -> Text {
        self.bracketed(&Text::math("…"), label)
    }

    fn bracketed(self, block: &Text, label: Label) -> Text {
        let mut text = Text::styled(Style::Bracket, "[");
        text.append(block);
        text.push(Style::Bracket, "]");
        text.append(
            &self.build(|raised| raised.push(Style::Raised(label), self.program.label_name(label))),
        );
        text
    }

    /// A labelled statement. Its first block is marked if `mark` is set.
    pub fn statement(self, id: StatementId, mark: bool) -> Text {
        self.build(|text| self.write_statement(text, id, mark))
    }

    /// A statement that is no sequence, with `…` for its bodies.
    pub fn outline(self, id: StatementId, mark: bool) -> Text {
        let block = |label| if mark { self.labelled(label).marked() } else { self.labelled(label) };
        match self.program.statement(id) {
            Statement::Elementary(label) => block(label),
            Statement::If(label, ..) => text!("$§ § …$", keyword("if"), block(label)),
            Statement::While(label, _) => {
                text!("$§ § § (…)$", keyword("while"), block(label), keyword("do"))
            }
            Statement::Sequence(..) => Text::math("(…)"),
        }
    }

    fn write_statement(self, text: &mut Text, id: StatementId, mut mark: bool) {
        for (index, item) in self.program.sequence(id).enumerate() {
            if self.is_full(text) {
                return;
            }
            text.push(Style::Math, if index > 0 { "; " } else { "" });
            let mark = std::mem::take(&mut mark);
            let block =
                |label| if mark { self.labelled(label).marked() } else { self.labelled(label) };
            match self.program.statement(item) {
                Statement::Elementary(label) => text.append(&block(label)),
                Statement::Sequence(..) => self.write_grouped(text, item, mark),
                Statement::While(label, body) => {
                    text.append(&text!("$§ § § $", keyword("while"), block(label), keyword("do")));
                    self.write_grouped(text, body, false);
                }
                Statement::If(label, then_branch, else_branch) => {
                    text.append(&text!("$§ § § $", keyword("if"), block(label), keyword("then")));
                    self.write_grouped(text, then_branch, false);
                    text.append(&text!("$ § $", keyword("else")));
                    self.write_grouped(text, else_branch, false);
                }
            }
        }
    }

    fn write_grouped(self, text: &mut Text, id: StatementId, mark: bool) {
        let is_sequence = matches!(self.program.statement(id), Statement::Sequence(..));
        bracketed(text, is_sequence, |text| self.write_statement(text, id, mark));
    }

    /// Writes an operand of an operator that binds as tightly as `outer`. Operators group to the left.
    fn write_arithmetic(
        self,
        text: &mut Text,
        expression: &AExp,
        outer: Precedence,
        on_right: bool,
    ) {
        if self.is_full(text) {
            return;
        }
        match expression {
            AExp::Number(number) => text.push(Style::Math, &self.number(number)),
            AExp::Variable(variable) => match self.values.map(|state| &state[*variable]) {
                Some(value) => bracketed(text, on_right && value.is_negative(), |text| {
                    text.push(Style::Math, &self.number(value))
                }),
                None => {
                    text.push(Style::Variable(*variable), self.program.variable_name(*variable))
                }
            },
            AExp::Negate(operand) => {
                text.push(Style::Math, "-");
                // `-3` would read back as a constant.
                let is_digits = matches!(&**operand, AExp::Number(number) if !number.is_negative());
                bracketed(text, is_digits, |text| {
                    self.write_arithmetic(text, operand, Precedence::Negation, true)
                });
            }
            AExp::Binary(left, operator, right) => {
                let own = Precedence::of_operator(*operator);
                bracketed(text, own < outer || (own == outer && on_right), |text| {
                    self.write_arithmetic(text, left, own, false);
                    spaced(text, Style::Math, operator.symbol());
                    self.write_arithmetic(text, right, own, true);
                });
            }
        }
    }

    fn write_test(self, text: &mut Text, test: &BExp, outer: Precedence, on_right: bool) {
        match test {
            BExp::Constant(value) => {
                text.push(Style::Keyword, if *value { "true" } else { "false" })
            }
            BExp::Not(operand) => {
                text.push(Style::Keyword, "not");
                text.push(Style::Math, " ");
                self.write_test(text, operand, Precedence::Not, false);
            }
            BExp::Compare(left, relation, right) => {
                self.write_arithmetic(text, left, Precedence::Comparison, false);
                spaced(text, Style::Math, relation.symbol());
                self.write_arithmetic(text, right, Precedence::Comparison, false);
            }
            BExp::Binary(left, connective, right) => {
                let own = Precedence::of_connective(*connective);
                bracketed(text, own < outer || (own == outer && on_right), |text| {
                    self.write_test(text, left, own, false);
                    let word = if *connective == Connective::And { "and" } else { "or" };
                    spaced(text, Style::Keyword, word);
                    self.write_test(text, right, own, true);
                });
            }
        }
    }
}

/// A keyword of WHILE.
pub fn keyword(word: &str) -> Text {
    Text::styled(Style::Keyword, word)
}

fn spaced(text: &mut Text, style: Style, symbol: &str) {
    text.push(Style::Math, " ");
    text.push(style, symbol);
    text.push(Style::Math, " ");
}

fn bracketed(text: &mut Text, needed: bool, write: impl FnOnce(&mut Text)) {
    text.push(Style::Math, if needed { "(" } else { "" });
    write(text);
    text.push(Style::Math, if needed { ")" } else { "" });
}
