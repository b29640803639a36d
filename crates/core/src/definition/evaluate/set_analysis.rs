//! A definition whose cells are sets of facts.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::setup::LONGEST_IN_EQUATION;
use super::{Evaluator, Incoming, Item, World};
use crate::analysis::{DataFlowAnalysis, KillGenColumn, KillGenSets, Subject};
use crate::budget::Budget;
use crate::definition::check::checked::{Checked, SetLines};
use crate::definition::check::terms::{BLOCK_SLOTS, Clause, SetTerm};
use crate::definition::read::tree::Heading;
use crate::definition::{fault, limits};
use crate::diagnostic::{Problem, Result};
use crate::lattice::{Dual, Powerset};
use crate::notation::{Printer, Text};
use crate::presentation::{Firing, Formulas, Marking, unexpanded};
use crate::set::Set;
use crate::syntax::Label;
use crate::text;

pub struct SetAnalysis {
    world: World,
    lines: Rc<SetLines>,
    /// A trait object, so that one type has both joins.
    lattice: Box<dyn Marking<Value = Set>>,
    extremal_value: Set,
    /// `None` if the definition has `f` clauses.
    kill_gen: Option<KillGenSets>,
}

impl SetAnalysis {
    pub fn new(
        checked: &Rc<Checked>,
        lines: &Rc<SetLines>,
        subject: &Subject,
        budget: &mut Budget,
    ) -> Result<Self> {
        let world = World::with_facts(checked, subject, limits::SET_TABLE, budget)?;
        let powerset = Powerset::new(world.universe());
        let mut evaluator = Evaluator::new(&world, lines.extremal.span, limits::SETUP_WORK);
        let mut set_up = || -> Result<_> {
            let extremal = evaluator.own_facts(&lines.extremal.term);
            let extremal = extremal.map_err(|fault| world.problem(*fault, None))?;
            if lines.clauses.iter().any(|clause| clause.heading == Heading::F) {
                return Ok((extremal, None));
            }
            let killed = column(&world, lines, Heading::Kill, &mut evaluator)?;
            let generated = column(&world, lines, Heading::Gen, &mut evaluator)?;
            let kill = |label: Label| killed[label.0].clone();
            let generate = |label: Label| generated[label.0].members();
            Ok((extremal, Some(KillGenSets::new(&world.program, powerset.clone(), kill, generate))))
        };
        let outcome = set_up();
        budget.spend(evaluator.work());
        let (extremal_value, kill_gen) = outcome?;
        let lattice: Box<dyn Marking<Value = Set>> =
            if lines.is_may { Box::new(powerset) } else { Box::new(Dual(powerset)) };
        Ok(Self { world, lines: lines.clone(), lattice, extremal_value, kill_gen })
    }

    fn clause(&self, heading: Heading, label: Label) -> Option<&Clause<SetTerm>> {
        first_clause(&self.world, &self.lines, heading, label)
    }
}

fn first_clause<'a>(
    world: &World,
    lines: &'a SetLines,
    heading: Heading,
    label: Label,
) -> Option<&'a Clause<SetTerm>> {
    let block = world.program.block(label);
    let is_for_block = |clause: &Clause<_>| clause.block.shape.matches(block);
    lines.clauses.iter().find(|clause| clause.heading == heading && is_for_block(clause))
}

/// kill or gen of every label. Blocks that agree on all that their clause reads share one set.
fn column(
    world: &World,
    lines: &SetLines,
    heading: Heading,
    evaluator: &mut Evaluator,
) -> Result<Vec<Set>> {
    let nothing = Set::empty(world.facts.len());
    let mut known: FxHashMap<(usize, [Item; BLOCK_SLOTS]), Set> = FxHashMap::default();
    let mut of_label = |label| -> fault::Result<Set> {
        evaluator.spend(1 + lines.clauses.len() / 8)?;
        let Some(clause) = first_clause(world, lines, heading, label) else {
            return Ok(nothing.clone());
        };
        evaluator.enter(label);
        evaluator.place = clause.result_span;
        let read =
            |slot| if clause.reads[slot] { evaluator.slot(slot).clone() } else { Item::NoLabel };
        let key = (clause.span.start, std::array::from_fn(read));
        let set = match known.get(&key) {
            Some(set) => set.clone(),
            None => evaluator.own_facts(&clause.result)?,
        };
        if heading == Heading::Gen {
            // Each label keeps its own list of what it generates.
            evaluator.spend(2 * set.members().count())?;
        }
        known.insert(key, set.clone());
        Ok(set)
    };
    let named = |label| of_label(label).map_err(|fault| world.problem(*fault, Some(label)));
    world.program.labels().map(named).collect()
}

impl DataFlowAnalysis for SetAnalysis {
    type Lattice = dyn Marking<Value = Set>;

    fn lattice(&self) -> &Self::Lattice {
        &*self.lattice
    }

    fn extremal_value(&self) -> Set {
        self.extremal_value.clone()
    }

    fn transfer(&self, label: Label, value: &Set, budget: &mut Budget) -> Result<Set> {
        if let Some(sets) = &self.kill_gen {
            return Ok(sets.apply(label, value, budget));
        }
        budget.spend((self.world.facts.len() / 64 + self.lines.clauses.len() / 8) as u64);
        let Some(clause) = self.clause(Heading::F, label) else { return Ok(value.clone()) };
        let mut evaluator = Evaluator::new(&self.world, clause.result_span, limits::TRANSFER_WORK);
        evaluator.enter(label);
        evaluator.incoming = Incoming::Set(value);
        let result = evaluator.own_facts(&clause.result);
        budget.spend(evaluator.work());
        result.map_err(|fault| self.world.problem(*fault, Some(label)))
    }
}

impl Formulas for SetAnalysis {
    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        if let Some(sets) = &self.kill_gen {
            return sets.write_transfer(label, operand, printer);
        }
        match self.clause(Heading::F, label) {
            None => operand,
            Some(Clause { result_span: span, .. })
                if span.end - span.start > LONGEST_IN_EQUATION =>
            {
                unexpanded(label, operand, printer)
            }
            Some(clause) => {
                self.world.filled_in((clause, clause.result_span), label, Some(&operand), printer)
            }
        }
    }

    fn firings(&self, label: Label, value: &Set, printer: Printer) -> Option<Vec<Firing>> {
        let result = |heading| match (&self.kill_gen, heading) {
            (Some(sets), Heading::Kill) => sets.write(KillGenColumn::Kill, label).text(printer),
            (Some(sets), _) => sets.write(KillGenColumn::Gen, label).text(printer),
            (None, _) => match self.transfer(label, value, &mut Budget::unlimited()) {
                Ok(result) => self.lattice.write(&result, printer).text(printer),
                Err(_) => text!("an error"),
            },
        };
        let firing = |heading| {
            let clause = self.clause(heading, label)?;
            Some(self.world.firing(clause, label, result(heading), printer))
        };
        Some([Heading::Kill, Heading::Gen, Heading::F].into_iter().filter_map(firing).collect())
    }

    fn blame(&self, label: Label, results: [&Set; 2]) -> Option<Box<Problem>> {
        let printer = self.world.printer();
        let results = results.map(|result| self.lattice.write(result, printer).text(printer));
        Some(self.world.not_monotone(self.clause(Heading::F, label)?.span, label, results))
    }

    fn kill_gen(&self) -> Option<&KillGenSets> {
        self.kill_gen.as_ref()
    }
}
