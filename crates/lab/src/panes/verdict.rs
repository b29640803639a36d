//! The Verdict pane: what the table under test solves, which constraints it breaks, and what runs show.

use whilelab_core::Severity;
use whilelab_core::correctness::table::{Judgement, Outcome, TestedTable, Verdict};
use whilelab_core::notation::Text;
use whilelab_core::text;

use super::{CELL_CHARACTERS, NOTE_CHARACTERS, Shared, first_cells};
use crate::explain::equations::EquationWriter;
use crate::explain::refutation::refutation;
use crate::explain::verdict::{excess, headline, obstacle, surplus, unrefuted, violation};
use crate::explain::witness::{self, WitnessView};

/// The cells past which the rest are counted and not listed.
const MOST_CELLS: usize = 8;
/// The broken constraints for which a reason is given.
const MOST_OBSTACLES: usize = 4;

const INVITATION: &str = "Edit any cell. WhileLab says whether the table still solves the \
    constraints, and looks for a run that refutes it.";
const INVITATION_TO_TWINS: &str = "Take a variable out of any cell, and WhileLab looks for two runs that \
    show why it was needed.";
const SAFE: &str = "*It is safe, but less precise.* By Theorem 2 no counterexample exists.";
const NONE_FOUND: &str = "Looked for two runs that refute the table. *None found*, but the search is \
    bounded, so some may still exist. This may be why:";

#[derive(Clone, PartialEq)]
pub struct VerdictView {
    pub verdict: Shared<Verdict>,
    /// The first step of the twin runs at which the proof gives way, if there is one.
    pub first_break: Option<u64>,
}

/// One part of the pane, from the top down.
pub enum Part {
    /// What the table is and is not, as a list.
    Standings(Vec<(bool, Text)>),
    /// Whether it solves the constraints, and what it is.
    Headline(bool, Text),
    Sentences(Vec<Text>),
    /// A sentence that stands out.
    Remark(Option<Severity>, Text),
    /// A run that contradicts it.
    Run(Box<WitnessView>),
    /// Twin runs that come apart, and the words of the button that loads them.
    Parted(Text, &'static str),
    /// Why no twin runs may have been found.
    NotParted(Vec<Text>),
}

impl VerdictView {
    pub fn is_searching(&self) -> bool {
        matches!(self.verdict.outcome, Outcome::Searching)
    }

    /// What to do next, unless that is among the parts.
    pub fn invitation(&self) -> Option<&'static str> {
        let tested = &self.verdict.tested;
        (tested.edits.is_empty() && tested.twins().is_none()).then_some(INVITATION)
    }

    pub fn parts(&self) -> Vec<Part> {
        let Verdict { tested, judgement, .. } = &**self.verdict;
        let is_live = tested.twins().is_some();
        let writer = EquationWriter::of_tested(tested, NOTE_CHARACTERS);
        let (severity, template) = match is_live {
            true => (Severity::Warning, "§: §"),
            false => (
                Severity::Error,
                "§: § Until that is mended, the cell counts as it is in the solution.",
            ),
        };
        let remarks = tested.remarks.iter().take(MOST_CELLS).map(|(cell, message)| {
            Part::Remark(
                Some(severity),
                text!(template, writer.name(*cell), Text::from_message(message)),
            )
        });
        let Some(judgement) = judgement else { return remarks.chain(self.outcome()).collect() };
        let faults = Part::Sentences(faults(tested, judgement));
        if is_live {
            let lead = [standings(judgement)].into_iter().chain(remarks);
            lead.chain(self.outcome()).chain([faults]).collect()
        } else {
            let headline =
                Part::Headline(judgement.solves_constraints(), headline(&tested.table, judgement));
            remarks.chain([headline, faults]).chain(self.outcome()).collect()
        }
    }

    fn outcome(&self) -> Vec<Part> {
        let tested = &self.verdict.tested;
        let writer = EquationWriter::of_tested(tested, CELL_CHARACTERS);
        let part = match (&self.verdict.outcome, tested.twins()) {
            (Outcome::Searching, twins) => {
                let sought =
                    if twins.is_some() { "two runs that refute" } else { "a run that refutes" };
                Part::Remark(None, text!("Looking for § the table…", sought))
            }
            (Outcome::Contradicted(found), _) => {
                let run = witness::view(found);
                let words = text!("*Refuted.* § §", run.setting, run.sentence);
                return vec![Part::Remark(Some(Severity::Error), words), Part::Run(run.into())];
            }
            (Outcome::Parted(found), Some((twins, _))) => {
                let (title, button) = match found.at {
                    0 => ("Counterexample", "Load the counterexample"),
                    _ => ("Refutation", "Load the refutation"),
                };
                let refutation = refutation(writer.printer, &twins.table, found);
                Part::Parted(text!("*§.* §", title, refutation), button)
            }
            (Outcome::NotParted(obstacles), _) => {
                let reasons = obstacles.iter().take(MOST_OBSTACLES).map(|it| obstacle(writer, it));
                Part::NotParted([text!(NONE_FOUND)].into_iter().chain(reasons).collect())
            }
            _ => {
                let remarks = unrefuted(&self.verdict).into_iter();
                return remarks.map(|it| Part::Remark(None, it)).collect();
            }
        };
        vec![part]
    }
}

fn standings(judgement: &Judgement) -> Part {
    let standings = [
        (judgement.solves_constraints(), "solves", "does not solve", "the constraints $LV^{⊆}$"),
        (judgement.solves_equations(), "solves", "does not solve", "the equations $LV^{=}$"),
        (judgement.is_least == Some(true), "is", "is not", "the least solution"),
    ];
    let worded = |(holds, yes, no, object): (bool, &str, &str, &str)| {
        (holds, text!("§ §", if holds { yes } else { no }, text!(object)))
    };
    Part::Standings(standings.map(worded).into())
}

/// The worst kind of fault that the table has, cell by cell. Theorem 2 makes the lesser kinds safe.
fn faults(tested: &TestedTable, judgement: &Judgement) -> Vec<Text> {
    let writer = EquationWriter::of_tested(tested, NOTE_CHARACTERS);
    if !judgement.solves_constraints() || tested.twins().is_none() {
        return first_cells(&judgement.violations, MOST_CELLS, |it| {
            violation(tested, NOTE_CHARACTERS, it)
        });
    }
    let mut texts =
        vec![text!(if judgement.is_least == Some(true) { INVITATION_TO_TWINS } else { SAFE })];
    texts.extend(if judgement.solves_equations() {
        first_cells(&judgement.above_least, MOST_CELLS, |&cell| {
            let beyond = excess(writer, &tested.table[cell], &tested.solved[cell]);
            text!("§ has ${§}$ beyond the least solution.", writer.name(cell), beyond)
        })
    } else {
        first_cells(&judgement.loose, MOST_CELLS, |it| surplus(writer, it))
    });
    texts
}
