//! Gives a flat expression its precedence, and sorts it into a or b.

use super::cursor::Cursor;
use super::slips;
use super::tokens::{Rule, Tokens};
use super::tree::{AExp, BExp, Connective, Program, Relation, Variable, find_variable};
use super::words::{is_reserved, misspelt};
use crate::diagnostic::{Edit, Problem, Result, Span};
use crate::integer::{Integer, Operator};
use crate::limits::{NESTING, OPERATORS};

/// How tightly operators bind, from loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Any,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Negation,
}

impl Precedence {
    pub fn of_operator(operator: Operator) -> Self {
        if matches!(operator, Operator::Add | Operator::Subtract) {
            Self::Sum
        } else {
            Self::Product
        }
    }

    pub fn of_connective(connective: Connective) -> Self {
        if connective == Connective::And { Self::And } else { Self::Or }
    }
}

#[derive(Clone, Copy)]
enum Infix {
    Arithmetic(Operator),
    Comparison(Relation),
    Logic(Connective),
}

impl Infix {
    fn of(rule: Rule) -> Option<Self> {
        Some(match rule {
            Rule::plus => Self::Arithmetic(Operator::Add),
            Rule::minus => Self::Arithmetic(Operator::Subtract),
            Rule::times => Self::Arithmetic(Operator::Multiply),
            Rule::divide => Self::Arithmetic(Operator::Divide),
            Rule::remainder => Self::Arithmetic(Operator::Remainder),
            Rule::equal => Self::Comparison(Relation::Equal),
            Rule::unequal => Self::Comparison(Relation::Unequal),
            Rule::less => Self::Comparison(Relation::Less),
            Rule::at_most => Self::Comparison(Relation::AtMost),
            Rule::greater => Self::Comparison(Relation::Greater),
            Rule::at_least => Self::Comparison(Relation::AtLeast),
            Rule::and => Self::Logic(Connective::And),
            Rule::or => Self::Logic(Connective::Or),
            _ => return None,
        })
    }

    fn precedence(self) -> Precedence {
        match self {
            Self::Arithmetic(operator) => Precedence::of_operator(operator),
            Self::Comparison(_) => Precedence::Comparison,
            Self::Logic(connective) => Precedence::of_connective(connective),
        }
    }
}

enum Sort {
    Number(AExp),
    Test(BExp),
}

/// An expression of either sort.
pub(super) struct Expression {
    sort: Sort,
    pub span: Span,
    /// One pair of round brackets encloses all of it.
    pub bracketed: bool,
}

impl Expression {
    pub fn read(cursor: &mut Cursor) -> Result<Self> {
        Reader { cursor, operators: 0, brackets: 0, prefixes: 0 }.tighter_than(Precedence::Any)
    }

    fn new(sort: Sort, span: Span) -> Self {
        Self { sort, span, bracketed: false }
    }

    pub fn into_number(self, cursor: &Cursor) -> Result<AExp> {
        let Sort::Number(number) = self.sort else {
            return Err(Problem::error(
                self.span,
                &format!("`{}` is a test, but a number is needed here.", cursor.quote(self.span)),
                "Variables hold integers only. To store a test, write `if … then x := 1 else x := 0`.",
            ));
        };
        Ok(number)
    }

    pub fn into_test(self, cursor: &Cursor) -> Result<BExp> {
        let Sort::Test(test) = self.sort else {
            let text = cursor.quote(self.span);
            let message = format!("`{text}` is a number, but a test is needed here.");
            let truth = match text.as_str() {
                "tt" => Some("true"),
                "ff" => Some("false"),
                word => misspelt(word, &["true", "false"]),
            };
            return Err(slips::cut_short(cursor).unwrap_or_else(|| match truth {
                Some(truth) => Problem::error(
                    self.span,
                    &message,
                    "The truth values are written `true` and `false`.",
                )
                .replace_with(truth),
                None => Problem::error(
                    self.span,
                    &message,
                    &format!("Write a comparison, such as `{text} != 0`."),
                )
                .insert(self.span.end, " != 0"),
            }));
        };
        Ok(test)
    }
}

/// `text`, up to the end of a statement, as arithmetic over the variables of `program`.
pub fn arithmetic(text: &str, program: &Program) -> Option<AExp> {
    let assignment = format!("x := {text}");
    let tokens = Tokens::of(&assignment);
    let mut cursor = Cursor::new(&assignment, tokens.code.get(2..)?, &program.variable_names);
    let number = Expression::read(&mut cursor)
        .and_then(|expression| expression.into_number(&cursor))
        .ok()?;
    cursor.at_statement_end().then_some(number)
}

pub(super) fn variable(cursor: &Cursor, span: Span) -> Result<Variable> {
    let (name, quoted) = (cursor.text(span), cursor.quote(span));
    if is_reserved(name) {
        let message = format!("`{quoted}` is a keyword, so it cannot name a variable.");
        return Err(Problem::error(
            span,
            &message,
            &format!("Choose another name, such as `{quoted}1`."),
        ));
    }
    let known = find_variable(cursor.variable_names, name);
    known.filter(|_| name.starts_with(|c: char| c.is_alphabetic() || c == '_')).ok_or_else(|| {
        let help = "A name starts with a letter or `_`, and a number uses the digits 0 to 9.";
        Problem::error(span, &format!("`{quoted}` is neither a name nor a number."), help)
    })
}

