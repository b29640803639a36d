//! Builds an expression from pest's pairs, and finds whether it is arithmetic or a test.

use std::cell::Cell;
use std::sync::LazyLock;

use pest::iterators::Pair;
use pest::pratt_parser::{Assoc, Op, PrattParser};

use super::fault::{Expected, Fault, Limit, Result};
use super::tokens::{Rule, Scan, parts};
use crate::diagnostic::Span;
use crate::integer::{Integer, Operator};
use crate::limits::{NESTING, OPERATORS};
use crate::syntax::tree::{AExp, BExp, Connective, Relation};

/// The operators, from loosest to tightest.
static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    use Rule::*;
    let left = |rule| Op::infix(rule, Assoc::Left);
    PrattParser::new()
        .op(left(or))
        .op(left(and))
        .op(Op::prefix(not))
        .op(left(equal)
            | left(unequal)
            | left(less)
            | left(at_most)
            | left(greater)
            | left(at_least))
        .op(left(plus) | left(minus))
        .op(left(times) | left(divide) | left(remainder))
        .op(Op::prefix(negation))
});

/// The two sorts of expression, a and b. A variable is its place among the names in its clause.
enum Sort {
    Number(AExp<usize>),
    Test(BExp<usize>),
}

/// An expression of either sort.
pub struct Expression {
    sort: Sort,
    pub span: Span,
    /// One pair of round brackets encloses all of it.
    pub is_bracketed: bool,
    /// Its right side, if it is a comparison with no brackets round it.
    compared: Option<Span>,
    /// The most prefix operators that any part of it is within.
    prefixes: usize,
}

impl Expression {
    fn new(sort: Sort, span: Span, prefixes: usize) -> Self {
        Self { sort, span, is_bracketed: false, compared: None, prefixes }
    }

    /// It is `assigned` if it is a whole right side. `within` is the expression that needs it.
    pub fn into_number(self, scan: &Scan, within: Span, assigned: bool) -> Result<AExp<usize>> {
        match self.sort {
            Sort::Number(number) => Ok(number),
            Sort::Test(_) => {
                Err(scan.expected_after(within, Expected::Number { found: self.span, assigned }))
            }
        }
    }

    pub fn into_test(self, scan: &Scan, within: Span) -> Result<BExp<usize>> {
        match self.sort {
            Sort::Test(test) => Ok(test),
            Sort::Number(_) => {
                Err(scan.expected_after(within, Expected::Test { found: self.span }))
            }
        }
    }
}

/// Builds the expression of one clause.
pub struct ExpressionBuilder<'a> {
    scan: &'a Scan<'a>,
    /// The names and the operators so far.
    names: Cell<usize>,
    operators: Cell<usize>,
}

impl<'a> ExpressionBuilder<'a> {
    /// `names` stand in the clause before the expression.
    pub fn new(scan: &'a Scan, names: usize) -> Self {
        Self { scan, names: names.into(), operators: 0.into() }
    }

    pub fn build(&self, expression: Pair<Rule>) -> Result<Expression> {
        // Counting first bounds the depth of the Pratt parser's calls.
        for part in parts(expression.clone()).filter(|part| !is_operand(part.as_rule())) {
            if self.operators.replace(self.operators.get() + 1) == OPERATORS {
                return Err(Fault::PastLimit(Limit::Operators, self.scan.span(&part)));
            }
        }
        PRECEDENCE
            .map_primary(|operand| self.operand(operand))
            .map_prefix(|operator, operand| self.prefixed(&operator, operand?))
            .map_infix(|left, operator, right| self.combined(left?, &operator, right?))
            .parse(parts(expression))
    }

    fn operand(&self, operand: Pair<Rule>) -> Result<Expression> {
        let span = self.scan.span(&operand);
        let sort = match operand.as_rule() {
            Rule::variable => {
                Sort::Number(AExp::Variable(self.names.replace(self.names.get() + 1)))
            }
            Rule::truth => Sort::Test(BExp::Constant(operand.as_str().starts_with(['t', 'T']))),
            Rule::number => Sort::Number(AExp::Number(self.number(&operand)?)),
            Rule::negative => {
                let digits = parts(operand).last().expect("a negative has a number");
                Sort::Number(AExp::Number(self.number(&digits)?.negated()))
            }
            Rule::bracketed => return self.bracketed(operand),
            _ => return Err(self.scan.missing_operand()),
        };
        Ok(Expression::new(sort, span, 0))
    }

    fn number(&self, digits: &Pair<Rule>) -> Result<Integer> {
        Integer::from_digits(digits.as_str())
            .ok_or_else(|| Fault::PastLimit(Limit::IntegerBits, self.scan.span(digits)))
    }

    fn bracketed(&self, bracketed: Pair<Rule>) -> Result<Expression> {
        let (span, mut parts) = (self.scan.span(&bracketed), parts(bracketed));
        let open = self.scan.span(&parts.next().expect("a bracket opens it"));
        let inner = parts.next().filter(|inner| inner.as_rule() == Rule::expression);
        let inner = self.build(inner.ok_or(Fault::PastLimit(Limit::NestedBrackets, open))?)?;
        match parts.next() {
            Some(_) => Ok(Expression { span, is_bracketed: true, compared: None, ..inner }),
            None => Err(self.scan.expected_after(inner.span, Expected::ClosingBracket { open })),
        }
    }

    fn prefixed(&self, operator: &Pair<Rule>, operand: Expression) -> Result<Expression> {
        let (symbol, prefixes) = (self.scan.span(operator), operand.prefixes + 1);
        if prefixes > NESTING {
            return Err(Fault::PastLimit(Limit::NestedPrefixOperators, symbol));
        }
        let span = symbol.to(operand.span);
        let sort = match operator.as_rule() {
            Rule::not => Sort::Test(BExp::Not(operand.into_test(self.scan, span)?.into())),
            _ => Sort::Number(AExp::Negate(operand.into_number(self.scan, span, false)?.into())),
        };
        Ok(Expression::new(sort, span, prefixes))
    }

    fn combined(
        &self,
        left: Expression,
        operator: &Pair<Rule>,
        right: Expression,
    ) -> Result<Expression> {
        let (span, prefixes) = (left.span.to(right.span), left.prefixes.max(right.prefixes));
        let number = |side: Expression| side.into_number(self.scan, span, false);
        let test = |side: Expression| side.into_test(self.scan, span).map(Box::new);
        let mut compared = None;
        let sort = match Infix::of(operator.as_rule()) {
            Infix::Arithmetic(operator) => {
                Sort::Number(AExp::binary(number(left)?, operator, number(right)?))
            }
            Infix::Logic(connective) => {
                Sort::Test(BExp::Binary(test(left)?, connective, test(right)?))
            }
            Infix::Comparison(relation) => {
                if let Some(middle) = left.compared {
                    let second_relation = self.scan.span(operator);
                    return Err(Fault::ChainedComparison { whole: span, middle, second_relation });
                }
                compared = Some(right.span);
                Sort::Test(BExp::Compare(number(left)?, relation, number(right)?))
            }
        };
        Ok(Expression { compared, ..Expression::new(sort, span, prefixes) })
    }
}

fn is_operand(rule: Rule) -> bool {
    use Rule::*;
    matches!(rule, variable | number | truth | negative | bracketed | missing)
}

/// What an operator that stands between its operands means.
enum Infix {
    Arithmetic(Operator),
    Comparison(Relation),
    Logic(Connective),
}

impl Infix {
    fn of(rule: Rule) -> Self {
        match rule {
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
            _ => unreachable!("{rule:?} is no infix operator"),
        }
    }
}
