//! The Trace pane: a row for each configuration of the run, and how the run ends.

use whilelab_core::analysis::{Cell, Live, Side};
use whilelab_core::budget::Pausable;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Rule, Semantics};
use whilelab_core::syntax::{Program, Variable};
use whilelab_core::text;

use super::{Accent, CELL_CHARACTERS, Chips, RowSpace, RunSoFar, Shared};
use crate::explain::derivation::{folded_statement, rule_name, state_name, whole_statement};
use crate::explain::outcome;

/// The characters that the step, the rule and the angle brackets take.
const FIXED_CHARACTERS: usize = 26;
/// The characters that a statement always gets.
const LEAST_STATEMENT_CHARACTERS: usize = 24;
/// The characters of a statement or a state that is shown in full.
const EXPANDED_CHARACTERS: usize = 20_000;
/// The statement gives way to a state this small, so that a variable can be read down its column.
const FEW_VARIABLES: usize = 8;

#[derive(Clone, PartialEq)]
pub struct TraceView {
    pub run: Shared<RunSoFar<Semantics>>,
    /// It tells the live variables of a state from the dead.
    pub live: Shared<Live>,
    pub current: u64,
    /// The step whose configuration is shown in full.
    pub expanded: Option<u64>,
}

#[derive(PartialEq)]
pub struct TraceRow {
    pub step: u64,
    pub rule: Option<Text>,
    pub configuration: Text,
    pub chips: Chips,
    /// The point of the program that the configuration stands at.
    pub cell: Option<Cell>,
    pub is_current: bool,
    pub can_expand: bool,
    pub is_expanded: bool,
}

impl TraceView {
    /// The current step, for a screen reader.
    pub fn spoken(&self) -> Text {
        let (semantics, now) = (&self.run.run.machine, self.run.at(self.current));
        let printer = Printer::new(&semantics.program, CELL_CHARACTERS);
        match semantics.label(&now) {
            Some(label) => {
                text!("Next is §, in §", printer.block(label), printer.state(&now.state))
            }
            None => text!("The run has ended, in §", printer.state(&now.state)),
        }
    }

    /// How the run ends.
    pub fn outcome(&self) -> Text {
        let (semantics, extent) = (&self.run.run.machine, self.run.run.extent());
        match extent.ending {
            None if !self.run.is_over() => text!("Running…"),
            None if self.run.is_stopped => {
                text!("*Stopped* after § steps, with no end and no repeat so far.", extent.steps)
            }
            _ => {
                let printer = Printer::new(&semantics.program, CELL_CHARACTERS);
                outcome::sentence(printer, extent, semantics.label(&self.run.at(extent.steps)))
            }
        }
    }

    pub fn row(&self, step: u64, space: RowSpace) -> TraceRow {
        let run = &self.run;
        let semantics = &run.run.machine;
        let program = &semantics.program;
        let before = step.checked_sub(1).map(|step| run.at(step));
        let now = run.at(step);
        let (is_current, is_expanded) = (step == self.current, self.expanded == Some(step));

        let executed = before.as_ref().and_then(|before| semantics.label(before));
        let assigned = executed.and_then(|label| program.block(label).assigns());
        // An assignment that has been made need not be evaluated again to learn its rule.
        let axiom = match (assigned, &before) {
            (Some(_), _) => Some(Rule::Ass),
            (None, Some(before)) => semantics.rules(before).ok().and_then(|mut rules| rules.pop()),
            (None, None) => None,
        };

        let cell = semantics.label(&now).map(|label| Side::Entry.of(label));
        let live =
            cell.map_or_else(|| self.live.live_at_end(), |cell| self.live.table[cell].clone());
        let accent = |variable: Variable| (Some(variable) == assigned).then_some(Accent::Changed);
        let characters =
            if is_expanded { EXPANDED_CHARACTERS } else { state_characters(program, space) };
        let chips = Chips::fitting(characters, program, &now.state, &live, accent);

        let parts = semantics.parts(&now);
        let (statement, can_expand) = if is_expanded {
            (whole_statement(Printer::new(program, EXPANDED_CHARACTERS), &parts), true)
        } else {
            folded_statement(Printer::new(program, statement_characters(&chips, space)), &parts)
        };
        let configuration = match cell {
            None => state_name(step),
            Some(_) if is_current => text!("$⟨§, §⟩$", statement, state_name(step)),
            Some(_) => text!("$⟨§, §⟩$", statement, state_name(step)).quiet(),
        };
        let (rule, can_expand) = (axiom.map(rule_name), can_expand || chips.hidden > 0);
        TraceRow { step, rule, configuration, can_expand, chips, cell, is_current, is_expanded }
    }
}

fn state_characters(program: &Program, space: RowSpace) -> usize {
    let free = space.characters.saturating_sub(FIXED_CHARACTERS);
    if space.is_folded {
        space.characters.saturating_sub(6)
    } else if program.variables().len() <= FEW_VARIABLES {
        free.saturating_sub(LEAST_STATEMENT_CHARACTERS).max(free.saturating_sub(10).min(30))
    } else {
        free * 3 / 5
    }
}

fn statement_characters(chips: &Chips, space: RowSpace) -> usize {
    let beside = if space.is_folded { 0 } else { chips.width() };
    space.characters.saturating_sub(FIXED_CHARACTERS + beside).max(LEAST_STATEMENT_CHARACTERS)
}
