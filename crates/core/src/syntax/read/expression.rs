//! Reads an expression by precedence climbing, and finds whether it is arithmetic or a test.

use super::cursor::Cursor;
use super::fault::{Expected, Fault, Limit, Result};
use super::tokens::{Rule, Tokens};
use crate::diagnostic::Span;
use crate::integer::{Integer, Operator};
use crate::limits::{NESTING, OPERATORS};
use crate::syntax::precedence::Precedence;
use crate::syntax::tree::{AExp, BExp, Connective, Program, Relation, Variable, find_variable};
use crate::syntax::words::{is_reserved, plain_name};

/// An operator that stands between its operands.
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

/// The two sorts of expression, a and b.
enum Sort {
    Number(AExp),
    Test(BExp),
}

/// An expression of either sort.
pub struct Expression {
    sort: Sort,
    span: Span,
    /// One pair of round brackets encloses all of it.
    pub bracketed: bool,
}

impl Expression {
    fn new(sort: Sort, span: Span) -> Self {
        Self { sort, span, bracketed: false }
    }

    fn into_number(self, cursor: &Cursor) -> Result<AExp> {
        let Sort::Number(number) = self.sort else {
            return Err(cursor.expected(Expected::Number { found: self.span, assigned: false }));
        };
        Ok(number)
    }

    /// This expression as the right side of an assignment. `cursor` is just after it.
    pub fn into_assigned_number(self, cursor: &Cursor) -> Result<AExp> {
        let Sort::Number(number) = self.sort else {
            return Err(cursor.expected(Expected::Number { found: self.span, assigned: true }));
        };
        Ok(number)
    }

    /// This expression as a test. `cursor` is where reading has got to.
    pub fn into_test(self, cursor: &Cursor) -> Result<BExp> {
        let Sort::Test(test) = self.sort else {
            return Err(cursor.expected(Expected::Test { found: self.span }));
        };
        Ok(test)
    }
}

/// Reads the longest expression at `cursor`. `names` are the sorted variables.
pub fn read(cursor: &mut Cursor, names: &[String]) -> Result<Expression> {
    ExpressionReader { cursor, names, operators: 0, brackets: 0, prefixes: 0 }
        .tighter_than(Precedence::Any)
}

/// `text`, up to the end of a statement, as arithmetic over the variables of `program`.
pub fn arithmetic(text: &str, program: &Program) -> Option<AExp> {
    // The grammar reads expressions only within clauses.
    let assignment = format!("x := {text}");
    let tokens = Tokens::of(&assignment);
    let mut cursor = Cursor::new(&assignment, &tokens.code, 2);
    let number = read(&mut cursor, &program.variable_names).ok()?.into_number(&cursor).ok()?;
    cursor.at_statement_end().then_some(number)
}

/// The variable that is written at `span`, among the sorted `names`.
pub fn variable(cursor: &Cursor, names: &[String], span: Span) -> Result<Variable> {
    let name = plain_name(cursor.text(span));
    if is_reserved(&name) {
        return Err(Fault::KeywordAsName(span));
    }
    match find_variable(names, &name) {
        Some(variable) if name.starts_with(|c: char| c.is_alphabetic() || c == '_') => Ok(variable),
        _ => Err(Fault::NotAName(span)),
    }
}

/// Reads one expression, and counts what the limits bound.
struct ExpressionReader<'a, 'source> {
    cursor: &'a mut Cursor<'source>,
    names: &'a [String],
    /// The operators read so far.
    operators: usize,
    /// The brackets that are open.
    brackets: usize,
    /// The prefix operators whose operand is being read.
    prefixes: usize,
}

impl ExpressionReader<'_, '_> {
    /// Reads an expression whose outermost operators all bind more tightly than `floor`.
    fn tighter_than(&mut self, floor: Precedence) -> Result<Expression> {
        let mut left = self.operand()?;
        // The right side of the last operator, if that was a relation.
        let mut compared = None;
        while let Some(infix) =
            Infix::of(self.cursor.peek().rule).filter(|infix| infix.precedence() > floor)
        {
            let symbol = self.operator()?;
            let right = self.tighter_than(infix.precedence())?;
            let is_comparison = matches!(infix, Infix::Comparison(_));
            if is_comparison && let Some(middle) = compared {
                let whole = left.span.to(right.span);
                return Err(Fault::ChainedComparison { whole, middle, second_relation: symbol });
            }
            compared = is_comparison.then_some(right.span);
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
                Sort::Number(AExp::Variable(variable(self.cursor, self.names, token.span)?))
            }
            Rule::truth => {
                self.cursor.advance();
                Sort::Test(BExp::Constant(self.cursor.text(token.span).starts_with(['t', 'T'])))
            }
            _ => return Err(self.cursor.expected(Expected::Operand)),
        };
        Ok(Expression::new(sort, token.span.to(self.cursor.previous().span)))
    }

    fn number(&mut self) -> Result<Integer> {
        let span = self.cursor.advance().span;
        Integer::from_digits(self.cursor.text(span))
            .ok_or(Fault::PastLimit(Limit::IntegerBits, span))
    }

    /// Reads a prefix operator, and gives its operand.
    fn prefixed(&mut self, precedence: Precedence) -> Result<Expression> {
        let symbol = self.operator()?;
        self.prefixes += 1;
        if self.prefixes > NESTING {
            return Err(Fault::PastLimit(Limit::NestedPrefixOperators, symbol));
        }
        let operand = self.tighter_than(precedence);
        self.prefixes -= 1;
        operand
    }

    fn bracketed(&mut self) -> Result<Expression> {
        let open = self.cursor.advance().span;
        self.brackets += 1;
        if self.brackets > NESTING {
            return Err(Fault::PastLimit(Limit::NestedBrackets, open));
        }
        let inner = self.tighter_than(Precedence::Any)?;
        self.brackets -= 1;
        let Some(close) = self.cursor.take(Rule::close) else {
            return Err(self.cursor.expected(Expected::ClosingBracket { open }));
        };
        Ok(Expression { sort: inner.sort, span: open.to(close), bracketed: true })
    }

    /// Reads an operator, and counts it.
    fn operator(&mut self) -> Result<Span> {
        let symbol = self.cursor.advance().span;
        self.operators += 1;
        if self.operators > OPERATORS {
            return Err(Fault::PastLimit(Limit::Operators, symbol));
        }
        Ok(symbol)
    }
}
