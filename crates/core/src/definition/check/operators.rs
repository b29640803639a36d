//! What an operator means between formulas of each kind. `+`, `-` and `*` serve sets, numbers and values.

use super::formulas::{Term, Typed, tuple_shape};
use super::kind::{Kind, Shape};
use super::scope::Scope;
use super::terms::{FactForm, SetOperator, SetTerm, TestTerm, ValueTerm};
use crate::definition::fault::{Cause, Result, Wanted};
use crate::definition::read::tokens::{Rule, Token};
use crate::definition::read::tree::{Form, Formula};
use crate::diagnostic::Span;
use crate::integer::Operator;
use crate::syntax::{Connective, Relation};

pub fn arithmetic(rule: Rule) -> Option<Operator> {
    Some(match rule {
        Rule::plus => Operator::Add,
        Rule::minus => Operator::Subtract,
        Rule::times => Operator::Multiply,
        Rule::slash => Operator::Divide,
        Rule::percent => Operator::Remainder,
        _ => return None,
    })
}

pub fn relation(rule: Rule) -> Option<Relation> {
    Some(match rule {
        Rule::equal => Relation::Equal,
        Rule::unequal => Relation::Unequal,
        Rule::less => Relation::Less,
        Rule::at_most => Relation::AtMost,
        Rule::greater => Relation::Greater,
        Rule::at_least => Relation::AtLeast,
        _ => return None,
    })
}

pub fn connective(rule: Rule) -> Option<Connective> {
    match rule {
        Rule::and => Some(Connective::And),
        Rule::or => Some(Connective::Or),
        _ => None,
    }
}

