//! The Twin runs pane: a row for each step of both runs, and whether their states are related there.

use whilelab_core::correctness::live::twins::{Pair, Twins, first_disagreement};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Ending, Halt, State};
use whilelab_core::set::Set;
use whilelab_core::syntax::Variable;
use whilelab_core::text;

use super::{Accent, CELL_CHARACTERS, Chips, RunSoFar, Shared};
use crate::explain::twins::at_step;

/// The characters of a block past which it is cut short. It wraps before that.
const BLOCK_CHARACTERS: usize = 32;

#[derive(Clone, PartialEq)]
pub struct TwinsView {
    pub runs: Shared<RunSoFar<Twins>>,
    pub current: u64,
}

#[derive(PartialEq)]
pub struct TwinRow {
    pub step: u64,
    pub is_current: bool,
    pub block: Text,
    pub live: Text,
    pub states: [Chips; 2],
    pub agree: bool,
    pub is_premise_unmet: bool,
}

impl TwinsView {
    /// What the runs show at the current step.
    pub fn sentence(&self) -> Text {
        let (run, step, pair) = (&self.runs.run, self.current, self.runs.at(self.current));
        let printer = Printer::new(&run.machine.semantics.program, CELL_CHARACTERS);
        // If the runs have come apart, this is the step at which they did, and the pair just before it.
        let parted = pair.disagreement.and_then(|_| first_disagreement(run));
        let parted = parted.map(|(at, _)| (at, run.at(at.saturating_sub(1))));
        let parted = parted.as_ref().map(|(at, before)| (*at, before));
        let sentence = at_step(&run.machine, printer, &pair, step, parted);
        let is_stuck = run.extent().ending == Some(Ending::Halts(Halt::Stuck));
        let are_stuck = is_stuck && step == run.extent().steps && pair.disagreement.is_none();
        text!("§§", sentence, if are_stuck { " Both are stuck on a division by zero." } else { "" })
    }

    /// The row for `step`, with so many `characters` for each state.
    pub fn row(&self, step: u64, characters: usize) -> TwinRow {
        let (twins, pair) = (&self.runs.run.machine, self.runs.at(step));
        let printer = Printer::new(&twins.semantics.program, BLOCK_CHARACTERS);
        let are_together = pair.runs[0].statement == pair.runs[1].statement;
        TwinRow {
            step,
            is_current: step == self.current,
            block: next_block(twins, printer, &pair),
            live: if are_together {
                printer.variables(&twins.table[twins.cell(&pair)])
            } else {
                Text::default()
            },
            states: [0, 1].map(|run| state_chips(twins, &pair, step, run, characters)),
            agree: twins.agree(&pair),
            is_premise_unmet: is_premise_unmet(&pair),
        }
    }
}

/// Then the theorem promises nothing, and differing is no fault.
fn is_premise_unmet(pair: &Pair) -> bool {
    pair.disagreement.is_some_and(|disagreement| !disagreement.refutes())
}

fn next_block(twins: &Twins, printer: Printer, pair: &Pair) -> Text {
    let [first, second] = pair.runs.each_ref().map(|run| twins.semantics.label(run));
    let [one, other] = [first, second].map(|label| match label {
        None => text!("the end"),
        Some(label) if first == second => printer.labelled(label),
        Some(label) => text!("label §", printer.label(label)),
    });
    if first == second { one } else { text!("§ vs §", one, other) }
}

/// The state of the run with index `run`, which is 0 or 1.
fn state_chips(twins: &Twins, pair: &Pair, step: u64, run: usize, characters: usize) -> Chips {
    let [first, second] = &pair.runs;
    // Runs that have gone different ways each have their own live variables.
    let live = &twins.table[twins.cell_of(pair, run)];
    let promised = Some(live).filter(|_| !is_premise_unmet(pair));
    let is_overwritten =
        |variable| twins.overwrites.iter().any(|set| set.step == step && set.variable == variable);
    let accent = |variable: Variable| {
        let accent = twin_accent([&first.state, &second.state], promised, variable);
        if run == 1 && is_overwritten(variable) { Some(Accent::Overwritten) } else { accent }
    };
    Chips::fitting(characters, &twins.semantics.program, &pair.runs[run].state, live, accent)
}

/// How `variable` stands out in the chips of two states that are promised to agree on a set, or on none.
pub fn twin_accent(
    [first, second]: [&State; 2],
    promised: Option<&Set>,
    variable: Variable,
) -> Option<Accent> {
    let is_promised = promised.is_some_and(|set| set.contains(variable.0));
    let accent = if is_promised { Accent::Wrong } else { Accent::Differs };
    (first[variable] != second[variable]).then_some(accent)
}
