//! The probe with which vetting looks for a program whose least solution a run contradicts.

use std::rc::Rc;

use super::program_search::{Bench, Origin, Probe};
use super::recording::Recording;
use super::witness::{Walk, Witness};
use crate::analysis::Subject;
use crate::budget::Budget;
use crate::definition::Definition;
use crate::integer::Integer;
use crate::presentation::AnalysisSpec;
use crate::semantics::{Semantics, State};
use crate::syntax::Program;

/// The steps for which a run is followed: in a program that is made up, and in the user's own.
const STEPS: u64 = 40;
const OWN_STEPS: u64 = 600;

pub struct SoundnessProbe {
    definition: Definition,
    spec: AnalysisSpec,
    /// The start state to try first, by the names of its variables: the user's, and then that of the finding.
    favourite: Vec<(String, Integer)>,
    pub found: Option<Rc<Witness>>,
}

fn by_name(program: &Program, state: &State) -> Vec<(String, Integer)> {
    let binding = |it| (program.variable_name(it).to_owned(), state[it].clone());
    program.variables().map(binding).collect()
}

impl SoundnessProbe {
    pub fn new(definition: &Definition, start: Option<(&Program, &State)>) -> Self {
        let favourite = start.map_or_else(Vec::new, |(program, state)| by_name(program, state));
        Self { definition: definition.clone(), spec: definition.spec(), favourite, found: None }
    }

    fn starts(&mut self, program: &Program, bench: &mut Bench) -> Vec<State> {
        let mut starts = vec![State::zero(program)];
        for (name, value) in &self.favourite {
            if let Some(variable) = program.variable_named(name) {
                starts[0][variable] = value.clone();
            }
        }
        // The user's start state has then had its turn, and must not use up the work of every trial.
        if self.found.is_none() {
            self.favourite.clear();
        }
        for _ in 0..if bench.origin == Origin::MadeUp { 5 } else { 24 } {
            let state = bench.generator.state(program);
            if !starts.contains(&state) {
                starts.push(state);
            }
        }
        starts
    }
}

impl Probe for SoundnessProbe {
    fn examine(&mut self, subject: &Subject, bench: &mut Bench, budget: &mut Budget) -> bool {
        let solved =
            bench.solve(&self.spec, subject).filter(|solver| solver.progress().is_finished());
        let Some(solver) = solved else { return false };
        let Some(claims) = bench.claims(&self.definition, subject) else { return false };
        let (table, program) = (Rc::new(solver.solution().clone()), &subject.program);
        let semantics = Semantics::with_step_limit(program, subject.step_limit);
        let steps = match (&self.found, bench.origin) {
            (_, Origin::Given) => OWN_STEPS,
            (Some(found), Origin::Shrunk) => STEPS.max(found.recording.steps() + 1),
            _ => STEPS,
        };
        bench.tried.programs += 1;
        let mut refute = |start: State, bench: &mut Bench| {
            if budget.is_exhausted() {
                return None;
            }
            bench.tried.runs += 1;
            let mut walk =
                Walk::new(&claims, &table, Recording::new(&semantics, start, steps, budget));
            let mut walked = Ok(true);
            while walked == Ok(true) && !budget.is_exhausted() {
                walked = walk.take_step(budget);
            }
            bench.note(program, walked)?;
            walk.into_witness()
        };
        let starts = self.starts(program, bench);
        let Some(mut witness) = starts.into_iter().find_map(|start| refute(start, bench)) else {
            return false;
        };
        for variable in program.variables() {
            let own = witness.start()[variable].clone();
            for value in [0, 1, -1, 2].map(Integer::from).into_iter().take_while(|it| *it != own) {
                let mut start = witness.start().clone();
                start[variable] = value;
                if let Some(simpler) = refute(start, bench) {
                    witness = simpler;
                    break;
                }
            }
        }
        self.favourite = by_name(program, witness.start());
        self.found = Some(witness.into());
        true
    }
}
