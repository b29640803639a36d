//! What sets and maps have in common: finding the facts, and putting clauses and faults into words.

use std::rc::Rc;

use super::{Evaluator, World};
use crate::analysis::Subject;
use crate::budget::Budget;
use crate::definition::check::checked::Checked;
use crate::definition::check::terms::{Clause, LABEL, SOURCE, TARGET};
use crate::definition::describe::typeset::typeset_with;
use crate::definition::fault::{Cause, Fault};
use crate::definition::{advice, limits};
use crate::diagnostic::{Problem, Result, Span};
use crate::notation::{Printer, Text};
use crate::presentation::Firing;
use crate::syntax::{Block, Label};

/// The longest formula, in bytes, that an equation spells out in place of f_ℓ.
pub const LONGEST_IN_EQUATION: usize = 200;

impl World {
    /// The world of `subject` with its facts, if labels times facts are within `limit`.
    pub fn with_facts(
        checked: &Rc<Checked>,
        subject: &Subject,
        limit: u64,
        budget: &mut Budget,
    ) -> Result<Self> {
        let mut world = Self::new(checked, subject)?;
        let mut evaluator = Evaluator::new(&world, checked.facts.span, limits::SETUP_WORK);
        let facts = evaluator.set(&checked.facts.term).and_then(|members| {
            let facts = evaluator.list(members)?;
            // The lattice keeps its own copy of each fact, with no part shared.
            for fact in facts.iter() {
                evaluator.spend(2 * fact.weight())?;
            }
            Ok(facts)
        });
        budget.spend(evaluator.work());
        world.facts = facts.map_err(|fault| world.problem(*fault, None))?;
        let (facts, labels) = (world.facts.len(), world.program.labels().len());
        if facts as u64 * labels as u64 > limit {
            let cause = Cause::TableTooLarge { facts, labels, limit };
            return Err(world.problem(*cause.at(checked.facts.span), None));
        }
        Ok(world)
    }

    /// `fault` as an error that names the block at `label`.
    pub fn problem(&self, fault: Fault, label: Option<Label>) -> Box<Problem> {
        let block = label.map(|label| self.printer().labelled(label).plain());
        advice::problem(&self.checked.text, &self.checked.tokens, fault, block.as_deref()).into()
    }

    /// The error that the clause at `span` gave the first of `results`, and then the second.
    pub fn not_monotone(&self, span: Span, label: Label, results: [Text; 2]) -> Box<Problem> {
        let [before, after] = results.map(|text| text.shortened(200).plain());
        self.problem(*Cause::NotMonotone { before, after }.at(span), Some(label))
    }

    /// The letters that `clause` reads, each with its part of the block at `label`.
    fn letters<T>(
        &self,
        clause: &Clause<T>,
        label: Label,
        printer: Printer,
    ) -> Vec<(&'static str, Text)> {
        let [target, source] = self.parts_of_block(label);
        let source = match self.program.block(label) {
            Block::Test(test) => printer.test(test),
            _ => self.text(&source, printer),
        };
        let letters = [
            (TARGET, "x", self.text(&target, printer)),
            (SOURCE, clause.block.shape.letter().unwrap_or_default(), source),
            (LABEL, "l", printer.label(label)),
        ];
        let read = letters.into_iter().filter(|(slot, ..)| clause.reads[*slot]);
        read.map(|(_, letter, part)| (letter, part)).collect()
    }

    pub fn firing<T>(
        &self,
        clause: &Clause<T>,
        label: Label,
        result: Text,
        printer: Printer,
    ) -> Firing {
        Firing {
            span: clause.span,
            clause: typeset_with(&self.checked, clause.span, &[]),
            letters: self.letters(clause, label, printer),
            result,
        }
    }

    /// The part of `clause` at `span`, with the block at `label` filled in, and `operand` for any `S`.
    pub fn filled_in<T>(
        &self,
        (clause, span): (&Clause<T>, Span),
        label: Label,
        operand: Option<&Text>,
        printer: Printer,
    ) -> Text {
        let mut names = self.letters(clause, label, printer);
        names.extend(operand.map(|operand| ("S", operand.clone())));
        typeset_with(&self.checked, span, &names)
    }
}
