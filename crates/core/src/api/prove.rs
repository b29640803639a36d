//! `prove`: the proof of Theorem 2, unfolded on one step of two runs.

use std::rc::Rc;

use serde::Serialize;

use super::input::{Diagnostic, Input, Refusal};
use super::named_table::{LiveTable, resolve};
use crate::analysis::{Live, live_variables};
use crate::correctness::live::proof::{Line, Proof, Step, theorem_2};
use crate::counts::{counted, grouped};
use crate::limits::STEPS;
use crate::notation::Printer;
use crate::semantics::{Configuration, Ending, Halt, Rule, Run, Semantics, State};
use crate::syntax::Program;

/// The characters of one set or expression in a line, past which it ends with `…`.
const MOST_CHARACTERS: usize = 120;

/// The options of [`prove`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ProveOptions {
    /// The start state of run 1, as in `x = 4, y = -1`. Any other variable starts at 0.
    pub state: String,
    /// The start state of run 2. Left empty, it is that of run 1.
    pub second: String,
    /// The step that the transition starts from, counted from 0.
    pub step: u64,
    /// The table of live variables. The least solution if none is given.
    pub table: Option<LiveTable>,
    /// The variables live at the end, as in `x, y`. `*` is all of them.
    pub live_at_end: String,
}

/// The result of [`prove`]. It serializes to the JSON of `whilelab prove`.
#[derive(Serialize)]
pub struct ProofReport {
    rules: Vec<&'static str>,
    related: bool,
    conclusion: bool,
    uses: Vec<NamedUse>,
    lines: Vec<NamedLine>,
    diagnostics: Vec<Diagnostic>,
    #[serde(skip)]
    proof: Proof,
    #[serde(skip)]
    program: Rc<Program>,
}

#[derive(Serialize)]
struct NamedUse {
    label: String,
    side: &'static str,
    holds: bool,
}

#[derive(Serialize)]
struct NamedLine {
    number: usize,
    depth: usize,
    text: String,
    reasons: Vec<String>,
    justified: bool,
    holds: bool,
}

/// Unfolds the proof of Theorem 2 on one step. A step that run 1 does not make is refused.
///
/// ```
/// let mut options = whilelab_core::ProveOptions::default();
/// (options.state, options.second) = ("y = 4".into(), "y = 4, z = 7".into());
/// let report = whilelab_core::prove("x := y; z := x", &options)?;
/// assert!(report.is_related() && report.is_justified() && report.conclusion());
/// # Ok::<(), whilelab_core::Refusal>(())
/// ```
pub fn prove(source: &str, options: &ProveOptions) -> Result<ProofReport, Refusal> {
    let mut input = Input::read(source)?;
    let (program, least) =
        (input.program.clone(), live_variables(&input.subject(&options.live_at_end)));
    let tested: Live = match &options.table {
        Some(table) => least.with_table(resolve(table, source, &program)?),
        None => least,
    };
    let semantics = Semantics::of(&program);
    let first = input.state(&options.state, "start state")?;
    let first = explored(&semantics, first, options.step);
    let mut runs = [(); 2].map(|()| first.at(options.step));
    let is_endless = matches!(first.extent().ending, Some(Ending::Diverges(_)));
    if options.step >= first.extent().steps && !is_endless {
        return Err(no_transition(&first, options.step));
    }
    if !options.second.trim().is_empty() {
        let second = input.state(&options.second, "second start state")?;
        runs[1] = second_configuration(&semantics, second, options.step)?;
    }
    let step =
        Step::of(&semantics, &tested, &runs).map_err(|_| no_transition(&first, options.step))?;
    let printer = Printer::new(&program, MOST_CHARACTERS);
    let proof = theorem_2(&step, printer, 0);
    let named = |line: &Line| NamedLine {
        number: line.number,
        depth: line.depth,
        text: line.wording.instance.plain(),
        reasons: line.reasons.iter().map(|reason| reason.name(printer).plain()).collect(),
        justified: line.is_justified(),
        holds: line.is_true,
    };
    let uses = step.constraints().into_iter().map(|constraint| NamedUse {
        label: program.label_name(constraint.cell.label).to_owned(),
        side: constraint.cell.side.name(),
        holds: constraint.holds(),
    });
    Ok(ProofReport {
        rules: step.rules.iter().copied().map(Rule::name).collect(),
        related: step.is_related_before(),
        conclusion: step.is_related_after(),
        uses: uses.collect(),
        lines: proof.lines().map(named).collect(),
        diagnostics: input.diagnostics,
        proof,
        program: program.clone(),
    })
}

/// The run from `state`, as far as the transition from `step` or the limit.
fn explored(semantics: &Rc<Semantics>, state: State, step: u64) -> Run<Semantics> {
    let mut run = Run::new(semantics.clone(), semantics.start(state));
    run.explore(step.min(STEPS) + 1);
    run
}

/// Where run 2 stands after `step` steps, or where it has halted before.
fn second_configuration(
    semantics: &Rc<Semantics>,
    state: State,
    step: u64,
) -> Result<Configuration, Refusal> {
    let run = explored(semantics, state, step);
    if run.extent().ending.is_none() && step >= run.extent().steps {
        return Err(past_the_limit(step));
    }
    Ok(run.at(step))
}

fn past_the_limit(step: u64) -> Refusal {
    let message = format!("Step {step} is past the limit of {} steps.", grouped(STEPS));
    Refusal::because(&message, "Start from a state that gets there sooner.")
}

fn no_transition(run: &Run<Semantics>, step: u64) -> Refusal {
    let steps = run.extent().steps;
    let fate = match run.extent().ending {
        Some(Ending::Halts(Halt::Terminated)) => "terminates",
        Some(Ending::Halts(Halt::Stuck)) => "is stuck on a division by zero",
        Some(Ending::Halts(_)) => "meets the limit of 65,536 bits for an integer",
        _ => return past_the_limit(step),
    };
    let taken = counted(steps, "step");
    let message = format!("There is no transition from step {step}: run 1 {fate} after {taken}.");
    let help = match steps.checked_sub(1) {
        Some(last) => format!("Steps count from 0, so the last transition is from step {last}."),
        None => "Start from another state.".to_owned(),
    };
    Refusal::because(&message, &help)
}

impl ProofReport {
    /// The premise on the states: the runs are at one statement, and agree on N(init(S)).
    pub fn is_related(&self) -> bool {
        self.related
    }

    /// Whether the runs take the same step, and are related after it.
    pub fn conclusion(&self) -> bool {
        self.conclusion
    }

    /// Whether every line follows from its reasons.
    pub fn is_justified(&self) -> bool {
        self.proof.lines().all(Line::is_justified)
    }

    /// Warnings about how the input was read.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    #[doc(hidden)]
    pub fn proof(&self) -> (&Proof, Printer<'_>) {
        (&self.proof, Printer::new(&self.program, MOST_CHARACTERS))
    }
}
