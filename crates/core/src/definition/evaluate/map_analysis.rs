//! A definition whose cells are maps from facts to values.

use std::rc::Rc;

use super::setup::LONGEST_IN_EQUATION;
use super::{Evaluator, Incoming, World};
use crate::analysis::{DataFlowAnalysis, Subject};
use crate::budget::Budget;
use crate::definition::check::checked::{Checked, MapLines};
use crate::definition::check::terms::{Clause, Pattern, ValueTerm};
use crate::definition::values::{AbstractValue, Values};
use crate::definition::{fault, limits};
use crate::diagnostic::{Problem, Result, Span};
use crate::lattice::{Lattice, Lift, Lifted, Map, Mapping};
use crate::notation::{Printer, Text, keyword};
use crate::presentation::{Firing, Formulas, Notation, unexpanded};
use crate::syntax::{BExp, Block, Label};
use crate::text;

/// A value for each fact, or ⊥ as a whole.
type Environment = Lift<Mapping<AbstractValue>>;
type MapClause = Clause<ValueTerm>;

pub struct MapAnalysis {
    world: World,
    lines: Rc<MapLines>,
    lattice: Lifted<Map<Values>>,
    extremal_value: Environment,
}

impl MapAnalysis {
    pub fn new(
        checked: &Rc<Checked>,
        lines: &Rc<MapLines>,
        subject: &Subject,
        budget: &mut Budget,
    ) -> Result<Self> {
        let world = World::with_facts(checked, subject, limits::MAP_TABLE, budget)?;
        let map = Map { keys: world.universe(), values: lines.values.clone() };
        let mut evaluator = Evaluator::new(&world, lines.extremal.span, limits::SETUP_WORK);
        let value =
            evaluator.value(&lines.extremal.term).map_err(|fault| world.problem(*fault, None))?;
        let extremal_value =
            if value.is_bottom() { Lift::Bottom } else { Lift::Value(map.filled(value)) };
        Ok(Self { world, lines: lines.clone(), lattice: Lifted(map), extremal_value })
    }

    fn clauses(&self, label: Label) -> Vec<&MapClause> {
        let block = self.world.program.block(label);
        self.lines.clauses.iter().filter(|clause| clause.block.shape.matches(block)).collect()
    }

    /// Calls `found` with each fact that a clause matches at `label`, that clause, and the new value.
    fn apply<'a>(
        &'a self,
        label: Label,
        map: &Mapping<AbstractValue>,
        budget: &mut Budget,
        found: &mut dyn FnMut(usize, &'a MapClause, AbstractValue),
    ) -> Result<()> {
        budget.spend(self.lines.clauses.len() as u64 / 4);
        let clauses = self.clauses(label);
        let Some(first) = clauses.first() else { return Ok(()) };
        let mut evaluator = Evaluator::new(&self.world, first.result_span, limits::TRANSFER_WORK);
        evaluator.enter(label);
        evaluator.incoming = Incoming::Map(map);
        // Most definitions only ever match `(x)`, and then no other fact need be looked at.
        let keys = match first.pattern {
            Pattern::Agree(slot)
                if clauses.iter().all(|clause| clause.pattern == first.pattern) =>
            {
                self.world.index_of(evaluator.slot(slot)).map_or(0..0, |key| key..key + 1)
            }
            _ => 0..self.world.facts.len(),
        };
        let mut update = |key: usize| -> fault::Result<()> {
            let fact = &self.world.facts[key];
            if let Some(&clause) =
                clauses.iter().find(|clause| evaluator.matches(&clause.pattern, fact))
            {
                evaluator.place = clause.result_span;
                let value = evaluator.value(&clause.result)?;
                // The limit on work is also what bounds the memory of large numbers.
                evaluator.spend(8 * value.words() as usize)?;
                found(key, clause, value);
            }
            evaluator.spend(0)
        };
        let outcome = keys.into_iter().try_for_each(&mut update);
        budget.spend(evaluator.work());
        outcome.map_err(|fault| self.world.problem(*fault, Some(label)))
    }

    /// What passes along the false and the true edge of `test`. Finding both at once keeps this linear.
    fn split(
        &self,
        test: &BExp,
        value: &Environment,
        evaluator: &mut Evaluator,
    ) -> fault::Result<[Environment; 2]> {
        let Lift::Value(map) = value else { return Ok([Lift::Bottom, Lift::Bottom]) };
        let mut edges = [Lift::Bottom, Lift::Bottom];
        match test {
            BExp::Constant(outcome) => edges[usize::from(*outcome)] = value.clone(),
            BExp::Not(operand) => {
                edges = self.split(operand, value, evaluator)?;
                edges.reverse();
            }
            BExp::Binary(left, connective, right) => {
                let decided = usize::from(connective.decided_by());
                let after_left = self.split(left, value, evaluator)?;
                edges = self.split(right, &after_left[1 - decided], evaluator)?;
                evaluator.spend(self.world.facts.len() / 8)?;
                self.lattice.join(&mut edges[decided], &after_left[decided]);
            }
            BExp::Compare(left, relation, right) => {
                for outcome in [false, true] {
                    if let Some(map) = evaluator.assuming(map, (left, *relation, right), outcome)? {
                        edges[usize::from(outcome)] = Lift::Value(map);
                    }
                }
            }
        }
        Ok(edges)
    }

