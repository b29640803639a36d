//! A table under test: the one that it starts from, with what was typed into its cells.

use std::rc::Rc;

use crate::analysis::{Cell, Live, Set, Table};
use crate::correctness::live::twins::Twins;
use crate::definition::Claims;
use crate::diagnostic::excerpt;
use crate::fields;
use crate::notation::{Printer, WHOLE};
use crate::presentation::{AnyTable, AnyValue};
use crate::semantics::Semantics;

/// What a table is held against, beside its constraints.
pub enum Refuter {
    /// What the facts of its analysis claim about a run.
    Claims(Rc<Claims>),
    /// Two runs, which Theorem 2 keeps together. The table is also here as sets of variables.
    TwinRuns(Rc<Twins>, Rc<Live>),
}

/// A table that the user may have edited.
pub struct TestedTable {
    /// The result of the analysis.
    pub solved: Rc<AnyTable>,
    /// The table under test.
    pub table: Rc<AnyTable>,
    /// The edited cells with their text, row by row.
    pub edits: Vec<(Cell, String)>,
    /// The cells whose text could not all be used, each with a sentence that has code between backticks.
    pub remarks: Vec<(Cell, String)>,
    /// What may refute it.
    pub refuter: Refuter,
}

impl TestedTable {
    /// The `solved` table with `edits`. A cell that cannot be read keeps its value.
    pub fn new(solved: Rc<AnyTable>, claims: Rc<Claims>, edits: Vec<(Cell, String)>) -> Self {
        let (mut table, mut remarks) = (solved.table.clone(), Vec::new());
        for (cell, text) in &edits {
            match read(&solved, text) {
                Ok(value) => table[*cell] = value,
                Err(error) => remarks.push((*cell, error)),
            }
        }
        let table = Rc::new(solved.with_table(table));
        Self { solved, table, edits, remarks, refuter: Refuter::Claims(claims) }
    }

    /// A table of live variables, which is `sets` with `edits`. A name that is no variable is left out.
    pub fn of_live(
        least: &Live,
        semantics: Rc<Semantics>,
        mut sets: Table<Set>,
        edits: Vec<(Cell, String)>,
    ) -> Self {
        let mut remarks = Vec::new();
        for (cell, text) in &edits {
            let field = fields::variables(text, least.program());
            remarks.extend(field.remark().map(|remark| (*cell, remark)));
            sets[*cell] = field.value;
        }
        let live = least.with_table(sets.clone());
        let twins = Twins { semantics, table: sets, overwrites: Vec::new() };
        let [solved, table] = [least, &live].map(|live| Rc::new(live.into()));
        let refuter = Refuter::TwinRuns(twins.into(), live.into());
        Self { solved, table, edits, remarks, refuter }
    }

    /// Its twin runs and its sets, if it is a table of live variables.
    pub fn twins(&self) -> Option<(&Rc<Twins>, &Rc<Live>)> {
        if let Refuter::TwinRuns(twins, live) = &self.refuter { Some((twins, live)) } else { None }
    }

    /// What the field for `cell` holds: the user's text, or else its value in a form that reads back.
    pub fn text(&self, cell: Cell) -> String {
        if let Some((_, text)) = self.edits.iter().find(|(edited, _)| *edited == cell) {
            return text.clone();
        }
        let printer = Printer::new(self.table.program(), WHOLE);
        let members = self.table.value(cell, printer).members;
        members.map(|member| member.text(printer).plain()).collect::<Vec<_>>().join(", ")
    }
}

fn read(solved: &AnyTable, text: &str) -> Result<AnyValue, String> {
    let answer = solved.read(text)?;
    let Some(fact) = answer.foreign.first() else { return Ok(answer.value) };
    let fact = excerpt(&fact.text(Printer::new(solved.program(), 80)).plain());
    Err(format!("`{fact}` is not one of the facts of this analysis on this program."))
}
