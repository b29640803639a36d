//! The lines that start with `value` or `rule`.

use std::rc::Rc;

use super::names::is_reserved;
use super::operators::{arithmetic, connective, relation};
use super::scope::Scope;
use crate::budget::Budget;
use crate::definition::fault::{Cause, Result};
use crate::definition::read::tokens::{Rule, Token};
use crate::definition::read::tree::{Body, Form, Formula, Line, RuleLine};
use crate::definition::values::classes::{Class, ClassRules, RuleEntry, RuleOperator};
use crate::definition::{Heading, limits};
use crate::diagnostic::Span;
use crate::integer::{Integer, Operator};
use crate::lattice::{ClassSet, Classes, Lattice};
use crate::syntax::{AExp, BExp, Block, Variable};

/// Every integer up to this size is tried on the classes.
const SMALL: i64 = 130;
/// These are tried too, with their neighbours and negations.
const LARGE: [i64; 6] = [1_000, 65_536, 1_000_003, 1 << 31, 999_999_999_989, i64::MAX];

/// Refuses the first class or rule, in a definition whose values have none.
pub fn refuse_any(lines: &[Line]) -> Result<()> {
    match lines.iter().find(|line| matches!(line.body, Body::Class { .. } | Body::Rule(_))) {
        Some(line) => Err(Cause::ClassesUnused.at(line.span)),
        None => Ok(()),
    }
}

/// Small integers, those round the numerals of the classes' tests, and some large ones.
fn samples(mut centres: Vec<Integer>) -> Vec<Integer> {
    centres.retain(|centre| centre.to_small().is_none_or(|small| small >= SMALL));
    centres.extend(LARGE.map(Integer::from));
    let mut samples: Vec<Integer> = (0..=SMALL).map(Integer::from).collect();
    for centre in centres {
        let near =
            |by: i64| Operator::Add.apply(&centre, &by.into(), &mut Budget::unlimited()).ok();
        samples.extend((-2..=2).filter_map(near));
    }
    samples.into_iter().flat_map(|sample| [sample.clone(), sample.negated()]).collect()
}

impl Scope<'_> {
    /// The classes with their rules. `place` is that of the `values` line.
    pub fn class_rules(
        &mut self,
        lines: &[Line],
        is_flat: bool,
        place: Span,
    ) -> Result<ClassRules> {
        let (mut classes, mut numerals) = (Vec::<Class>::new(), Vec::new());
        for line in lines {
            let &Body::Class { name, ref test } = &line.body else { continue };
            if let Some(first) = self.class(self.name(name)) {
                return Err(Cause::Repeated(classes[first].name).at(name));
            } else if is_reserved(self.name(name)) {
                return Err(Cause::ReservedName.at(name));
            } else if classes.len() == limits::CLASSES {
                return Err(Cause::TooManyClasses.at(name));
            } else if self.name(name).chars().count() > limits::SHORT {
                return Err(Cause::TitleTooLong(limits::SHORT).at(name));
            }
            let test = self.class_test(test)?;
            Block::Test(test.clone()).visit(&mut |part| {
                if let AExp::Number(number) = part {
                    numerals.push(number.clone());
                    self.numerals.push((name, number.clone()));
                }
            });
            classes.push(Class { name, test });
            self.classes.push(self.name(name).to_owned());
        }
        if classes.is_empty() {
            return Err(Cause::NoClasses.at(place));
        }
        let mut rules = ClassRules::new(Classes { names: self.classes.clone(), is_flat }, classes);
        let mut budget = Budget::of(limits::CLASS_WORK);
        for sample in samples(numerals) {
            rules.class_of(&sample, &mut budget)?;
        }
        for line in lines {
            if let Body::Rule(rule) = &line.body {
                self.add_rule(&mut rules, rule, line.span)?;
            }
        }
        Ok(rules)
    }

    fn class_test(&self, formula: &Formula) -> Result<BExp> {
        let refusal = || Cause::NotAClassTest.at(formula.span);
        Ok(match &formula.form {
            Form::Word(Token { rule: Rule::truth, span }) => {
                BExp::Constant(self.name(*span) == "true")
            }
            Form::Prefix(Rule::not, operand) => BExp::Not(self.class_test(operand)?.into()),
            Form::Infix(left, operator, right) => match connective(operator.rule) {
                Some(connective) => {
                    let (left, right) = (self.class_test(left)?, self.class_test(right)?);
                    BExp::Binary(left.into(), connective, right.into())
                }
                None => {
                    let relation = relation(operator.rule).ok_or_else(refusal)?;
                    BExp::Compare(self.class_number(left)?, relation, self.class_number(right)?)
                }
            },
            _ => return Err(refusal()),
        })
    }

    fn class_number(&self, formula: &Formula) -> Result<AExp> {
        let refusal = || Cause::NotAClassTest.at(formula.span);
        let operand = |formula| self.class_number(formula).map(Rc::new);
        Ok(match &formula.form {
            Form::Number(number) => AExp::Number(number.clone()),
            Form::Word(word) if self.name(word.span) == "n" => AExp::Variable(Variable(0)),
            Form::Prefix(Rule::minus, inner) => AExp::Negate(operand(inner)?),
            Form::Infix(left, operator, right) => {
                let operator = arithmetic(operator.rule).ok_or_else(refusal)?;
                AExp::Binary(operand(left)?, operator, operand(right)?)
            }
            _ => return Err(refusal()),
        })
    }

    fn add_rule(&mut self, rules: &mut ClassRules, rule: &RuleLine, span: Span) -> Result<()> {
        let all = rules.lattice.top();
        let operator = match (rule.left, arithmetic(rule.operator.rule)) {
            (None, _) => RuleOperator::Negate,
            (_, Some(operator)) => RuleOperator::Binary(operator),
            _ if rule.operator.rule == Rule::less => RuleOperator::Less,
            _ => RuleOperator::Equal,
        };
        let operand = |token: Token| match token.rule {
            Rule::wildcard => Ok(all),
            _ => self.one_class(token.span),
        };
        let operands = [rule.left.map_or(Ok(all), operand)?, operand(rule.right)?];
        let members = match &rule.result.form {
            Form::Set(members) => &members[..],
            _ => std::slice::from_ref(&rule.result),
        };
        let mut result = 0;
        for member in members {
            let rule = if let Form::Word(word) = member.form { word.rule } else { Rule::stray };
            let name = self.name(member.span);
            result |= match (rule, operator.compares()) {
                (Rule::bottom, _) => 0,
                (Rule::top, false) => all,
                (_, false) => self.one_class(member.span)?,
                (Rule::truth, true) => RuleEntry::truth(name == "true"),
                (_, true) if rule == Rule::top || name == "both" => RuleEntry::BOTH,
                (_, true) => return Err(Cause::NotATruth.at(member.span)),
            };
        }
        if let Some(earlier) = rules.add(operator, operands, RuleEntry { result, rule: Some(span) })
        {
            self.warn(Cause::Shadowed(Heading::Rule, earlier), span);
        }
        Ok(())
    }

    fn one_class(&self, span: Span) -> Result<ClassSet> {
        let class = self.class(self.name(span));
        class
            .map(|class| 1 << class)
            .ok_or_else(|| Cause::UnknownClass(self.classes.clone()).at(span))
    }
}
