//! Two runs in lockstep, held against Theorem 2 at every step.

use std::rc::Rc;

use crate::analysis::{Cell, Set, Side, Table};
use crate::budget::Budget;
use crate::integer::Integer;
use crate::random::Random;
use crate::semantics::{Configuration, Halt, Machine, Run, Semantics, State, first_where};
use crate::syntax::{Label, Variable};

/// s1 ∼_V s2
pub fn related(first: &State, second: &State, variables: &Set) -> bool {
    variables.members().all(|member| first[Variable(member)] == second[Variable(member)])
}

/// Sets a variable of the second run, once it has taken `step` steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Overwrite {
    /// The steps taken before it.
    pub step: u64,
    /// The variable that is set.
    pub variable: Variable,
    /// Its new value.
    pub value: Integer,
}

/// How the runs first came apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Disagreement {
    /// The start states are not related, so the theorem says nothing.
    Premise,
    /// A live variable was overwritten, so from here the theorem says nothing.
    Overwritten,
    /// One run met a limit.
    TooLarge,
    /// Only one run could take the step.
    OneStuck,
    /// A test sent the runs different ways.
    DifferentStatements,
    /// They are at one statement, but differ in a variable that the table calls live.
    Unrelated,
    /// An overwrite kept them related at the exit of a block, but not at the entry of the next, against Lemma 5.
    BrokenEdge,
}

impl Disagreement {
    /// Whether it goes against the conclusion of Theorem 2, and not just its premise.
    pub fn refutes(self) -> bool {
        !matches!(self, Self::Premise | Self::Overwritten | Self::TooLarge)
    }
}

/// The configurations of both runs after the same number of steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    /// Run 1 and run 2.
    pub runs: [Configuration; 2],
    /// Set from the step at which the runs part.
    pub disagreement: Option<Disagreement>,
    /// The label that each run executed last, once it has terminated.
    ended_at: [Option<Label>; 2],
    /// Counts steps only while an overwrite is still to come, so that a pair can repeat.
    clock: u64,
}

/// A machine that steps two runs together and holds them against a table.
pub struct Twins {
    /// The semantics of the program.
    pub semantics: Rc<Semantics>,
    /// The table of live variables under test.
    pub table: Table<Set>,
    /// The changes that are made to run 2 on the way.
    pub overwrites: Vec<Overwrite>,
}

impl Twins {
    /// The pair before any step.
    pub fn start(&self, first: State, second: State) -> Pair {
        let mut pair = self.resume([first, second].map(|state| self.semantics.start(state)));
        self.overwrite(&mut pair, None);
        pair
    }

    /// Two runs that have come to these configurations, neither of them terminal.
    pub fn resume(&self, runs: [Configuration; 2]) -> Pair {
        let mut pair = Pair { runs, disagreement: None, ended_at: [None; 2], clock: 0 };
        self.compare(&mut pair, Disagreement::Premise);
        pair
    }

    /// The twin runs from two start states.
    pub fn run(self: Rc<Self>, first: State, second: State) -> Run<Self> {
        let start = self.start(first, second);
        Run::new(self, start)
    }

    /// The cell that holds V: N(init(S)), or X of the label executed last.
    pub fn cell(&self, pair: &Pair) -> Cell {
        self.cell_of(pair, 0)
    }

    /// The cell that one of the runs has come to, which may have gone its own way.
    pub fn cell_of(&self, pair: &Pair, run: usize) -> Cell {
        let last = Side::Exit.of(pair.ended_at[run].unwrap_or_default());
        self.semantics.label(&pair.runs[run]).map_or(last, |label| Side::Entry.of(label))
    }

    /// Whether the runs are at one statement in related states.
    pub fn agree(&self, pair: &Pair) -> bool {
        let [first, second] = &pair.runs;
        first.statement == second.statement
            && related(&first.state, &second.state, &self.table[self.cell(pair)])
    }

    fn compare(&self, pair: &mut Pair, otherwise: Disagreement) {
        if pair.disagreement.is_none() && !self.agree(pair) {
            let same_statement = pair.runs[0].statement == pair.runs[1].statement;
            pair.disagreement =
                Some(if same_statement { otherwise } else { Disagreement::DifferentStatements });
        }
    }

    /// `last` is the label that has just run, at whose exit the overwrites are made.
    fn overwrite(&self, pair: &mut Pair, last: Option<Label>) {
        let now = pair.clock;
        for overwrite in self.overwrites.iter().filter(|overwrite| overwrite.step == now) {
            pair.runs[1].state[overwrite.variable] = overwrite.value.clone();
        }
        let [first, second] = &pair.runs;
        let agree_at = |cell| related(&first.state, &second.state, &self.table[cell]);
        let is_dead_at_exit = last.is_some_and(|last| agree_at(Side::Exit.of(last)));
        let cause =
            if is_dead_at_exit { Disagreement::BrokenEdge } else { Disagreement::Overwritten };
        self.compare(pair, cause);
    }

    /// `state` with a new value for every variable outside N(init(S)).
    pub fn scrambled(&self, state: &State, random: &mut Random) -> State {
        let live = &self.table[self.cell(&self.start(state.clone(), state.clone()))];
        let mut scrambled = state.clone();
        for variable in
            self.semantics.program.variables().filter(|variable| !live.contains(variable.0))
        {
            while scrambled[variable] == state[variable] {
                scrambled[variable] = random.between(-9, 20).into();
            }
        }
        scrambled
    }
}

impl Machine for Twins {
    type Configuration = Pair;

    /// Moves whichever runs can move, so that they can be followed after they part.
    fn counted_step(&self, pair: &mut Pair, budget: &mut Budget) -> Result<(), Halt> {
        let labels = pair.runs.each_ref().map(|run| self.semantics.label(run));
        let results = pair.runs.each_mut().map(|run| self.semantics.counted_step(run, budget));
        match results {
            [Err(Halt::Terminated), Err(halt)] | [Err(halt), Err(_)] => return Err(halt),
            // A limit is no part of the semantics, but the runs are out of step all the same.
            [Err(halt), _] | [_, Err(halt)] if halt.is_limit() => {
                pair.disagreement = pair.disagreement.or(Some(Disagreement::TooLarge))
            }
            [Err(_), _] | [_, Err(_)] => {
                pair.disagreement = pair.disagreement.or(Some(Disagreement::OneStuck))
            }
            [Ok(()), Ok(())] => {}
        }
        for run in (0..2).filter(|&run| pair.runs[run].statement.is_none()) {
            pair.ended_at[run] = pair.ended_at[run].or(labels[run]);
        }
        budget.spend(2 + self.semantics.program.variables().len() as u64 / 4);
        self.compare(pair, Disagreement::Unrelated);
        if self.overwrites.iter().any(|overwrite| overwrite.step > pair.clock) {
            pair.clock += 1;
            self.overwrite(pair, labels[0]);
        }
        Ok(())
    }

    fn bytes(pair: &Pair) -> u64 {
        pair.runs.iter().map(Semantics::bytes).sum()
    }
}

/// The first step at which the runs have parted, as far as they are known.
pub fn first_disagreement(run: &Run<Twins>) -> Option<(u64, Disagreement)> {
    let last = run.extent().steps;
    let disagreement = run.at(last).disagreement?;
    Some((first_where(last, |step| run.at(step).disagreement.is_some()), disagreement))
}
