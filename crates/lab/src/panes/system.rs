//! The System pane: the program's equations or constraints, or its solution beside another table.

use whilelab_core::analysis::{Cell, Side};
use whilelab_core::correctness::claims::{NotOffered, PathTable};
use whilelab_core::notation::Text;
use whilelab_core::presentation::AnyTable;
use whilelab_core::syntax::Label;
use whilelab_core::text;

use super::{ANSWER_CHARACTERS, Computed, Followed, Shared};
use crate::explain::clauses::widening_note;
use crate::explain::equations::{EquationWriter, system_name};
use crate::explain::laws::{LawView, not_distributive};
use crate::explain::paths::{paths_not_offered, paths_summary};
use crate::explain::solving::theorem_1;
use crate::link::Form;

/// The table that stands beside the solution.
#[derive(Clone, PartialEq)]
pub enum Beside {
    Nothing,
    /// The least solution of the constraints.
    Constraints(Shared<Computed<Shared<AnyTable>>>),
    /// The join over paths, or why this program has none.
    Paths(Shared<Computed<Result<PathTable, NotOffered>>>),
}

#[derive(Clone, PartialEq)]
pub struct SystemView {
    pub form: Form,
    pub solution: Shared<AnyTable>,
    pub beside: Beside,
    /// The cells that the last step of solving changed.
    pub changed: Vec<Cell>,
    pub selected: Option<Label>,
}

#[derive(PartialEq)]
pub struct SystemRow {
    pub cell: Cell,
    pub texts: Vec<Text>,
    /// Whether the two least solutions agree on the cell, when they are shown.
    pub is_equal: Option<bool>,
    pub has_changed: bool,
}

impl SystemView {
    fn other(&self) -> Option<&AnyTable> {
        match &self.beside {
            Beside::Nothing => None,
            Beside::Constraints(solved) => Some(Result::as_ref(solved).ok()?),
            Beside::Paths(paths) => Some(&Result::as_ref(paths).ok()?.as_ref().ok()?.table),
        }
    }

    /// Whether it has rows. They wait for the table that is to stand beside the solution.
    pub fn has_rows(&self) -> bool {
        self.beside == Beside::Nothing || self.other().is_some()
    }

    pub fn heads(&self) -> Vec<Text> {
        let equations = system_name(&self.solution, false);
        let constraints = system_name(&self.solution, true);
        let others = match self.form {
            Form::Equations => vec![text!("The equations §$(S)$", equations)],
            Form::Constraints => vec![text!("The constraints §$(S)$", constraints)],
            Form::Paths => vec![text!("Least solution"), text!("Join over paths"), text!("Equal")],
            Form::Both => {
                let least_of = |system| text!("Least of §", system);
                vec![least_of(equations), least_of(constraints), text!("Equal")]
            }
        };
        [vec![text!("Unknown")], others].concat()
    }

    pub fn row(&self, cell: Cell) -> SystemRow {
        let writer = EquationWriter::new(&self.solution, ANSWER_CHARACTERS);
        if let Some(other) = self.other() {
            let beside = other.text(&other[cell], writer.printer);
            let texts = vec![writer.name(cell), writer.value(cell), beside];
            let is_equal = Some(other[cell] == self.solution[cell]);
            return SystemRow { cell, texts, is_equal, has_changed: false };
        }
        let symbols = self.solution.lattice().symbols();
        let relation = if self.form == Form::Constraints { symbols.at_least } else { "=" };
        let texts = vec![writer.name(cell), text!("$§ §$", relation, writer.symbolic(cell))];
        SystemRow { cell, texts, is_equal: None, has_changed: self.changed.contains(&cell) }
    }

    /// The rows to keep in view.
    pub fn followed(&self) -> Followed<Cell> {
        let current = match (&self.beside, self.other()) {
            (Beside::Paths(_), Some(paths)) => paths.differences(&self.solution).first().copied(),
            _ => self.changed.first().copied(),
        };
        Followed { current, selected: self.selected.map(|label| Side::Entry.of(label)) }
    }

    /// How the two tables stand to each other, with any function that makes them differ.
    pub fn note(&self) -> Option<(Text, Option<LawView>)> {
        let solution = &**self.solution;
        Some(match &self.beside {
            Beside::Nothing => return None,
            Beside::Constraints(solved) => match &***solved {
                Err(missing) => (Text::from_message(&missing.remark().message), None),
                Ok(other) => {
                    let cells = solution.table.cells().count() as u64;
                    let theorem =
                        theorem_1(solution, cells, solution.differences(other).len() as u64);
                    // Widened tables are not the least solutions that the theorem is about.
                    (widening_note(solution).unwrap_or(theorem), None)
                }
            },
            Beside::Paths(paths) => match &***paths {
                Err(_) => (text!("Following every path…"), None),
                Ok(Err(reason)) => (paths_not_offered(reason, solution.program()), None),
                Ok(Ok(paths)) => (paths_summary(paths), paths.cause.as_ref().map(not_distributive)),
            },
        })
    }
}
