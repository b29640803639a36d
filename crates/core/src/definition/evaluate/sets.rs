//! Sets, and the operators on them.

use std::rc::Rc;

use super::{Evaluator, Incoming, Item};
use crate::definition::check::terms::{FactTerm, NamedSet, Parts, SetOperator, SetTerm};
use crate::definition::fault::{Cause, Result, Wanted};
use crate::definition::limits;
use crate::set::Set;
use crate::syntax::AExp;

/// The value of a set formula.
#[derive(Clone)]
pub enum Members {
    /// Any facts, in ascending order.
    Listed(Rc<[Item]>),
    /// Some of the analysis's own facts, by their indices. `S` stays in this form, which is far quicker.
    Own(Set),
}

/// The steps of a binary search among `length` items.
fn search_cost(length: usize) -> usize {
    1 + length.checked_ilog2().unwrap_or(0) as usize / 2
}

impl Evaluator<'_> {
    pub fn set(&mut self, term: &SetTerm) -> Result<Members> {
        self.spend(2)?;
        let world = self.world;
        match term {
            SetTerm::Named(NamedSet::Facts | NamedSet::Incoming) => {
                self.spend(world.facts.len() / 256)?;
                Ok(Members::Own(match (term, self.incoming) {
                    (SetTerm::Named(NamedSet::Incoming), Incoming::Set(set)) => set.clone(),
                    _ => Set::full(world.facts.len()),
                }))
            }
            SetTerm::Named(set) => Ok(Members::Listed(world.named(*set).clone())),
            SetTerm::Listed(members) => {
                let items =
                    members.iter().map(|member| self.fact(member)).collect::<Result<_>>()?;
                self.sorted(items)
            }
            SetTerm::OfExpression(parts, expression) => {
                let expression = self.expression(expression)?;
                let items = self.parts(*parts, expression);
                self.sorted(items)
            }
            SetTerm::OfTest(parts) => {
                let items = self.parts_of_test(*parts);
                self.sorted(items)
            }
            SetTerm::Binary(left, operator, right) => {
                let (left, right) = (self.set(left)?, self.set(right)?);
                self.combine(left, *operator, right)
            }
            SetTerm::Product(factors) => self.product(factors),
            SetTerm::Filter(pattern, set, conditions) => self.filter(pattern, set, conditions),
            SetTerm::Image(fact, conditions) => self.image(fact, conditions),
            SetTerm::If(conditional) => {
                let branch = self.branch(conditional)?;
                self.set(branch)
            }
            SetTerm::Run(question) => Ok(Members::Listed(self.run_set(question, None)?.into())),
        }
    }

    /// The set that `term` gives, which must lie within the facts.
    pub fn own_facts(&mut self, term: &SetTerm) -> Result<Set> {
        let members = self.set(term)?;
        match self.split(&members)? {
            (set, None) => Ok(set),
            (_, Some(item)) => Err(Cause::OutsideFacts(self.world.quoted(item)).at(self.place)),
        }
    }

    /// The members in ascending order.
    pub fn list(&mut self, members: Members) -> Result<Rc<[Item]>> {
        match members {
            Members::Listed(items) => Ok(items),
            Members::Own(set) => {
                let items: Rc<[Item]> =
                    set.members().map(|at| self.world.facts[at].clone()).collect();
                self.spend(items.len() + self.world.facts.len() / 64)?;
                Ok(items)
            }
        }
    }

    /// Those of `members` that are facts of the analysis, and the first that is not.
    fn split<'m>(&mut self, members: &'m Members) -> Result<(Set, Option<&'m Item>)> {
        let size = self.world.facts.len();
        self.spend(4 + size / 256)?;
        let items = match members {
            Members::Own(set) => return Ok((set.clone(), None)),
            Members::Listed(items) => items,
        };
        let (mut set, mut outside) = (Set::empty(size), None);
        for item in items.iter() {
            self.spend(item.weight() * search_cost(size))?;
            match self.world.index_of(item) {
                Some(index) => set.insert(index),
                None => outside = outside.or(Some(item)),
            }
        }
        Ok((set, outside))
    }

    pub(super) fn sorted(&mut self, mut items: Vec<Item>) -> Result<Members> {
        let weight: usize = items.iter().map(Item::weight).sum();
        self.spend(4 + weight.saturating_mul(search_cost(items.len())))?;
        items.sort();
        items.dedup();
        if items.len() > limits::MEMBERS {
            return Err(Cause::TooManyMembers.at(self.place));
        }
        Ok(Members::Listed(items.into()))
    }

    /// The value of `term`, which must be an arithmetic expression.
    pub(super) fn expression(&mut self, term: &FactTerm) -> Result<Item> {
        match self.fact(term)? {
            item @ (Item::Variable(_) | Item::Number(_) | Item::Compound(_)) => Ok(item),
            other => Err(self.wrong_fact(&other, Wanted::Expression, term.span)),
        }
    }

    /// FV or AExp of `expression`, with repeats.
    fn parts(&mut self, parts: Parts, expression: Item) -> Vec<Item> {
        let (mut found, mut waiting) = (Vec::new(), vec![expression]);
        while let Some(item) = waiting.pop() {
            self.budget.spend(1);
            if let Item::Compound(index) = item {
                waiting.extend_from_slice(&self.world.operands[index]);
            }
            if let (Item::Variable(_), Parts::Variables)
            | (Item::Compound(_), Parts::Subexpressions) = (&item, parts)
            {
                found.push(item);
            }
        }
        found
    }

    fn parts_of_test(&mut self, parts: Parts) -> Vec<Item> {
        let compounds = self.world.expressions.within(self.label);
        if parts == Parts::Subexpressions {
            return compounds.iter().copied().map(Item::Compound).collect();
        }
        let mut variables = Vec::new();
        self.world.program.block(self.label).visit(&mut |part| {
            self.budget.spend(1);
            if let AExp::Variable(variable) = part {
                variables.push(Item::Variable(*variable));
            }
        });
        variables
    }

    /// `item` ∈ `term`. The commonest sets are asked without being built.
    pub(super) fn is_member(&mut self, item: &Item, term: &SetTerm) -> Result<bool> {
        let world = self.world;
        match (term, item) {
            (SetTerm::OfExpression(Parts::Variables, expression), Item::Variable(variable)) => {
                return Ok(match self.expression(expression)? {
                    Item::Compound(index) => {
                        world.expressions.containing(*variable).contains(index)
                    }
                    leaf => leaf == *item,
                });
            }
            (SetTerm::OfExpression(Parts::Subexpressions, expression), Item::Compound(index)) => {
                let whole = self.expression(expression)?;
                return Ok(self.has_part(&whole, *index));
            }
            (SetTerm::OfTest(Parts::Subexpressions), Item::Compound(index)) => {
                let within = world.expressions.within(self.label);
                self.spend(within.len() / 8)?;
                return Ok(within.contains(index));
            }
            (SetTerm::Run(question), Item::Label(_)) => {
                return Ok(self.run_set(question, Some(item))?.contains(item));
            }
            _ => {}
        }
        Ok(match self.set(term)? {
            Members::Own(set) => {
                self.spend(item.weight() * search_cost(world.facts.len()))?;
                world.index_of(item).is_some_and(|index| set.contains(index))
            }
            Members::Listed(items) => {
                self.spend(item.weight() * search_cost(items.len()))?;
                items.binary_search(item).is_ok()
            }
        })
    }

    /// Whether the member `part` of AExp* occurs in `whole`. Operands are numbered before their operator.
    fn has_part(&mut self, whole: &Item, part: usize) -> bool {
        let world = self.world;
        let Item::Compound(index) = *whole else { return false };
        self.budget.spend(1);
        index == part
            || (index > part
                && world.operands[index].iter().any(|inner| self.has_part(inner, part)))
    }

    pub(super) fn is_subset(&mut self, lower: Members, upper: Members) -> Result<bool> {
        Ok(match self.combine(lower, SetOperator::Difference, upper)? {
            Members::Listed(items) => items.is_empty(),
            Members::Own(set) => set.is_empty(),
        })
    }

    fn combine(&mut self, left: Members, operator: SetOperator, right: Members) -> Result<Members> {
        if matches!(left, Members::Own(_)) || matches!(right, Members::Own(_)) {
            let ((mut ours, left_out), (theirs, right_out)) =
                (self.split(&left)?, self.split(&right)?);
            match operator {
                SetOperator::Intersection => {
                    ours.intersect(&theirs);
                    return Ok(Members::Own(ours));
                }
                SetOperator::Difference if left_out.is_none() => {
                    return Ok(Members::Own(ours.without(&theirs)));
                }
                SetOperator::Union if left_out.or(right_out).is_none() => {
                    ours.unite(&theirs);
                    return Ok(Members::Own(ours));
                }
                _ => {}
            }
        }
        let (left, right) = (self.list(left)?, self.list(right)?);
        if operator == SetOperator::Union {
            return self.sorted([&left[..], &right[..]].concat());
        }
        let mut kept = Vec::new();
        for item in left.iter() {
            self.spend(1 + item.weight() * search_cost(right.len()))?;
            if right.binary_search(item).is_ok() == (operator == SetOperator::Intersection) {
                kept.push(item.clone());
            }
        }
        Ok(Members::Listed(kept.into()))
    }

    fn product(&mut self, factors: &[SetTerm]) -> Result<Members> {
        let mut lists = Vec::new();
        for factor in factors {
            let members = self.set(factor)?;
            lists.push(self.list(members)?);
        }
        let size = lists.iter().fold(1usize, |size, list| size.saturating_mul(list.len()));
        if size > limits::MEMBERS {
            return Err(Cause::TooManyMembers.at(self.place));
        }
        self.spend(size * (4 + 2 * lists.len()))?;
        // The tuples are counted off like numbers, with the first factor as the highest digit.
        let tuple = |number: usize| {
            let mut unit = size;
            let parts = lists.iter().map(|list| {
                unit /= list.len();
                list[number / unit % list.len()].clone()
            });
            Item::Tuple(parts.collect())
        };
        Ok(Members::Listed((0..size).map(tuple).collect()))
    }
}