    /// `x ↦ eval(y + 1)`, for the block at `label`.
    fn update(&self, clause: &MapClause, label: Label, printer: Printer) -> Text {
        let [fact, value] = [clause.fact_span(), clause.result_span]
            .map(|span| self.world.filled_in((clause, span), label, None, printer));
        text!("$§ ↦ §$", fact, value)
    }
}

impl DataFlowAnalysis for MapAnalysis {
    type Lattice = Lifted<Map<Values>>;

    fn lattice(&self) -> &Self::Lattice {
        &self.lattice
    }

    fn extremal_value(&self) -> Environment {
        self.extremal_value.clone()
    }

    fn transfer(
        &self,
        label: Label,
        value: &Environment,
        budget: &mut Budget,
    ) -> Result<Environment> {
        let Lift::Value(map) = value else { return Ok(Lift::Bottom) };
        budget.spend(self.world.facts.len() as u64);
        let (mut result, mut is_bottom) = (map.clone(), false);
        self.apply(label, map, budget, &mut |key, _, value| {
            is_bottom |= value.is_bottom();
            result.set(key, value);
        })?;
        Ok(if is_bottom { Lift::Bottom } else { Lift::Value(result) })
    }

    fn refine(
        &self,
        test: Label,
        outcome: bool,
        value: &Environment,
        budget: &mut Budget,
    ) -> Result<Environment> {
        let (Some(place), Block::Test(condition)) =
            (self.lines.refine, self.world.program.block(test))
        else {
            return Ok(value.clone());
        };
        let mut evaluator = Evaluator::new(&self.world, place, limits::TRANSFER_WORK);
        let edges = self.split(condition, value, &mut evaluator);
        budget.spend(evaluator.work());
        let [if_false, if_true] = edges.map_err(|fault| self.world.problem(*fault, Some(test)))?;
        Ok(if outcome { if_true } else { if_false })
    }
}

impl Formulas for MapAnalysis {
    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        // A clause that an earlier one hides at this block has no part in its equation.
        let mut clauses: Vec<&MapClause> = Vec::new();
        let mut length = 0;
        for clause in self.clauses(label) {
            if !clauses.iter().any(|earlier| earlier.pattern.covers(&clause.pattern)) {
                clauses.push(clause);
                length += clause.span.end - clause.pattern_span.start;
            }
            if length > LONGEST_IN_EQUATION {
                return unexpanded(label, operand, printer);
            }
        }
        let updates =
            Text::joined(clauses.iter().map(|clause| self.update(clause, label, printer)), ", ");
        if updates.is_empty() { operand } else { text!("$§[§]$", operand, updates) }
    }

    fn write_refinement(
        &self,
        test: Label,
        outcome: bool,
        operand: Text,
        printer: Printer,
    ) -> Text {
        match (self.refines(), outcome) {
            (false, _) => operand,
            (true, true) => text!("$refine(§, §)$", operand, printer.block(test)),
            (true, false) => {
                text!("$refine(§, § (§))$", operand, keyword("not"), printer.block(test))
            }
        }
    }

    fn firings(&self, label: Label, value: &Environment, printer: Printer) -> Option<Vec<Firing>> {
        let Lift::Value(map) = value else { return Some(Vec::new()) };
        let mut fired: Vec<(&MapClause, Vec<(usize, AbstractValue)>)> = Vec::new();
        let outcome =
            self.apply(label, map, &mut Budget::unlimited(), &mut |key, clause, value| match fired
                .iter_mut()
                .find(|(known, _)| known.span == clause.span)
            {
                Some((_, updates)) => updates.push((key, value)),
                None => fired.push((clause, vec![(key, value)])),
            });
        outcome.ok()?;
        let firing = |(clause, updates): (&MapClause, Vec<(usize, AbstractValue)>)| {
            let bindings =
                updates.iter().map(|(key, value)| self.lattice.0.binding(*key, value, printer));
            self.world.firing(clause, label, printer.list(bindings), printer)
        };
        Some(fired.into_iter().map(firing).collect())
    }

    fn blame(&self, label: Label, results: [&Environment; 2]) -> Option<Box<Problem>> {
        let (printer, clauses) = (self.world.printer(), self.clauses(label));
        let [Lift::Value(before), Lift::Value(after)] = results else {
            let results = results.map(|result| self.lattice.write(result, printer).text(printer));
            let all = clauses.first()?.span.to(clauses.last()?.span);
            return Some(self.world.not_monotone(all, label, results));
        };
        // One of the two results is above the other at some fact, whichever way the solver was going.
        let values = &self.lines.values;
        let fell =
            before.differences(after).find(|&key| !values.is_below(&before[key], &after[key]));
        let key = fell.or_else(|| before.differences(after).next())?;
        let mut evaluator = Evaluator::new(&self.world, Span::default(), limits::TRANSFER_WORK);
        evaluator.enter(label);
        let clause = clauses
            .iter()
            .find(|clause| evaluator.matches(&clause.pattern, &self.world.facts[key]))?;
        let results = [before, after].map(|map| self.lattice.0.binding(key, &map[key], printer));
        Some(self.world.not_monotone(clause.span, label, results))
    }

    fn refines(&self) -> bool {
        self.lines.refine.is_some()
    }
}
