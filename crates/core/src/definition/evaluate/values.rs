//! The values of maps, and what the branches of a test learn about them.

use super::{Evaluator, Incoming, Item};
use crate::definition::check::terms::ValueTerm;
use crate::definition::fault::{Cause, Result, Wanted};
use crate::definition::values::AbstractValue;
use crate::integer::{Integer, Operator};
use crate::lattice::{Lattice, Mapping};
use crate::syntax::{AExp, Relation};

impl Evaluator<'_> {
    pub fn value(&mut self, term: &ValueTerm) -> Result<AbstractValue> {
        let world = self.world;
        let values = world.checked.values();
        let value = match term {
            ValueTerm::Top => values.top(),
            ValueTerm::Bottom => values.bottom(),
            ValueTerm::Classes(set) => values.of_classes(*set),
            ValueTerm::Number(number) => match self.fact(number)? {
                Item::Number(number) => self.covering(&number)?,
                other => return Err(self.wrong_fact(&other, Wanted::Value, number.span)),
            },
            ValueTerm::Lookup(fact) => {
                let item = self.fact(fact)?;
                self.budget.spend(item.weight() as u64);
                match (world.index_of(&item), self.incoming) {
                    (Some(index), Incoming::Map(map)) => map[index].clone(),
                    _ => return Err(Cause::NoValueFor(world.quoted(&item)).at(fact.span)),
                }
            }
            ValueTerm::Eval(expression) => match (self.expression(expression)?, self.incoming) {
                (Item::Number(number), _) => self.covering(&number)?,
                (Item::Variable(variable), Incoming::Map(map)) => {
                    self.eval(&AExp::Variable(variable), map)?
                }
                (Item::Compound(index), Incoming::Map(map)) => {
                    self.eval(&world.expressions.all[index], map)?
                }
                _ => values.top(),
            },
            ValueTerm::Negate(operand) => values.negated(&self.value(operand)?, &mut self.budget),
            ValueTerm::Arithmetic(left, operator, right) => {
                let (left, right) = (self.value(left)?, self.value(right)?);
                self.apply(&left, *operator, &right)?
            }
            ValueTerm::Join(sides) => {
                let mut joined = self.value(&sides[0])?;
                values.join(&mut joined, &self.value(&sides[1])?);
                joined
            }
            ValueTerm::If(conditional) => {
                let branch = self.branch(conditional)?;
                return self.value(branch);
            }
        };
        self.spend(1 + value.words() as usize)?;
        Ok(value)
    }

    fn covering(&mut self, number: &Integer) -> Result<AbstractValue> {
        self.world.checked.values().of(number, &mut self.budget)
    }

    fn apply(
        &mut self,
        left: &AbstractValue,
        operator: Operator,
        right: &AbstractValue,
    ) -> Result<AbstractValue> {
        let value = self.world.checked.values().apply(left, operator, right, &mut self.budget);
        // Arithmetic that has run out of work gives ⊤, which must not pass for a result.
        self.spend(3 + value.words() as usize)?;
        Ok(value)
    }

    /// The index of `expression` among the facts, if it is a lone variable that is one of them.
    fn key(&self, expression: &AExp) -> Option<usize> {
        let AExp::Variable(variable) = expression else { return None };
        self.world.index_of(&Item::Variable(*variable))
    }

    /// The value of `expression` on `map`. A variable that is not among the facts may be anything.
    fn eval(&mut self, expression: &AExp, map: &Mapping<AbstractValue>) -> Result<AbstractValue> {
        let values = self.world.checked.values();
        match expression {
            AExp::Number(number) => self.covering(number),
            AExp::Variable(_) => {
                Ok(self.key(expression).map_or_else(|| values.top(), |key| map[key].clone()))
            }
            AExp::Negate(operand) => {
                let operand = self.eval(operand, map)?;
                self.spend(1 + operand.words() as usize)?;
                Ok(values.negated(&operand, &mut self.budget))
            }
            AExp::Binary(left, operator, right) => {
                let (left, right) = (self.eval(left, map)?, self.eval(right, map)?);
                self.apply(&left, *operator, &right)
            }
        }
    }

    /// The part of `map` in which a comparison goes the way of `outcome`, or `None` if there is none.
    pub fn assuming(
        &mut self,
        map: &Mapping<AbstractValue>,
        (left, relation, right): (&AExp, Relation, &AExp),
        outcome: bool,
    ) -> Result<Option<Mapping<AbstractValue>>> {
        let values = self.world.checked.values();
        let relation = match relation {
            _ if outcome => relation,
            Relation::Equal => Relation::Unequal,
            Relation::Unequal => Relation::Equal,
            Relation::Less => Relation::AtLeast,
            Relation::AtLeast => Relation::Less,
            Relation::Greater => Relation::AtMost,
            Relation::AtMost => Relation::Greater,
        };
        let sides = [self.eval(left, map)?, self.eval(right, map)?];
        let kept = values.satisfying(&sides[0], relation, &sides[1], &mut self.budget);
        let mut map = map.clone();
        for (side, kept) in [left, right].into_iter().zip(kept) {
            self.spend(8 + self.world.facts.len() / 32 + 8 * kept.words() as usize)?;
            // Both sides may be the same variable, which then keeps what they have in common.
            let key = self.key(side);
            let kept = key.map_or_else(|| kept.clone(), |key| values.meet(&map[key], &kept));
            if kept.is_bottom() {
                return Ok(None);
            }
            if let Some(key) = key {
                map.set(key, kept);
            }
        }
        Ok(Some(map))
    }
}
