//! The search for the second run that `matters` and `depends` speak of. Finding none proves nothing.

use super::recording::{Cursor, Recording};
use crate::budget::Budget;
use crate::integer::Integer;
use crate::semantics::{Configuration, Machine, Semantics, State};
use crate::set::Set;
use crate::syntax::{AExp, Label, Variable};
use crate::table::Side;

/// The most values that are tried in a variable, and the most blocks whose numerals are among them.
const MOST_VALUES: usize = 20;
const MOST_BLOCKS: usize = 40;
/// The most runs from other start states that are followed to one point.
const MOST_STARTS: usize = 40;

/// A run that differs from the first, and shows by what it does that a variable counts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SecondRun {
    /// The variable that the claim asked about.
    pub variable: Variable,
    /// Where it begins: at the point for `matters`, and at the start for `depends`.
    pub from: Configuration,
    /// The state of the first run there.
    pub first: State,
    /// The steps that it makes before the difference shows.
    pub steps: u64,
    /// The difference.
    pub effect: Effect,
}

/// How a second run differs. Each pair has the first run first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Effect {
    /// After this test they go on to different labels. `None` is the end.
    Turns(Label, [Option<Label>; 2]),
    /// They end with these values in a chosen variable.
    Ends(Variable, [Integer; 2]),
    /// On the same visit to the point, the variable has these values.
    Differs([Integer; 2]),
}

/// Other values for `variable`: near its own, near the numerals of `labels`, and those of the variables there.
fn other_values(
    semantics: &Semantics,
    state: &State,
    variable: Variable,
    labels: &mut dyn Iterator<Item = Label>,
    budget: &mut Budget,
) -> Vec<Integer> {
    let (own, mut values) = (&state[variable], Vec::new());
    let mut add = |value: Integer| {
        if values.len() < MOST_VALUES && value != *own && !values.contains(&value) {
            values.push(value);
        }
    };
    for value in [own.shifted(1), own.shifted(-1), Integer::ZERO, 1_000.into(), (-1_000).into()] {
        add(value);
    }
    for label in labels.take(MOST_BLOCKS) {
        semantics.program.block(label).visit(&mut |part| {
            let near = match part {
                AExp::Number(number) => number,
                AExp::Variable(other) => &state[*other],
                _ => return,
            };
            budget.spend(6 + 3 * near.words());
            for offset in [0, 1, -1] {
                add(near.shifted(offset));
            }
        });
    }
    values
}

/// The rest of a terminating run, from `here` with another value in `variable`, if that makes a difference.
pub fn mattering(
    recording: &Recording,
    here: &Cursor,
    (variable, chosen): (Variable, &Set),
    budget: &mut Budget,
) -> Option<SecondRun> {
    let (semantics, first) = (&*recording.semantics, &here.configuration);
    let mut ahead = (here.point.steps..recording.steps()).map(|step| recording.label(step as u32));
    let values = other_values(semantics, &first.state, variable, &mut ahead, budget);
    values.into_iter().find_map(|value| {
        let mut from = first.clone();
        from.state[variable] = value;
        let (steps, effect) = lockstep(semantics, [first.clone(), from.clone()], chosen, budget)?;
        Some(SecondRun { variable, from, first: first.state.clone(), steps, effect })
    })
}

/// Steps two runs together until they differ. Getting stuck is no difference.
pub fn lockstep(
    semantics: &Semantics,
    mut runs: [Configuration; 2],
    chosen: &Set,
    budget: &mut Budget,
) -> Option<(u64, Effect)> {
    let (mut steps, variables) = (0, semantics.program.variables().len() as u64);
    budget.spend(12 + variables);
    while let Some(label) = semantics.label(&runs[0]) {
        if budget.is_exhausted() || runs[0] == runs[1] {
            return None;
        }
        budget.spend(2 + variables / 8);
        for run in &mut runs {
            semantics.counted_step(run, budget).ok()?;
        }
        steps += 1;
        let next = runs.each_ref().map(|run| semantics.label(run));
        if next[0] != next[1] {
            return Some((steps, Effect::Turns(label, next)));
        }
    }
    let variable = runs[0].state.differences(&runs[1].state).find(|it| chosen.contains(it.0))?;
    Some((steps, Effect::Ends(variable, runs.map(|run| run.state[variable].clone()))))
}

/// A run from another start, on the same visit to a point.
pub struct Visit {
    pub start: State,
    pub steps: u64,
    pub state: State,
}

/// Runs whose start differs only in `chosen`, each on the visit that the recorded run is making to `here`.
pub fn same_visits(
    recording: &Recording,
    here: &Cursor,
    chosen: &Set,
    budget: &mut Budget,
) -> Vec<Visit> {
    let (semantics, start) = (&*recording.semantics, &recording.start);
    let mut values = Vec::new();
    for variable in chosen.members().take(MOST_STARTS).map(Variable) {
        let others =
            other_values(semantics, start, variable, &mut semantics.program.labels(), budget);
        values.push((variable, others));
    }
    // Each round changes each chosen variable alone, and then all of them together.
    let mut starts = Vec::new();
    for round in 0..MOST_VALUES {
        let mut together = start.clone();
        for (variable, others) in &values {
            if let Some(value) = others.get(round).filter(|_| starts.len() < MOST_STARTS) {
                let mut alone = start.clone();
                alone[*variable] = value.clone();
                together[*variable] = value.clone();
                starts.push(alone);
            }
        }
        if values.len() > 1 && together != *start {
            starts.push(together);
        }
    }
    let (steps, cell) = (here.point.steps, here.point.cell);
    let earlier = recording.executions(cell.label, 0..steps).len();
    let most_steps = 2 * (steps + semantics.program.labels().len() as u64) + 20;
    let follow = |start: State| {
        budget.spend(start.copying_work());
        let (mut run, mut executions) = (semantics.start(start.clone()), 0);
        for steps in 0..most_steps {
            let label = semantics.label(&run);
            if executions == earlier && (cell.side == Side::Exit || label == Some(cell.label)) {
                return Some(Visit { start, steps, state: run.state });
            } else if budget.is_exhausted() {
                break;
            }
            semantics.counted_step(&mut run, budget).ok()?;
            executions += usize::from(label == Some(cell.label));
        }
        None
    };
    starts.into_iter().filter_map(follow).collect()
}
