//! What can be exported in which formats, and the text of each export.

use std::fmt;
use std::ops::RangeInclusive;

use whilelab_core::analysis::{AnyTable, Strategy};
use whilelab_core::correctness::live::proof::Theorem;
use whilelab_core::semantics::{Machine, Semantics};
use whilelab_lab::export::{self, Format};
use whilelab_lab::link::{Choice, Mode};
use whilelab_lab::panes::analysis::grid;

use crate::browser::LONG_PROGRAM_BYTES;
use crate::state::jobs::{BackgroundRun, Snapshot};
use crate::state::{AppState, ProofInstance, Shared, ShownTable};

const MOST_BYTES: usize = 2 << 20;
/// A larger preview would be slow to lay out, and its picture too small to read.
const MOST_PREVIEW_BYTES: usize = 300_000;
/// A longer trace is exported from the current step on.
const MOST_STEPS: u64 = 200;

const TOO_LONG: &str =
    "This export is past the page's limit of 2 MB. The whilelab command can write it.";
const TOO_LARGE_TO_SHOW: &str = "This is too large for a picture.";
const NO_STEP: &str = "The run takes no step from here. Go back a step first.";
const NO_TWIN_RUNS: &str = "Only Correctness and Proof have twin runs.";
const NO_ROUNDS: &str = "There are rounds once Solve has applied F.";
const NO_PROOF: &str = "This result has no proof on this step. Go to another step first.";
const REFUSED: &str = "This analysis has no table to export. Its pane says why.";

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Table,
    Program,
    Equations,
    Constraints,
    Rounds,
    Graph,
    Trace,
    Derivation,
    TwinRuns,
    Proof,
}

/// Each key is the name of the exported file.
impl Choice for Subject {
    fn options() -> Vec<(Self, &'static str, &'static str)> {
        vec![
            (Self::Table, "table", "The table"),
            (Self::Program, "program", "The labelled program"),
            (Self::Equations, "equations", "The equations"),
            (Self::Constraints, "constraints", "The constraints"),
            (Self::Rounds, "rounds", "The rounds of the iteration"),
            (Self::Graph, "graph", "The flow graph"),
            (Self::Trace, "trace", "The trace"),
            (Self::Derivation, "derivation", "The derivation of the next step"),
            (Self::TwinRuns, "twin-runs", "The twin runs"),
            (Self::Proof, "proof", "The proof"),
        ]
    }
}

impl Subject {
    /// The formats that it can be written in, with their titles. The first is the usual one.
    pub fn formats(self) -> &'static [(Format, &'static str)] {
        use Format::*;
        match self {
            Self::Graph => &[(Svg, "SVG"), (Latex, "TikZ"), (Dot, "DOT")],
            Self::Table | Self::Rounds | Self::Trace | Self::TwinRuns => {
                &[(Latex, "LaTeX"), (Markdown, "Markdown"), (Csv, "CSV"), (Text, "Plain text")]
            }
            _ => &[(Latex, "LaTeX"), (Text, "Plain text")],
        }
    }
}

/// All that the exports are written from.
#[derive(Clone, PartialEq)]
pub struct ExportSource {
    solution: Shared<dyn AnyTable>,
    shown: ShownTable,
    /// Solve is iterating F.
    has_rounds: bool,
    is_analysis_refused: bool,
    run: Snapshot<BackgroundRun<Semantics>>,
    step: u64,
    /// The twin runs and their proof, in the modes that have them.
    instance: Option<ProofInstance>,
    theorem: Theorem,
    is_general: bool,
    /// Writing an export can hold the page up.
    pub is_slow: bool,
    /// What the dialog opens on.
    pub usual: Subject,
}

