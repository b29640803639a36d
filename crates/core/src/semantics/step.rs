//! The transition relation ⇒ and its eight rules.

use std::rc::Rc;

use super::run::{Halt, Machine};
use super::state::State;
use super::terms::{Term, Terms};
use crate::budget::Budget;

use crate::syntax::{Block, Label, Program, Statement, StatementId};

/// ⟨S, s⟩, or a terminal state s when there is no statement.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Configuration {
    /// What is left to run.
    pub statement: Option<Term>,
    /// The values of the variables.
    pub state: State,
}

/// A rule of the semantics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// An assignment.
    Ass,
    /// A skip.
    Skip,
    /// The first part of a sequence takes a step and goes on.
    Seq1,
    /// The first part of a sequence terminates.
    SeqT,
    /// A conditional whose test is true.
    IfT,
    /// A conditional whose test is false.
    IfF,
    /// A loop whose test is true.
    WhT,
    /// A loop whose test is false.
    WhF,
}

impl Rule {
    /// All eight, in the order of the textbook.
    pub const ALL: [Self; 8] =
        [Self::Ass, Self::Skip, Self::Seq1, Self::SeqT, Self::IfT, Self::IfF, Self::WhT, Self::WhF];

    /// The rules with no transition as a premise.
    pub const AXIOMS: [Self; 6] =
        [Self::Ass, Self::Skip, Self::IfT, Self::IfF, Self::WhT, Self::WhF];

    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ass => "ass",
            Self::Skip => "skip",
            Self::Seq1 => "seq1",
            Self::SeqT => "seqT",
            Self::IfT => "ifT",
            Self::IfF => "ifF",
            Self::WhT => "whT",
            Self::WhF => "whF",
        }
    }

    /// Whether its conclusion is a terminal state.
    pub fn terminates(self) -> bool {
        matches!(self, Self::Ass | Self::Skip | Self::WhF)
    }
}

/// The small-step semantics of one program.
pub struct Semantics {
    /// The program that runs.
    pub program: Rc<Program>,
    terms: Terms,
    step_limit: u64,
}

impl Semantics {
    /// The semantics of `program`.
    pub fn of(program: &Rc<Program>) -> Rc<Self> {
        Self::with_step_limit(program, u64::MAX)
    }

    /// The same semantics, except that a run halts at a step whose arithmetic is past `step_limit`.
    pub fn with_step_limit(program: &Rc<Program>, step_limit: u64) -> Rc<Self> {
        Rc::new(Self { program: program.clone(), terms: Terms::of(program), step_limit })
    }

    /// The budget for evaluating one block.
    #[inline]
    pub fn step_work(&self) -> Budget {
        Budget::of(self.step_limit)
    }

    /// ⟨S, `state`⟩ for the whole program S.
    pub fn start(&self, state: State) -> Configuration {
        Configuration { statement: Some(Terms::FIRST), state }
    }

    /// init(S): the label that runs next.
    #[inline]
    pub fn label(&self, configuration: &Configuration) -> Option<Label> {
        configuration.statement.map(|term| self.terms.entry(term).label)
    }

    /// S0, S1, …, Sk of the statement `((S0; S1); …); Sk`, where S0 is no sequence.
    pub fn parts(&self, configuration: &Configuration) -> Vec<StatementId> {
        configuration.statement.map(|term| self.terms.parts(term)).unwrap_or_default()
    }

    /// The rules that derive the next transition, from root to axiom.
    pub fn rules(&self, configuration: &Configuration) -> Result<Vec<Rule>, Halt> {
        let parts = self.parts(configuration);
        let label = self.label(configuration).ok_or(Halt::Terminated)?;
        let is_loop = matches!(self.program.statement(parts[0]), Statement::While(..));
        let axiom = match self.program.block(label) {
            Block::Skip => Rule::Skip,
            Block::Assign(_, value) => {
                configuration.state.value(value, &mut self.step_work()).map(|_| Rule::Ass)?
            }
            Block::Test(test) => {
                match (is_loop, configuration.state.truth(test, &mut self.step_work())?) {
                    (false, true) => Rule::IfT,
                    (false, false) => Rule::IfF,
                    (true, true) => Rule::WhT,
                    (true, false) => Rule::WhF,
                }
            }
        };
        let mut rules = vec![Rule::Seq1; parts.len() - 1];
        if let Some(innermost) = rules.last_mut().filter(|_| axiom.terminates()) {
            *innermost = Rule::SeqT;
        }
        rules.push(axiom);
        Ok(rules)
    }
}

impl Machine for Semantics {
    type Configuration = Configuration;

    #[inline(always)]
    fn counted_step(
        &self,
        configuration: &mut Configuration,
        budget: &mut Budget,
    ) -> Result<(), Halt> {
        let Configuration { statement, state } = configuration;
        let entry = self.terms.entry(statement.ok_or(Halt::Terminated)?);
        let mut arithmetic = self.step_work();
        let holds = match self.program.block(entry.label) {
            Block::Skip => Ok(true),
            Block::Test(test) => state.truth(test, &mut arithmetic),
            Block::Assign(variable, value) => state.value(value, &mut arithmetic).map(|value| {
                state[*variable] = value;
                true
            }),
        };
        budget.spend(entry.work + arithmetic.spent());
        *statement = entry.next[usize::from(holds?)];
        Ok(())
    }

    fn bytes(configuration: &Configuration) -> u64 {
        configuration.state.bytes()
    }
}
