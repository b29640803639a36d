//! Holds a forward analysis against what a run has actually done.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;

use crate::analysis::{Analysis, Expressions, Fact, FactTable, Side};
use crate::integer::Integer;
use crate::semantics::{Configuration, Halt, Machine, Run, Semantics, State};
use crate::syntax::{AExp, Block, Label};

/// What last happened to an expression of AExp*.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Evaluation {
    /// A hash of its value. The values themselves could take gigabytes.
    value: Option<u64>,
    /// Where `and` or `or` has skipped it since.
    skipped_at: Option<Label>,
}

/// A configuration with as much of its past as the analyses speak of.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct History {
    pub configuration: Configuration,
    /// The label executed last, once the run has terminated.
    ended_at: Option<Label>,
    /// Where each variable was last assigned.
    definitions: Vec<Option<Label>>,
    evaluations: Vec<Evaluation>,
}

/// How one fact stands against the run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Finding {
    Holds,
    Fails,
    /// The analysis counts an expression that `and` or `or` skipped at this label.
    Skipped(Label),
}

/// One thing that a table claims or must allow, and the actual value where there is one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Observation {
    pub fact: Fact,
    pub value: Option<Integer>,
    pub finding: Finding,
}

type Observe = fn(&Watcher, &History, &dyn FactTable) -> Vec<Observation>;

pub struct Watcher {
    semantics: Rc<Semantics>,
    /// Evaluations are recorded only when they are asked about.
    expressions: Option<Expressions>,
    observe: Observe,
}

impl Watcher {
    /// `None` for an analysis that says nothing about a run's past.
    pub fn run(analysis: Analysis, semantics: Rc<Semantics>, state: State) -> Option<Run<Self>> {
        let (observe, expressions): (Observe, _) = match analysis {
            Analysis::LiveVariables | Analysis::VeryBusyExpressions => return None,
            Analysis::ReachingDefinitions => (Self::definitions, None),
            Analysis::AvailableExpressions => {
                (Self::values, Some(Expressions::of(&semantics.program).ok()?))
            }
            Analysis::ConstantPropagation => (Self::values, None),
        };
        let start = History {
            configuration: semantics.start(state),
            ended_at: None,
            definitions: vec![None; semantics.program.variables().len()],
            evaluations: vec![
                Evaluation::default();
                expressions.as_ref().map_or(0, |expressions| expressions.all.len())
            ],
        };
        Some(Run::new(Rc::new(Self { semantics, expressions, observe }), start))
    }

    /// How the analysis's `table` stands against `history`.
    pub fn observations(&self, history: &History, table: &dyn FactTable) -> Vec<Observation> {
        (self.observe)(self, history, table)
    }

    /// The facts that `table` gives for where the run is: at the entry of its next label, or the exit of its last.
    fn predicted(&self, history: &History, table: &dyn FactTable) -> Vec<Fact> {
        let next = self.semantics.label(&history.configuration).map(|label| Side::Entry.of(label));
        table.facts(next.unwrap_or(Side::Exit.of(history.ended_at.unwrap_or_default()))).collect()
    }

    /// The definitions that have actually reached, each of which must be among those predicted.
    fn definitions(&self, history: &History, table: &dyn FactTable) -> Vec<Observation> {
        let predicted = self.predicted(history, table);
        let actual = self
            .semantics
            .program
            .variables()
            .map(|variable| Fact::Definition(variable, history.definitions[variable.0]));
        actual
            .map(|fact| Observation {
                finding: finding(predicted.contains(&fact)),
                fact,
                value: None,
            })
            .collect()
    }

    /// Each predicted constant, and each available expression, with the value that it has now.
    fn values(&self, history: &History, table: &dyn FactTable) -> Vec<Observation> {
        let state = &history.configuration.state;
        // The facts come in the order of AExp*, so one walk finds them all.
        let mut members = self
            .expressions
            .iter()
            .flat_map(|expressions| expressions.all.iter().zip(&history.evaluations));
        let observe = |fact: Fact| {
            let (value, finding) = match &fact {
                Fact::Constant(variable, constant) => (
                    Some(state[*variable].clone()),
                    finding(state[*variable] == *constant.as_ref()?),
                ),
                Fact::Expression(expression) => {
                    let (_, last) = members.find(|member| member.0 == expression)?;
                    let value = state.value(expression, &mut 0).ok();
                    let unchanged = value.is_some() && value.as_ref().map(hash) == last.value;
                    (
                        value,
                        last.skipped_at
                            .filter(|_| !unchanged)
                            .map_or(finding(unchanged), Finding::Skipped),
                    )
                }
                _ => (None, Finding::Fails),
            };
            Some(Observation { fact, value, finding })
        };
        self.predicted(history, table).into_iter().filter_map(observe).collect()
    }
}

fn hash(value: &Integer) -> u64 {
    FxBuildHasher.hash_one(value)
}

fn finding(holds: bool) -> Finding {
    if holds { Finding::Holds } else { Finding::Fails }
}

impl Machine for Watcher {
    type Configuration = History;

    fn step(&self, history: &mut History, work: &mut u64) -> Result<(), Halt> {
        let label = self.semantics.label(&history.configuration).ok_or(Halt::Terminated)?;
        let (block, state) = (self.semantics.program.block(label), &history.configuration.state);
        let mut seen: Vec<Option<u64>> = Vec::new();
        let mut note = |expression: &AExp, evaluated: bool| {
            expression.visit(&mut |part| {
                if matches!(part, AExp::Negate(_) | AExp::Binary(..)) {
                    *work += 4 + seen.len() as u64 / 2;
                    let value = evaluated.then(|| state.value(part, work).ok()).flatten();
                    seen.push(value.as_ref().map(hash));
                }
            });
        };
        match block {
            Block::Assign(_, value) if self.expressions.is_some() => note(value, true),
            Block::Test(test) if self.expressions.is_some() => {
                state.watch_truth(test, &mut |left, right, evaluated| {
                    [left, right].into_iter().for_each(|side| note(side, evaluated))
                });
            }
            _ => {}
        }
        self.semantics.step(&mut history.configuration, work)?;
        for (&member, value) in
            self.expressions.iter().flat_map(|expressions| expressions.within(label)).zip(seen)
        {
            let last = &mut history.evaluations[member];
            last.skipped_at = value.is_none().then_some(label);
            last.value = value.or(last.value);
        }
        if let Some(variable) = block.assigns() {
            history.definitions[variable.0] = Some(label);
        }
        history.ended_at = history.configuration.statement.is_none().then_some(label);
        Ok(())
    }

    fn bytes(history: &History) -> u64 {
        2 * history.configuration.state.bytes() + size_of_val(&history.evaluations[..]) as u64
    }
}
