//! The sentences that the command line adds to the reports of the core.

use whilelab_core::analysis::{Subject, live_variables};
use whilelab_core::notation::Text;
use whilelab_core::{AnalysisReport, CheckReport, text};

use super::equations::EquationWriter;
use super::{liveness, refutation, twins};

/// The remark for a report on live variables, if it matters there whether exits are isolated.
pub fn trap(report: &AnalysisReport) -> Option<(&'static str, Text)> {
    let sound = Subject { isolated: false, ..report.subject().clone() };
    liveness::trap(&live_variables(&sound), report.subject().isolated)
}

/// Each broken constraint, and then what the searches for a counterexample and a refutation came to.
pub fn findings(report: &CheckReport) -> impl Iterator<Item = Text> {
    let writer = EquationWriter { symbol: "live", ..EquationWriter::new(report.tested(), 200) };
    let search = match report.counterexample() {
        Some((runs, found)) => {
            text!("Counterexample: §", twins::counterexample(runs, writer.printer, found))
        }
        None if report.solves_constraints() => text!("No counterexample exists, by Theorem 2."),
        None => text!("Counterexample: none found. The search is bounded, so one may still exist."),
    };
    let violations = report.judgement().violations.iter();
    let refuted = match report.refutation() {
        // A counterexample is a refutation, so one need not be told twice.
        _ if report.solves_constraints() || report.is_refuted() => None,
        Some(found) => Some(text!(
            "Refutation: §",
            refutation::refutation(writer.printer, &report.tested().table, found)
        )),
        None => Some(text!("Refutation: none found from any later point either.")),
    };
    let unrefuted = violations.clone().filter(|_| report.refutation().is_none());
    let obstacles = unrefuted.filter_map(move |violation| {
        Some(refutation::obstacle(writer.printer, violation, report.obstacle(violation)?))
    });
    let broken = violations.map(move |violation| twins::mismatch(writer, violation, true));
    broken.chain([search]).chain(refuted).chain(obstacles)
}
