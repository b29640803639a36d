//! Tries the rules of the operators on sample integers.

use std::rc::Rc;

use super::Claims;
use super::samples::{covering, integers};
use crate::budget::{Budget, Pausable};
use crate::definition::check::checked::Checked;
use crate::definition::values::classes::{ClassRules, RuleEntry, RuleOperator};
use crate::definition::values::{AbstractValue, Values};
use crate::diagnostic::Span;
use crate::integer::Integer;
use crate::lattice::{ClassSet, Lattice, classes_in};
use crate::limits::STEP_WORK;
use crate::semantics::State;
use crate::syntax::{AExp, BExp, Block, Label, Relation};

/// The work after which the remaining samples are left untried.
const MOST_WORK: u64 = 20_000_000;

/// One entry of one of the [rule tables](crate::definition::Definition::rule_tables).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RulePlace {
    /// The index of the table.
    pub table: usize,
    /// The class of the left operand. It is 0 for negation.
    pub row: usize,
    /// The class of the right operand.
    pub column: usize,
}

/// Integers for which a rule is the first to match, and whose result is not in the rule's result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrongRule {
    /// The entry that they fall in.
    pub place: RulePlace,
    /// The rule, as a place in the definition.
    pub rule: Span,
    /// The left operand, which a negation does not have.
    pub left: Option<Integer>,
    /// The sign of the operator.
    pub operator: &'static str,
    /// The right operand.
    pub right: Integer,
    /// What they really give: an integer, `true` or `false`.
    pub result: String,
    /// The class of that integer. A comparison has none.
    pub class: Option<String>,
}

/// An entry that says `top`, where every sample agrees on something better.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuleHint {
    /// The entry.
    pub place: RulePlace,
    /// The rule that gives it, or `None` for a gap.
    pub rule: Option<Span>,
    /// What the samples give, as the result of a rule is written.
    pub better: String,
    /// No sample gives any result.
    pub is_empty: bool,
}

/// An integer with its class.
type Sample = (Integer, usize);

fn classed(values: &Values, number: Integer, budget: &mut Budget) -> Option<Sample> {
    match covering(values, &number, budget)? {
        AbstractValue::Classes(set) => Some((number, set.trailing_zeros() as usize)),
        AbstractValue::Interval(_) => None,
    }
}

/// The entry for two operands, the bit of their real result in it, and the rule if that is wrong.
fn try_rule(
    (values, rules): (&Values, &ClassRules),
    operator: RuleOperator,
    [left, right]: [&Sample; 2],
    budget: &mut Budget,
) -> Option<(RulePlace, ClassSet, Option<WrongRule>)> {
    let is_negation = operator == RuleOperator::Negate;
    let row = if is_negation { 0 } else { left.1 };
    let place = RulePlace { table: operator.index(), row, column: right.1 };
    budget.spend(2);
    let number = match operator {
        RuleOperator::Binary(operator) => Some(operator.apply(&left.0, &right.0, budget).ok()?),
        RuleOperator::Negate => Some(right.0.negated()),
        RuleOperator::Less | RuleOperator::Equal => None,
    };
    let truth = if operator == RuleOperator::Less { left.0 < right.0 } else { left.0 == right.0 };
    let result = match number {
        Some(number) => Some(classed(values, number, budget)?),
        None => None,
    };
    let bit = result.as_ref().map_or(RuleEntry::truth(truth), |(_, class)| 1 << class);
    let entry = rules.entry(operator, row, right.1);
    let allowed =
        if operator.compares() { entry.result } else { rules.lattice.covering(entry.result) };
    let wrong = entry.rule.filter(|_| allowed & bit == 0).map(|rule| WrongRule {
        place,
        rule,
        left: Some(left.0.clone()).filter(|_| !is_negation),
        operator: operator.symbol(),
        right: right.0.clone(),
        result: result.as_ref().map_or(truth.to_string(), |(number, _)| number.to_string()),
        class: result.as_ref().map(|(_, class)| rules.lattice.names[*class].clone()),
    });
    Some((place, bit, wrong))
}

/// A pausable search through all pairs of samples, the smallest first.
pub struct RuleSearch {
    checked: Rc<Checked>,
    /// The integers that are still to be taken up, with the next on top.
    waiting: Vec<Integer>,
    samples: Vec<Sample>,
    /// The earlier sample that the newest is to be paired with next.
    partner: usize,
    /// For each entry that has been tried, the classes of its real results.
    seen: Vec<Option<ClassSet>>,
    is_wrong: Vec<bool>,
    budget: Budget,
    /// At most one for each entry.
    pub wrong: Vec<WrongRule>,
    /// The pairs of integers that have been tried.
    pub pairs: u64,
}

impl RuleSearch {
    pub(crate) fn new(checked: &Rc<Checked>) -> Self {
        let (mut waiting, mut entries) = (Vec::new(), 0);
        if let Values::Classes(rules) = checked.values() {
            waiting.extend(integers(checked).into_iter().rev());
            entries = RuleOperator::ALL.len() * rules.lattice.names.len().pow(2);
        }
        Self {
            checked: checked.clone(),
            waiting,
            samples: Vec::new(),
            partner: 0,
            seen: vec![None; entries],
            is_wrong: vec![false; entries],
            budget: Budget::of(MOST_WORK),
            wrong: Vec::new(),
            pairs: 0,
        }
    }

