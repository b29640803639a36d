//! What can be exported in which formats, and the text of each export.

use std::fmt;
use std::ops::RangeInclusive;

use whilelab_lab::export::{self, Format};
use whilelab_lab::link::{Choice, Mode};
use whilelab_lab::panes::analysis::{TableView, grid};
use whilelab_lab::panes::proof::ProofView;
use whilelab_lab::panes::solving::{Iteration, SolvingView};
use whilelab_lab::panes::trace::TraceView;
use whilelab_lab::panes::{Computed, Shared};

use crate::browser::LONG_PROGRAM_BYTES;
use crate::state::AppState;

const MOST_BYTES: usize = 2 << 20;
/// A larger preview would be slow to lay out, and its picture too small to read.
const MOST_PREVIEW_BYTES: usize = 300_000;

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

/// The values of the panes that the exports are written from.
#[derive(Clone, PartialEq)]
pub struct ExportSource {
    table: Computed<TableView>,
    trace: TraceView,
    /// The iteration, while Solve is iterating F.
    rounds: Option<Shared<Iteration>>,
    /// The twin runs and their proof, in the modes that have them.
    proof: Option<ProofView>,
    /// Writing an export can hold the page up.
    pub is_slow: bool,
    /// What the dialog opens on.
    pub usual: Subject,
}

impl ExportSource {
    /// There is nothing to export while the text has an error.
    pub fn of(state: &AppState) -> Option<Self> {
        Some(Self {
            table: state.table_view().filter(|_| !state.is_stale())?,
            trace: state.trace_view()?,
            rounds: state.solving_view().filter(SolvingView::has_rounds).map(|view| view.iteration),
            proof: state.proof_view(),
            is_slow: state.session.code.len() > LONG_PROGRAM_BYTES,
            usual: if state.session.mode == Mode::Proof { Subject::Proof } else { Subject::Table },
        })
    }

    pub fn offers(&self, subject: Subject) -> bool {
        match subject {
            Subject::TwinRuns | Subject::Proof => self.proof.is_some(),
            Subject::Rounds => self.rounds.is_some(),
            _ => true,
        }
    }

    /// The steps that are exported, if `subject` has any.
    pub fn steps(&self, subject: Subject) -> Option<RangeInclusive<u64>> {
        match (subject, self.proof.as_ref().map(|proof| &proof.instance.twins)) {
            (Subject::Trace, _) => Some(self.trace.run.exported_steps(self.trace.current)),
            (Subject::TwinRuns, Some(twins)) => Some(twins.runs.exported_steps(twins.current)),
            _ => None,
        }
    }

    /// The text of an export, or the reason that there is none.
    pub fn write(&self, subject: Subject, format: Format) -> Result<String, &'static str> {
        let (most_bytes, too_long) = match format {
            Format::Html => (MOST_PREVIEW_BYTES, TOO_LARGE_TO_SHOW),
            _ => (MOST_BYTES, TOO_LONG),
        };
        let mut text = BoundedText { text: String::new(), most_bytes };
        let (out, run) = (&mut text, &self.trace.run.run);
        let (table, proof) =
            (self.table.as_ref().or(Err(REFUSED)), self.proof.as_ref().ok_or(NO_TWIN_RUNS));
        let (first, last) = self.steps(subject).map(RangeInclusive::into_inner).unwrap_or_default();
        let written = match subject {
            Subject::Program => export::program(&run.machine.program, format, out),
            Subject::Trace => export::trace(run, first, last, format, out),
            Subject::TwinRuns => {
                export::twin_runs(&proof?.instance.twins.runs.run, first, last, format, out)
            }
            Subject::Proof => {
                let view = proof?;
                let proof = view.proof().or(Err(NO_PROOF))?;
                export::proof(&proof, view.instance.printer(), view.is_general, format, out)
            }
            Subject::Derivation => {
                export::derivation(run, self.trace.current, format, out).ok_or(NO_STEP)?
            }
            Subject::Table => export::table(&grid(&table?.shown.table), format, out),
            Subject::Rounds => {
                let iteration = self.rounds.as_ref().filter(|it| it.rounds().next().is_some());
                export::table(&iteration.ok_or(NO_ROUNDS)?.grid(), format, out)
            }
            Subject::Graph => export::graph(&table?.shown.table, format, out),
            Subject::Equations => export::system(&table?.solution, false, format, out),
            Subject::Constraints => export::system(&table?.solution, true, format, out),
        };
        written.map_err(|_| too_long)?;
        Ok(text.text)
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
