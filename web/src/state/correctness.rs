//! What Correctness and Proof work out: the verdict on the table under test, its twin runs and the search.

use std::rc::Rc;

use whilelab_core::analysis::{Cell, Live, Side};
use whilelab_core::correctness::live::judge::{Judgement, StartingTable};
use whilelab_core::correctness::live::proof::{Chains, StepSearch, Theorem};
use whilelab_core::correctness::live::search::RefutationSearch;
use whilelab_core::correctness::live::twins::{Overwrite, Twins};
use whilelab_core::fields;
use whilelab_core::random::Random;
use whilelab_core::semantics::{Semantics, State};
use whilelab_core::syntax::{Program, Variable};
use whilelab_lab::entries::Entries;
use whilelab_lab::link::{Mode, Session};
use whilelab_lab::panes::Remark;

use super::jobs::{BackgroundRun, BackgroundSearch, Job, search_on};
use super::memo::Memo;
use super::shared::{Shared, shared};

pub type TwinRuns = BackgroundRun<Twins>;

#[derive(Clone)]
pub struct CorrectnessResults {
    pub table: Shared<TableUnderTest>,
    pub runs: Job<TwinRuns>,
    /// There is nothing to search for if the table solves the constraints.
    pub break_search: Option<Job<BackgroundSearch<StepSearch>>>,
    /// Only Correctness looks for a refutation.
    pub refutation_search: Option<Job<BackgroundSearch<RefutationSearch>>>,
    /// The chains of Theorem 1, while Proof shows it.
    pub chains: Option<Shared<Chains>>,
    /// The remark on the start state of run 2.
    pub second_remark: Option<Remark>,
    /// The start state of run 2, if it was made by scrambling and not typed.
    pub scrambled: Option<State>,
}

impl CorrectnessResults {
    /// The first step at which the proof of Theorem 2 gives way, once it has been found.
    pub fn first_break(&self) -> Option<u64> {
        self.break_search.as_ref()?.borrow().search.found()
    }

    /// Takes a turn at each job, and says whether there was any.
    pub fn work(&self) -> bool {
        let has_run = self.runs.work(BackgroundRun::work);
        has_run | search_on(&self.break_search) | search_on(&self.refutation_search)
    }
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

    pub fn is_edited(&self) -> bool {
        !self.edited.is_empty()
    }

    pub fn chains(&self, least: &Live) -> Chains {
        Chains::of(least, &self.live.table)
    }

    /// `first`, with other values in the variables that are dead at the start. A wrong table cannot
    /// make a variable dead here, so that the runs stay together until the student takes them apart.
    fn scrambled(&self, first: &State, least: &Live) -> State {
        let mut second = self.twins.scrambled(first, &mut Random::new(1));
        for live in least.table[Side::Entry.of(least.system().flow.init)].members().map(Variable) {
            second[live] = first[live].clone();
        }
        second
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
    runs: Memo<RunInputs, Job<TwinRuns>>,
    break_search: Memo<RunInputs, Job<BackgroundSearch<StepSearch>>>,
    refutation_search:
        Memo<(Shared<TableUnderTest>, State), Job<BackgroundSearch<RefutationSearch>>>,
    chains: Memo<Shared<TableUnderTest>, Shared<Chains>>,
}

/// The table, the start states and the overwrites.
type RunInputs = (Shared<TableUnderTest>, [State; 2], Entries);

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
        let typed = fields::state(&session.second, program);
        let is_blank = session.second.trim().is_empty();
        let scrambled = (is_blank && session.scramble).then(|| table.scrambled(first, least));
        let second = match &typed {
            Ok(field) if !is_blank => &field.value,
            _ => scrambled.as_ref().unwrap_or(first),
        };
        let inputs = (table.clone(), [first.clone(), second.clone()], session.overwrites.clone());
        let runs = self.runs.get(inputs.clone(), || {
            let twins = Rc::new(Twins {
                semantics: semantics.clone(),
                table: table.live.table.clone(),
                overwrites: readable_overwrites(session, program),
            });
            Job::new(BackgroundRun::new(twins.run(first.clone(), second.clone()), session.step))
        });
        let (is_wrong, is_proof) =
            (!table.judgement.solves_constraints(), session.mode == Mode::Proof);
        let break_search = is_wrong.then(|| {
            self.break_search.get(inputs, || {
                Job::new(BackgroundSearch::new(StepSearch::first_break(&runs.borrow().run)))
            })
        });
        let refutation_search = (is_wrong && !is_proof).then(|| {
            self.refutation_search.get((table.clone(), first.clone()), || {
                let (twins, violations) = (table.twins.clone(), &table.judgement.violations);
                let search = RefutationSearch::new(twins, violations, Some(first.clone()));
                Job::new(BackgroundSearch::new(search))
            })
        });
        let chains = (is_proof && session.result == Theorem::Theorem1)
            .then(|| self.chains.get(table.clone(), || shared(table.chains(least))));
        let second_remark = Remark::of(&typed);
        CorrectnessResults {
            table,
            runs,
            break_search,
            refutation_search,
            chains,
            second_remark,
            scrambled,
        }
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