    fn is_complete(&self) -> bool {
        self.waiting.is_empty() && self.partner == self.samples.len()
    }

    /// The entries that could say more. There are none until every sample has been tried.
    pub fn hints(&self) -> Vec<RuleHint> {
        let Values::Classes(rules) = self.checked.values() else { return Vec::new() };
        let (lattice, classes) = (&rules.lattice, rules.lattice.names.len());
        let hint = |(index, seen): (usize, &Option<ClassSet>)| {
            let (table, row) = (index / classes.pow(2), index / classes % classes);
            let (place, seen) = (RulePlace { table, row, column: index % classes }, (*seen)?);
            let operator = RuleOperator::ALL[table];
            let RuleEntry { result, rule } = rules.entry(operator, row, place.column);
            let better = if operator.compares() {
                let word = if seen == RuleEntry::truth(true) { "true" } else { "false" };
                (result == RuleEntry::BOTH && seen != result).then(|| word.to_owned())
            } else {
                let names: Vec<&str> =
                    classes_in(seen).map(|class| &*lattice.names[class]).collect();
                let is_better = lattice.covering(result) == lattice.top()
                    && lattice.covering(seen) != lattice.top();
                is_better.then(|| match names[..] {
                    [name] => name.to_owned(),
                    _ => format!("{{{}}}", names.join(", ")),
                })
            };
            Some(RuleHint {
                place,
                rule,
                better: better?,
                is_empty: seen == 0 && !operator.compares(),
            })
        };
        self.seen.iter().enumerate().filter(|_| self.is_complete()).filter_map(hint).collect()
    }
}

impl Pausable for RuleSearch {
    fn is_over(&self) -> bool {
        self.is_complete() || self.budget.is_exhausted()
    }

    fn do_piece(&mut self) {
        let checked = self.checked.clone();
        let values @ Values::Classes(rules) = checked.values() else { return };
        let classes = rules.lattice.names.len();
        if self.partner == self.samples.len() {
            let next = self.waiting.pop().and_then(|n| classed(values, n, &mut self.budget));
            if let Some(sample) = next {
                self.samples.push(sample);
                self.partner = 0;
            }
            return;
        }
        let (older, newest) = (&self.samples[self.partner], &self.samples[self.samples.len() - 1]);
        for operator in RuleOperator::ALL {
            for [left, right] in [[older, newest], [newest, older]] {
                let row = if operator == RuleOperator::Negate { 0 } else { left.1 };
                let index = (operator.index() * classes + row) * classes + right.1;
                let seen = self.seen[index].get_or_insert(0);
                let tried = try_rule((values, rules), operator, [left, right], &mut self.budget);
                let Some((_, bit, wrong)) = tried else { continue };
                *seen |= bit;
                if wrong.is_some() && !std::mem::replace(&mut self.is_wrong[index], true) {
                    self.wrong.extend(wrong);
                }
            }
        }
        self.pairs += if older == newest { 1 } else { 2 };
        self.partner += 1;
    }

    fn spent(&self) -> u64 {
        self.budget.spent()
    }
}

impl Claims {
    /// The first rule that is wrong about the integers that the block at `label` meets in `state`.
    pub fn wrong_rule(&self, label: Label, state: &State) -> Option<WrongRule> {
        let values @ Values::Classes(rules) = self.world.checked.values() else { return None };
        let (block, mut uses) = (self.world.program.block(label), Vec::new());
        block.visit(&mut |part| match part {
            AExp::Negate(operand) => uses.push((RuleOperator::Negate, [&**operand; 2])),
            AExp::Binary(left, operator, right) => {
                uses.push((RuleOperator::Binary(*operator), [&**left, &**right]));
            }
            _ => {}
        });
        if let Block::Test(test) = block {
            comparisons(test, &mut uses);
        }
        let budget = &mut Budget::of(STEP_WORK);
        uses.into_iter().find_map(|(operator, operands)| {
            let [left, right] =
                operands.map(|operand| classed(values, state.value(operand, budget).ok()?, budget));
            try_rule((values, rules), operator, [&left?, &right?], budget)?.2
        })
    }
}

/// Adds the entry that each comparison of `test` is decided by.
fn comparisons<'a>(test: &'a BExp, uses: &mut Vec<(RuleOperator, [&'a AExp; 2])>) {
    match test {
        BExp::Constant(_) => {}
        BExp::Not(operand) => comparisons(operand, uses),
        BExp::Binary(left, _, right) => {
            comparisons(left, uses);
            comparisons(right, uses);
        }
        BExp::Compare(left, relation, right) => uses.push(match relation {
            Relation::Equal | Relation::Unequal => (RuleOperator::Equal, [left, right]),
            Relation::Less | Relation::AtLeast => (RuleOperator::Less, [left, right]),
            Relation::Greater | Relation::AtMost => (RuleOperator::Less, [right, left]),
        }),
    }
}
