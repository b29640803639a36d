//! The sentences that the command line adds to the reports of the core.

use whilelab_core::analysis::{Subject, live_variables};
use whilelab_core::notation::Text;
use whilelab_core::{AnalysisReport, CheckReport, text};

use super::equations::Writer;
use super::{liveness, twins};

/// The remark for a report on live variables, if it matters there whether exits are isolated.
pub fn trap(report: &AnalysisReport) -> Option<(&'static str, Text)> {
    let sound = Subject { isolated: false, ..report.subject().clone() };
    liveness::trap(&live_variables(&sound), report.subject().isolated)
}

/// Each broken constraint, and then what the search for a counterexample came to.
pub fn findings(report: &CheckReport) -> impl Iterator<Item = Text> {
    let writer = Writer { symbol: "live", ..Writer::new(report.tested(), 200) };
    let search = match report.counterexample() {
        Some((runs, found)) => {
            text!("Counterexample: §", twins::counterexample(runs, writer.printer, found))
        }
        None if report.solves_constraints() => text!("No counterexample exists, by Theorem 2."),
        None => text!("Counterexample: none found. The search is bounded, so one may still exist."),
    };
    let violations = report.judgement().violations.iter();
    violations.map(move |violation| twins::mismatch(writer, violation, true)).chain([search])
}