struct Reader<'a, 'b> {
    cursor: &'a mut Cursor<'b>,
    operators: usize,
    brackets: usize,
    prefixes: usize,
}

impl Reader<'_, '_> {
    fn tighter_than(&mut self, floor: Precedence) -> Result<Expression> {
        let mut left = self.operand()?;
        let mut middle = None;
        while let Some(infix) =
            Infix::of(self.cursor.peek().rule).filter(|infix| infix.precedence() > floor)
        {
            let symbol = self.operator()?;
            let right = self.tighter_than(infix.precedence())?;
            let is_comparison = matches!(infix, Infix::Comparison(_));
            if let Some(middle) = middle.filter(|_| is_comparison) {
                return Err(self.chained(left.span.to(right.span), middle, symbol));
            }
            middle = is_comparison.then_some(right.span);
            left = self.combine(left, infix, right)?;
        }
        Ok(left)
    }

    fn combine(&self, left: Expression, infix: Infix, right: Expression) -> Result<Expression> {
        let (span, cursor) = (left.span.to(right.span), &*self.cursor);
        let sort = match infix {
            Infix::Arithmetic(operator) => Sort::Number(AExp::Binary(
                left.into_number(cursor)?.into(),
                operator,
                right.into_number(cursor)?.into(),
            )),
            Infix::Comparison(relation) => Sort::Test(BExp::Compare(
                left.into_number(cursor)?,
                relation,
                right.into_number(cursor)?,
            )),
            Infix::Logic(connective) => Sort::Test(BExp::Binary(
                left.into_test(cursor)?.into(),
                connective,
                right.into_test(cursor)?.into(),
            )),
        };
        Ok(Expression::new(sort, span))
    }

    fn operand(&mut self) -> Result<Expression> {
        let token = self.cursor.peek();
        let sort = match token.rule {
            Rule::open => return self.bracketed(),
            Rule::minus if self.cursor.look(1).rule == Rule::number => {
                self.cursor.advance();
                Sort::Number(AExp::Number(self.number()?.negated()))
            }
            Rule::minus => Sort::Number(AExp::Negate(
                self.prefixed(Precedence::Negation)?.into_number(self.cursor)?.into(),
            )),
            Rule::not => Sort::Test(BExp::Not(
                self.prefixed(Precedence::Not)?.into_test(self.cursor)?.into(),
            )),
            Rule::number => Sort::Number(AExp::Number(self.number()?)),
            Rule::variable => {
                self.cursor.advance();
                Sort::Number(AExp::Variable(variable(self.cursor, token.span)?))
            }
            Rule::truth => {
                self.cursor.advance();
                Sort::Test(BExp::Constant(
                    self.cursor.text(token.span).eq_ignore_ascii_case("true"),
                ))
            }
            _ => return Err(slips::missing_operand(self.cursor)),
        };
        Ok(Expression::new(sort, token.span.to(self.cursor.previous().span)))
    }

    fn number(&mut self) -> Result<Integer> {
        let span = self.cursor.advance().span;
        Integer::from_digits(self.cursor.text(span)).ok_or_else(|| {
            Problem::error(
                span,
                "This number is past the limit of 65,536 bits.",
                "Use one of at most 19,728 digits.",
            )
        })
    }

    fn prefixed(&mut self, precedence: Precedence) -> Result<Expression> {
        let symbol = self.operator()?;
        self.prefixes += 1;
        if self.prefixes > NESTING {
            return Err(too_deep(symbol, "Prefix operators"));
        }
        let operand = self.tighter_than(precedence);
        self.prefixes -= 1;
        operand
    }

    fn bracketed(&mut self) -> Result<Expression> {
        let open = self.cursor.advance().span;
        self.brackets += 1;
        if self.brackets > NESTING {
            return Err(too_deep(open, "Brackets"));
        }
        let inner = self.tighter_than(Precedence::Any)?;
        self.brackets -= 1;
        let close =
            self.cursor.take(Rule::close).ok_or_else(|| slips::unclosed(self.cursor, open, ")"))?;
        Ok(Expression { sort: inner.sort, span: open.to(close), bracketed: true })
    }

    fn operator(&mut self) -> Result<Span> {
        let symbol = self.cursor.advance().span;
        self.operators += 1;
        if self.operators > OPERATORS {
            let message = "This expression is past the limit of 1,000 operators.";
            return Err(Problem::error(symbol, message, "Split it over several assignments."));
        }
        Ok(symbol)
    }

    fn chained(&self, whole: Span, middle: Span, second_symbol: Span) -> Box<Problem> {
        let edit = Edit::new(
            Span::new(middle.end, second_symbol.start),
            &format!(" and {} ", self.cursor.text(middle)),
        );
        Problem::error(
            whole,
            "Comparisons do not chain.",
            "Join two comparisons with `and`, as in `a < b and b < c`.",
        )
        .fix("Join them with `and`", vec![edit])
    }
}

pub(super) fn too_deep(span: Span, what: &str) -> Box<Problem> {
    let message = format!("{what} are nested past the limit of {NESTING} levels.");
    Problem::error(span, &message, "Split this part into smaller ones that follow each other.")
}
