//! What Correctness and Proof work out: the check of the table under test, and any twin runs.

use std::rc::Rc;

use super::state_field::StateField;
use by_address::ByAddress;
use whilelab_core::analysis::{Cell, Live, Side};
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::live::StartingTable;
use whilelab_core::correctness::live::proof::{Chains, SoughtStep, StepSearch, Theorem};
use whilelab_core::correctness::live::twins::{Overwrite, Twins};
use whilelab_core::correctness::table::{TableCheck, TestedTable};
use whilelab_core::definition::Claims;
use whilelab_core::fields;
use whilelab_core::presentation::AnyTable;
use whilelab_core::random::Random;
use whilelab_core::semantics::{Semantics, State};
use whilelab_core::syntax::{Program, Variable};
use whilelab_lab::entries::Entries;
use whilelab_lab::link::{Mode, Session};
use whilelab_lab::panes::{Remark, RunSoFar, Shared, shared};

use super::jobs::Job;
use super::memo::Memo;

pub struct CorrectnessResults {
    pub tested: Shared<TestedTable>,
    pub check: Job<TableCheck>,
    /// Only live variables have twin runs.
    pub twins: Option<TwinResults>,
}

pub struct TwinResults {
    /// The table under test, as sets of variables.
    pub live: Shared<Live>,
    pub runs: Job<RunSoFar<Twins>>,
    /// There is nothing to search for if the table solves the constraints.
    pub break_search: Option<Job<StepSearch>>,
    /// The chains of Theorem 1, while Proof shows it.
    pub chains: Option<Shared<Chains>>,
    /// The remark on the start state of run 2.
    pub second_remark: Option<Remark>,
    /// The start state of run 2, if it was made by scrambling and not typed.
    pub scrambled: Option<State>,
}

impl TwinResults {
    /// The first step at which the proof of Theorem 2 gives way, once it has been found.
    pub fn first_break(&self) -> Option<u64> {
        let SoughtStep::At(step) = **self.break_search.as_ref()?.found() else { return None };
        Some(step)
    }

    /// Takes a turn at each job, and says whether there was any.
    pub fn work(&self) -> bool {
        self.runs.work() | self.break_search.as_ref().is_some_and(Job::work)
    }
}

/// The cells that were edited, with their text.
type Edits = Vec<(Cell, String)>;
/// The table, the start states and the overwrites.
type RunInputs = (Shared<TestedTable>, [State; 2], Entries);

#[derive(Default)]
pub struct CorrectnessCache {
    second: StateField,
    of_claims: Memo<(Shared<AnyTable>, Edits), Shared<TestedTable>>,
    of_live: Memo<(Shared<Live>, StartingTable, Edits), Shared<TestedTable>>,
    check: Memo<(Shared<TestedTable>, State), Job<TableCheck>>,
    runs: Memo<RunInputs, Job<RunSoFar<Twins>>>,
    break_search: Memo<RunInputs, Job<StepSearch>>,
    chains: Memo<Shared<TestedTable>, Shared<Chains>>,
}

impl CorrectnessCache {
    /// The `solved` table with the session's edits, to be held against `claims`.
    pub fn with_claims(
        &mut self,
        session: &Session,
        solved: Shared<AnyTable>,
        claims: Rc<Claims>,
    ) -> Shared<TestedTable> {
        let edits = session.edits(&solved.description().key, solved.program());
        self.of_claims.get((solved.clone(), edits.clone()), || {
            shared(TestedTable::new(solved.0, claims, edits))
        })
    }

    /// The session's table of live variables, to be held against twin runs.
    pub fn with_twins(
        &mut self,
        session: &Session,
        least: &Shared<Live>,
        semantics: &Rc<Semantics>,
    ) -> Shared<TestedTable> {
        let edits = session.edits(Named::LIVE_VARIABLES.key(), least.program());
        self.of_live.get((least.clone(), session.table, edits.clone()), || {
            let offered = session.table.table(least);
            shared(TestedTable::of_live(least, semantics.clone(), offered, edits))
        })
    }

    /// `first` is the start state of run 1.
    pub fn results(
        &mut self,
        tested: Shared<TestedTable>,
        session: &Session,
        least: &Live,
        first: &State,
    ) -> CorrectnessResults {
        let check = self.check.get((tested.clone(), first.clone()), || {
            let mut check = TableCheck::new(tested.0.clone(), Some(first.clone()));
            // Sets of variables are quick to judge, and the twin runs depend on the judgement.
            if tested.twins().is_some() {
                check.judge();
            }
            Job::new(check)
        });
        let is_wrong = check.found().judgement.as_ref().is_some_and(|it| !it.solves_constraints());
        let twins = tested.twins().map(|(twins, live)| {
            let program = live.program();
            let (typed, second_remark) = self.second.read(&session.second, program);
            let is_scrambled = typed.is_none() && session.scramble;
            let scrambled = is_scrambled.then(|| scrambled(twins, first, least));
            let second = typed.as_ref().or(scrambled.as_ref()).unwrap_or(first);
            let inputs =
                (tested.clone(), [first.clone(), second.clone()], session.overwrites.clone());
            let runs = self.runs.get(inputs.clone(), || {
                let (semantics, table) = (twins.semantics.clone(), twins.table.clone());
                let overwrites = readable_overwrites(session, program);
                let twins = Rc::new(Twins { semantics, table, overwrites });
                Job::new(RunSoFar::new(twins.run(first.clone(), second.clone()), session.step))
            });
            let search = || Job::new(StepSearch::first_break(&runs.borrow().run));
            let break_search = is_wrong.then(|| self.break_search.get(inputs, search));
            let chains =
                (session.mode == Mode::Proof && session.result == Theorem::Theorem1).then(|| {
                    self.chains.get(tested.clone(), || shared(Chains::of(least, &live.table)))
                });
            let live = ByAddress(live.clone());
            TwinResults { live, runs, break_search, chains, second_remark, scrambled }
        });
        CorrectnessResults { tested, check, twins }
    }
}

/// `first`, with other values in the variables that are dead at the start. A wrong table cannot
/// make a variable dead here, so that the runs stay together until the student takes them apart.
fn scrambled(twins: &Twins, first: &State, least: &Live) -> State {
    let mut second = twins.scrambled(first, &mut Random::new(1));
    for live in least.table[Side::Entry.of(least.system().flow.init)].members().map(Variable) {
        second[live] = first[live].clone();
    }
    second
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
