//! What Correctness works out: the verdict on the table under test, its twin runs and the search.

use std::rc::Rc;

use whilelab_core::analysis::{Cell, Live};
use whilelab_core::correctness::live::judge::{Judgement, StartingTable};
use whilelab_core::correctness::live::search::CounterexampleSearch;
use whilelab_core::correctness::live::twins::{Overwrite, Twins};
use whilelab_core::fields;
use whilelab_core::semantics::{Semantics, State};
use whilelab_core::syntax::Program;
use whilelab_lab::entries::Entries;
use whilelab_lab::link::Session;

use super::field::Remark;
use super::jobs::{BackgroundRun, BackgroundSearch, Job};
use super::memo::Memo;
use super::shared::{Shared, shared};

pub type TwinRuns = BackgroundRun<Twins>;

#[derive(Clone)]
pub struct CorrectnessResults {
    pub table: Shared<TableUnderTest>,
    pub runs: Job<TwinRuns>,
    /// There is nothing to search for if the table solves the constraints.
    pub search: Option<Job<BackgroundSearch>>,
    /// The remark on the start state of run 2.
    pub second_remark: Option<Remark>,
}

/// A table of live variables that the student may have edited, and the verdict on it.
pub struct TableUnderTest {
    pub live: Rc<Live>,
    pub judgement: Judgement,
    /// The edited cells with their text, row by row.
    edited: Vec<(Cell, String)>,
    /// The remarks on cells that name a variable which the program does not have.
    pub remarks: Vec<(Cell, String)>,
    /// Twin runs on this table, with no overwrites.
    pub twins: Rc<Twins>,
}

impl TableUnderTest {
    fn new(session: &Session, least: &Live, semantics: &Rc<Semantics>) -> Self {
        let program = &semantics.program;
        let mut table = session.table.table(least);
        let mut edited = Vec::new();
        let mut remarks = Vec::new();
        for (cell, text) in session.edited_cells(program) {
            let field = fields::variables(text, program);
            remarks.extend(field.remark().map(|remark| (cell, remark)));
            edited.push((cell, text.to_owned()));
            table[cell] = field.value;
        }
        let judgement = Judgement::of(least, &table);
        let twins =
            Twins { semantics: semantics.clone(), table: table.clone(), overwrites: Vec::new() };
        let live = Rc::new(least.with_table(table));
        Self { live, judgement, edited, remarks, twins: Rc::new(twins) }
    }

    pub fn program(&self) -> &Program {
        &self.twins.semantics.program
    }

    /// What the field for `cell` holds: the student's text, or else the cell's value.
    pub fn text(&self, cell: Cell) -> String {
        match self.edited.binary_search_by_key(&cell.index(), |(edited, _)| edited.index()) {
            Ok(index) => self.edited[index].1.clone(),
            Err(_) => fields::write_variables(&self.live.table[cell], self.program()),
        }
    }
}

#[derive(Default)]
pub struct CorrectnessCache {
    table: Memo<(Shared<Live>, StartingTable, Entries), Shared<TableUnderTest>>,
    search: Memo<Shared<TableUnderTest>, Option<Job<BackgroundSearch>>>,
    runs: Memo<(Shared<TableUnderTest>, [State; 2], Entries), Job<TwinRuns>>,
}

impl CorrectnessCache {
    /// `first` is the start state of run 1.
    pub fn results(
        &mut self,
        session: &Session,
        least: &Shared<Live>,
        semantics: &Rc<Semantics>,
        first: &State,
    ) -> CorrectnessResults {
        let program = &semantics.program;
        let table = self.table.get((least.clone(), session.table, session.cells.clone()), || {
            shared(TableUnderTest::new(session, least, semantics))
        });
        let search = self.search.get(table.clone(), || {
            (!table.judgement.solves_constraints()).then(|| {
                Job::new(BackgroundSearch::new(CounterexampleSearch::new(table.twins.clone())))
            })
        });
        let typed = fields::state(&session.second, program);
        let second = match &typed {
            Ok(field) if !session.second.trim().is_empty() => &field.value,
            _ => first,
        };
        let inputs = (table.clone(), [first.clone(), second.clone()], session.overwrites.clone());
        let runs = self.runs.get(inputs, || {
            let twins = Rc::new(Twins {
                semantics: semantics.clone(),
                table: table.live.table.clone(),
                overwrites: readable_overwrites(session, program),
            });
            Job::new(BackgroundRun::new(twins.run(first.clone(), second.clone()), session.step))
        });
        CorrectnessResults { table, runs, search, second_remark: Remark::of(&typed) }
    }
}

/// Leaves out what cannot be read. The field for each step points that out.
fn readable_overwrites(session: &Session, program: &Program) -> Vec<Overwrite> {
    let mut overwrites = Vec::new();
    for (step, text) in session.overwrites_by_step() {
        for (name, value) in fields::bindings(text).unwrap_or_default() {
            if let Some(variable) = program.variable_named(name)
                && let Ok(value) = fields::integer(name, value)
            {
                overwrites.push(Overwrite { step, variable, value });
            }
        }
    }
    overwrites
}