impl Scope<'_> {
    pub fn infix(&mut self, left: &Formula, operator: Token, right: &Formula) -> Result<Term> {
        // `A × B × C` is a set of triples, and `(A × B) × C` a set of pairs.
        let is_chain = matches!(&left.form, Form::Infix(first, inner, _)
            if inner.rule == Rule::times && first.span.start == left.span.start);
        let (left, right) = (self.infer(left)?, self.infer(right)?);
        self.combine(left, operator, right, is_chain)
    }

    /// This is apart from [`infix`](Self::infix) so that its large frame is not on the stack at every depth.
    #[inline(never)]
    fn combine(
        &mut self,
        left: Typed,
        operator: Token,
        right: Typed,
        is_chain: bool,
    ) -> Result<Term> {
        let rule = operator.rule;
        let like = match rule {
            Rule::or => Some("union"),
            Rule::and => Some("inter"),
            Rule::slash => Some("\\"),
            Rule::at_most => Some("subset"),
            _ => None,
        };
        if let Some(like) = like.filter(|_| left.is_set() && right.is_set()) {
            return Err(Cause::BetweenSets(like).at(operator.span));
        }
        if let Some(connective) = connective(rule) {
            let (left, right) = (self.as_test(left)?, self.as_test(right)?);
            return Ok(Term::Test(TestTerm::Binary(left.into(), connective, right.into())));
        }
        let has_value = left.is_value() || right.is_value();
        let has_set = !has_value && (left.is_set() || right.is_set());
        let test = match (rule, relation(rule)) {
            (Rule::equal | Rule::unequal, _) => self.equality(left, right)?,
            (_, Some(relation)) => {
                TestTerm::Order(self.as_number(left)?, relation, self.as_number(right)?)
            }
            (Rule::member | Rule::not_in | Rule::subset, _) => {
                self.inclusion(left, operator, right)?
            }
            (Rule::join, _) if has_set || !self.is_map => {
                return Err(Cause::JoinOfSets.at(operator.span));
            }
            (Rule::union | Rule::join, _) if self.is_map && !has_set => {
                return Ok(Term::Value(ValueTerm::Join(self.values(left, right)?)));
            }
            (Rule::times, _) if has_set => return self.product(left, right, is_chain),
            (Rule::plus | Rule::minus, _) if has_set => return self.of_sets(left, rule, right),
            _ => {
                return match arithmetic(rule) {
                    Some(operator) => self.of_numbers(left, operator, right),
                    None => self.of_sets(left, rule, right),
                };
            }
        };
        let is_negated = matches!(rule, Rule::unequal | Rule::not_in);
        Ok(Term::Test(if is_negated { TestTerm::Not(test.into()) } else { test }))
    }

    fn values(&self, left: Typed, right: Typed) -> Result<Box<[ValueTerm; 2]>> {
        Ok(Box::new([self.as_value(left)?, self.as_value(right)?]))
    }

    fn warn_if_apart(&mut self, left: &Shape, right: &Shape, span: Span) {
        if !left.fits(right) {
            self.warn(Cause::NothingInCommon(left.clone(), right.clone()), span);
        }
    }

    fn equality(&mut self, left: Typed, right: Typed) -> Result<TestTerm> {
        if left.is_value() || right.is_value() {
            return Ok(TestTerm::EqualValues(self.values(left, right)?));
        }
        let span = left.span.to(right.span);
        Ok(match (left.kind(), right.kind()) {
            (Kind::Test, Kind::Test) => {
                TestTerm::EqualTests(Box::new([self.as_test(left)?, self.as_test(right)?]))
            }
            (Kind::Set(ours), Kind::Set(theirs)) => {
                self.warn_if_apart(&ours, &theirs, span);
                TestTerm::EqualSets(Box::new([self.as_set(left)?.0, self.as_set(right)?.0]))
            }
            (Kind::Fact(ours), Kind::Fact(theirs)) => {
                self.warn_if_apart(&ours, &theirs, span);
                let left = self.as_fact(left, Wanted::Fact)?.0;
                TestTerm::EqualFacts(left, self.as_fact(right, Wanted::Fact)?.0)
            }
            (Kind::BlockTest, _) => {
                return Err(self.wrong_kind(left.span, Wanted::Fact, Kind::BlockTest));
            }
            (like, found) => return Err(self.wrong_kind(right.span, Wanted::Like(like), found)),
        })
    }

    fn inclusion(&mut self, left: Typed, operator: Token, right: Typed) -> Result<TestTerm> {
        if right.is_value() {
            return Ok(TestTerm::Below(self.values(left, right)?));
        }
        let span = left.span.to(right.span);
        let (set, shape) = self.as_set(right)?;
        match operator.rule {
            Rule::subset if left.is_fact() => Err(Cause::MemberMeant.at(operator.span)),
            Rule::subset => {
                let (lower, ours) = self.as_set(left)?;
                self.warn_if_apart(&ours, &shape, span);
                Ok(TestTerm::Subset(Box::new([lower, set])))
            }
            Rule::member if left.is_set() => Err(Cause::SubsetMeant.at(operator.span)),
            _ => Ok(TestTerm::Member(self.as_fact(left, Wanted::Member(shape))?.0, set.into())),
        }
    }

    fn of_numbers(&self, left: Typed, operator: Operator, right: Typed) -> Result<Term> {
        if left.is_value() || right.is_value() {
            let [left, right] = *self.values(left, right)?;
            return Ok(Term::Value(ValueTerm::Arithmetic(left.into(), operator, right.into())));
        }
        let (left, right) = (self.as_number(left)?, self.as_number(right)?);
        Ok(Term::number(FactForm::Arithmetic(left.into(), operator, right.into())))
    }

    fn of_sets(&mut self, left: Typed, rule: Rule, right: Typed) -> Result<Term> {
        let span = left.span.to(right.span);
        let ((left, mut shape), (right, theirs)) = (self.as_set(left)?, self.as_set(right)?);
        let operator = match rule {
            Rule::union | Rule::plus => SetOperator::Union,
            Rule::inter => SetOperator::Intersection,
            _ => SetOperator::Difference,
        };
        if operator == SetOperator::Union {
            shape = shape.or(&theirs);
        } else {
            self.warn_if_apart(&shape, &theirs, span);
        }
        Ok(Term::Set(SetTerm::Binary(left.into(), operator, right.into()), shape))
    }

    fn product(&self, left: Typed, right: Typed, is_chain: bool) -> Result<Term> {
        let span = left.span.to(right.span);
        let (mut factors, mut parts) = match self.as_set(left)? {
            (SetTerm::Product(factors), shape) if is_chain => (factors, shape.tuples.concat()),
            (set, shape) => (vec![set], vec![shape]),
        };
        let (set, shape) = self.as_set(right)?;
        factors.push(set);
        parts.push(shape);
        Ok(Term::Set(SetTerm::Product(factors), tuple_shape(parts, span)?))
    }
}