impl ExportSource {
    /// There is nothing to export while the text has an error.
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref().filter(|_| !state.is_stale())?;
        Some(Self {
            solution: results.table.clone(),
            shown: results.shown_table(),
            has_rounds: state.session.mode == Mode::Solve
                && state.session.strategy == Strategy::Simultaneous,
            is_analysis_refused: results.refusal.is_some(),
            run: results.run.snapshot(),
            step: state.session.step,
            instance: ProofInstance::of(state),
            theorem: state.session.result,
            is_general: state.session.general,
            is_slow: state.session.code.len() > LONG_PROGRAM_BYTES,
            usual: if state.session.mode == Mode::Proof { Subject::Proof } else { Subject::Table },
        })
    }

    pub fn offers(&self, subject: Subject) -> bool {
        match subject {
            Subject::TwinRuns | Subject::Proof => self.instance.is_some(),
            Subject::Rounds => self.has_rounds,
            _ => true,
        }
    }

    /// The steps that are exported, if `subject` has any.
    pub fn steps(&self, subject: Subject) -> Option<RangeInclusive<u64>> {
        match subject {
            Subject::Trace => Some(steps_of(&self.run.borrow(), self.step)),
            Subject::TwinRuns => Some(steps_of(&self.instance.as_ref()?.runs.borrow(), self.step)),
            _ => None,
        }
    }

    /// The text of an export, or the reason that there is none.
    pub fn write(&self, subject: Subject, format: Format) -> Result<String, &'static str> {
        let (solution, run) = (&**self.solution, self.run.borrow());
        let (most_bytes, too_long) = match format {
            Format::Html => (MOST_PREVIEW_BYTES, TOO_LARGE_TO_SHOW),
            _ => (MOST_BYTES, TOO_LONG),
        };
        let mut text = BoundedText { text: String::new(), most_bytes };
        let out = &mut text;
        let written = match subject {
            Subject::Program => export::program(solution, format, out),
            Subject::Trace => {
                let (first, last) = steps_of(&run, self.step).into_inner();
                export::trace(&run.run, first, last, format, out)
            }
            Subject::TwinRuns => {
                let runs = self.instance.as_ref().ok_or(NO_TWIN_RUNS)?.runs.borrow();
                let (first, last) = steps_of(&runs, self.step).into_inner();
                export::twin_runs(&runs.run, first, last, format, out)
            }
            Subject::Proof => {
                let instance = self.instance.as_ref().ok_or(NO_TWIN_RUNS)?;
                let proof = instance.proof(self.theorem, 0).map_err(|_| NO_PROOF)?;
                export::proof(&proof, instance.printer(), self.is_general, format, out)
            }
            Subject::Derivation => {
                export::derivation(&run.run, run.clamp(self.step), format, out).ok_or(NO_STEP)?
            }
            _ if self.is_analysis_refused => return Err(REFUSED),
            Subject::Table => self.shown.read(|table, _| export::table(&grid(table), format, out)),
            Subject::Rounds => {
                let ShownTable::Solving(solving) = &self.shown else { return Err(NO_ROUNDS) };
                let solving = solving.borrow();
                let rounds = Some(solving.rounds()).filter(|rounds| !rounds.is_empty());
                export::rounds(&rounds.ok_or(NO_ROUNDS)?, format, out)
            }
            Subject::Graph => self.shown.read(|table, _| export::graph(table, format, out)),
            Subject::Equations => export::system(solution, false, format, out),
            Subject::Constraints => export::system(solution, true, format, out),
        };
        written.map_err(|_| too_long)?;
        Ok(text.text)
    }
}

fn steps_of<M: Machine>(run: &BackgroundRun<M>, current: u64) -> RangeInclusive<u64> {
    match run.run.extent().steps {
        steps @ ..=MOST_STEPS => 0..=steps,
        _ => run.clamp(current)..=run.clamp(current.saturating_add(MOST_STEPS)),
    }
}

/// Stops the writing of an export before it holds up the page.
struct BoundedText {
    text: String,
    most_bytes: usize,
}

impl fmt::Write for BoundedText {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text.push_str(text);
        if self.text.len() > self.most_bytes { Err(fmt::Error) } else { Ok(()) }
    }
}
